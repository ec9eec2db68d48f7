"""The Python kit: binds a library's algorithms to seqspec. It needs Python 3.9 and nothing else.

    adapter = Adapter("my-lib", "1.0")
    adapter.bind("is_palindrome", lambda args: my_lib.is_palindrome(args.range, args.equals))
    adapter.serve()
"""

from seqspec_python.adapter import Adapter, Need
from seqspec_python.arguments import Arguments
from seqspec_python.elements import Element, OtherElement
from seqspec_python.loading import load
from seqspec_python.predicates import Predicate
from seqspec_python.ranges import Range, ShrinkingRange, write
from seqspec_python.recorder import Json, PredicateError
from seqspec_python.session import Run
from seqspec_python.testing import algorithm_tests

__all__ = [
    "Adapter",
    "Arguments",
    "Element",
    "Json",
    "Need",
    "OtherElement",
    "Predicate",
    "PredicateError",
    "Range",
    "Run",
    "ShrinkingRange",
    "load",
    "algorithm_tests",
    "write",
]
