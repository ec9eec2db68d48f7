@ordering
Feature: nth_element
  Puts at middle the element that would be there if the range were sorted, with nothing greater
  before it and nothing less after it. The order on either side is left open. If middle is the end,
  any order will do.

  Requires: random-access iterators. The order is < unless one is given.
  Cost: linear on average.
  Source: Boost.Range, nth_element.

  @clause:nth_element.nth @boost @iso
  Rule: The element at middle is one that sorting would put there

    Example: the median
      Given the range [3, 1, 2]
      And middle at position 1
      When nth_element is called
      Then the range is [1, 2, 3]

    Example: the smallest
      Given the range [3, 4, 1, 2]
      And middle at position 0
      When nth_element is called
      Then the range starts with [1]

    Example: the largest
      Given the range [3, 4, 1, 2]
      And middle at position 3
      When nth_element is called
      Then the range ends with [4]

    Example: among duplicates
      Given the range [2, 2, 1, 2]
      And middle at position 1
      When nth_element is called
      Then the range is [1, 2, 2, 2]

    Example: another order
      Given the range [1, 3, 2]
      And middle at position 0
      When nth_element is called with the order "descending"
      Then the range starts with [3]

  @clause:nth_element.split @iso
  Rule: No element from middle on is less than one before it
    Source: C++ working draft, [alg.nth.element].

    Example: both sides are sorted out, though not sorted
      Given the range [5, 1, 4, 2, 3]
      And middle at position 2
      When nth_element is called
      Then the rule holds

    Example: eight elements with many ties
      Libraries hand shorter ranges to a simpler method, so a fault in the main one starts to show
      about here.

      Given the range [0, 0, 0, 1, 0, 1, 1, 1]
      And middle at position 4
      When nth_element is called
      Then the range is [0, 0, 0, 0, 1, 1, 1, 1]

  @clause:nth_element.permutation @boost @iso
  Rule: No element is lost or duplicated

    Example: at every middle
      Given the range [2, 1, 2, 3, 1]
      When nth_element is called
      Then the rule holds

  @clause:nth_element.comparisons @boost @iso
  Rule: The number of comparisons is linear on average
    The mean over random inputs of one size may be up to 50 N, which admits any median of medians.
    No single input is held to it. Sorting stays under it too, and is left to the next rule.

    @sweep
    Example: random ranges
      Given random ranges of 64, 256, 1024 and 4096 elements
      When nth_element is called with the order "ascending"
      Then the rule holds

    @sweep
    Example: a range too long to sort instead
      Given random ranges of 4096 and 2^17 elements
      And middle at positions 2000, 65536 and 131000
      And ranges that fill their buffers
      When nth_element is called with the order "ascending"
      Then the rule holds

    @sweep
    Scenario Outline: the same bound with <condition>
      Given random ranges of 600 elements
      And <condition>
      And ranges that fill their buffers
      When nth_element is called with the order "ascending"
      Then the rule holds

      Examples:
        | condition               |
        | a projection            |
        | ends that are sentinels |

  @clause:nth_element.growth @boost @iso
  Rule: On average, the comparisons for each element do not grow with N
    A method that takes N log N comparisons can stay under 50 N on every length that can be tried. It
    shows in the growth: a third of a comparison more for each doubling, with no sign of levelling off.

    @sweep @tuned
    Example: the median of ever longer ranges
      Given ranges of 2^8, 2^12 and 2^16 elements at random, many of each, cut in the centre
      And ranges that fill their buffers
      When nth_element is called with the order "ascending"
      Then the rule holds

  @precondition
  Rule: A call whose behaviour is undefined is refused, and never reaches a library

    Example: middle beyond the end
      Given the range [1, 2]
      And middle at position 3
      When nth_element is called
      Then the call is refused
