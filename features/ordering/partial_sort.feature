@ordering
Feature: partial_sort
  Puts the M smallest elements of a range, sorted, before middle, where M is the position of middle.
  The rest follow in any order, and ties may come in any order too.

  Requires: random-access iterators. The order is < unless one is given.
  Cost: about N log M comparisons.
  Source: Boost.Range, partial_sort.

  @clause:partial_sort.smallest @boost @iso
  Rule: The smallest elements come before middle

    Example: the smallest is at the far end
      Given the range [5, 4, 3, 2, 1]
      And middle at position 1
      When partial_sort is called
      Then the range starts with [1]

    Example: the smallest is in place already
      Given the range [1, 2, 3, 4, 5]
      And middle at position 1
      When partial_sort is called
      Then the range starts with [1]

    Example: another order
      Given the range [1, 3, 2]
      And middle at position 1
      When partial_sort is called with the order "descending"
      Then the range starts with [3]

    Example: middle at the start asks for nothing
      One place further on, it asks for the smallest.
      Given the range [3, 1, 2]
      And middle at positions 0 and 1
      When partial_sort is called
      Then the rule holds

  @clause:partial_sort.sorted_prefix @boost @iso
  Rule: The elements before middle are sorted

    Example: three of six
      Given the range [6, 3, 5, 1, 4, 2]
      And middle at position 3
      When partial_sort is called
      Then the range starts with [1, 2, 3]

    Example: middle at the end sorts everything
      Given the range [3, 1, 2]
      And middle at position 3
      When partial_sort is called
      Then the range is [1, 2, 3]

    Example: duplicates
      Given the range [2, 1, 2, 1, 3]
      And middle at position 3
      When partial_sort is called
      Then the range starts with [1, 1, 2]

    Example: numbers are not sorted as text
      Given the range [10, 9, 100, 2]
      And middle at position 3
      When partial_sort is called
      Then the range starts with [2, 9, 10]

  @clause:partial_sort.permutation @boost @iso
  Rule: No element is lost or duplicated

    Example: the tail keeps the other elements, at every middle
      Given the range [2, 5, 1, 2, 4]
      When partial_sort is called
      Then the rule holds

  @clause:partial_sort.comparisons @boost @iso
  Rule: About N log M comparisons are made
    The bound is N (50 + 2 log2 M). It admits a heap, and any linear selection followed by a sort.
    It shuts out N × M.

    @erratum
    Example: one element still takes a pass
      The Boost.Range page says about N log M comparisons, which for M = 1 is none. Finding the
      smallest takes N - 1.

      Given the range [9..1]
      And middle at position 1
      When partial_sort is called with the order "ascending"
      Then the rule holds

    @sweep
    Example: ordinary ranges
      Given ascending, descending, all-equal and random ranges of 64, 256 and 1024 elements
      When partial_sort is called
      Then the rule holds

    @sweep
    Scenario Outline: the same bound with <condition>
      Given random ranges of 600 elements
      And <condition>
      And ranges that fill their buffers
      When partial_sort is called with the order "ascending"
      Then the rule holds

      Examples:
        | condition               |
        | a projection            |
        | ends that are sentinels |

  @clause:partial_sort.growth @boost @iso
  Rule: For a small M, the comparisons for each element do not grow with N
    A full sort stays under the bound above, on every length that can be tried. It shows in the growth.

    @sweep @clause:partial_sort.comparisons
    Example: a range too long to sort instead
      Given random ranges of 4096 and 2^17 elements
      And middle at positions 1 and 4
      And ranges that fill their buffers
      When partial_sort is called with the order "ascending"
      Then the rule holds

  @precondition
  Rule: A call whose behaviour is undefined is refused, and never reaches a library

    Example: middle beyond the end
      Given the range [1, 2]
      And middle at position 3
      When partial_sort is called
      Then the call is refused
