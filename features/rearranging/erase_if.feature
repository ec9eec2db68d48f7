@rearranging
Feature: erase_if
  Takes the elements that pass a test out of a container, which gets shorter, and returns how many
  they were. Unlike remove_if, it leaves no tail behind.

  Requires: a container that can shrink.
  Cost: exactly N calls of the test, and linear work.
  Source: C++ working draft, [vector.erasure].

  @clause:erase_if.kept @boost @iso
  Rule: The elements that fail the test stay, in order

    Example: odd neighbours both go
      Given the range [2, 1, 3, 6, 5, 4]
      When erase_if is called with the test "is odd"
      Then the range is [2, 6, 4]

  @clause:erase_if.length @boost @iso
  Rule: The container ends after the last element that stays

    Example: everything passes
      Given the range [1, 3]
      When erase_if is called with the test "is odd"
      Then the range is []

  @clause:erase_if.count @iso
  Rule: The result is the number of elements erased

    Example: how many passed, and not how many stay
      Given the range [1, 2, 3, 5]
      When erase_if is called with the test "is odd"
      Then the value returned is 3

  @clause:erase_if.predicate_calls @iso
  Rule: The test is called exactly N times
    Source: C++ working draft, [alg.remove].

    Example: no pass is made just to count
      Given the range [1, 2, 3, 4]
      When erase_if is called
      Then exactly 4 predicate calls are made

  @clause:erase_if.work @boost
  Rule: Erasing takes linear work
    To close the gap after each element, as a loop of splices does, is quadratic.
    Source: Boost.Range, remove_erase_if.

    Example: every other of five hundred goes
      Given the range [1..500]
      When erase_if is called with the test "is odd"
      Then the rule holds
