@searching
Feature: binary_search
  Says whether a sorted range has an element equivalent to a value: neither less than it nor
  greater.

  Requires: forward iterators, and a range sorted by the order used, which is < unless one is given.
  Cost: O(log N) comparisons. With random access all the work is O(log N); without, the steps are
  O(N).
  Source: Boost.Range, binary_search.

  @clause:binary_search.result @boost @iso
  Rule: The result says whether some element is equivalent to the value

    Example: a value that is there
      Given the range [1, 3, 5]
      And the value 3
      When binary_search is called
      Then the result is true

    Example: the first and the last element
      Given the range [1, 3, 5]
      And the values 1 and 5
      When binary_search is called
      Then the result is true

    Example: values before, between and after the elements
      Given the range [1, 3, 5]
      And the values 0, 2, 4 and 6
      When binary_search is called
      Then the result is false

    Example: an empty range
      Given the range []
      And the value 1
      When binary_search is called
      Then the result is false

    Example: equivalent is not the same as equal
      Given the range [3, 14, 25]
      And the value 17
      When binary_search is called with the order "by tens"
      Then the result is true

    Example: a descending range, with an order to match
      Given the range [9, 5, 1]
      And the value 1
      When binary_search is called with the order "descending"
      Then the result is true

  @clause:binary_search.partitioned @iso
  Rule: The range need only be partitioned around the value
    What is less than the value must come first and what is greater last. Within those groups any
    order will do.
    Source: C++ working draft, [binary.search].

    Example: smaller and larger elements in no order
      Given the range [2, 1, 5, 9, 7]
      And the value 5
      When binary_search is called
      Then the result is true

    @sweep
    Example: every short input
      Given every range of up to 5 elements over 3 keys
      And random-access iterators
      And ranges that fill their buffers
      When binary_search is called
      Then the rule holds

  @clause:binary_search.comparisons @iso
  Rule: The number of comparisons is logarithmic, whatever the iterators
    The standard allows log2 N + O(1). The bound here is log2 N + 28, which lets a search end with
    a scan of 32 elements. In calls of a key function it is twice that.
    Source: C++ working draft, [binary.search].

    Example: an absent value among a thousand
      Given the range [1..1000]
      And the value 2000
      When binary_search is called with the order "ascending"
      Then the rule holds

  @clause:binary_search.halving @iso
  Rule: Twice the elements take one comparison more
    The O(1) may be large, but it must not grow with N, as it does with a second comparison a step.
    Source: C++ working draft, [binary.search].

    @sweep
    Example: values beyond each end, in a range and in one 32 times as long
      Given ascending ranges of 62 and 1984 elements
      And the values -5000 and 5000
      And ranges that fill their buffers
      When binary_search is called
      Then the rule holds

  @clause:binary_search.work @boost
  Rule: The work is logarithmic with random access, and linear without
    The bound is 24 (log2 N + 2) operations with random access, and 24 (N + 2) without.

    Example: a long range is not walked
      Given the range [1..5000]
      And the value 2500
      And random-access iterators
      When binary_search is called
      Then the rule holds

  @precondition
  Rule: A call whose behaviour is undefined is refused, and never reaches a library

    Example: an unsorted range
      Given the range [3, 1, 2]
      And the value 2
      When binary_search is called
      Then the call is refused
