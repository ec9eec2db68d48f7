@copying
Feature: partial_sort_copy
  Copies the smallest elements of a source into a target, sorted, and returns the end of the copy.
  It takes M of them: as many as the target holds, or all if there are fewer. Which of equivalent
  elements it takes is left open.

  Requires: input iterators for the source, random-access iterators for a target that does not
  overlap it, and a strict weak order.
  Cost: about N log M comparisons.
  Source: C++ working draft, [partial.sort.copy].

  @clause:partial_sort_copy.smallest @iso
  Rule: The target starts with the smallest elements, sorted

    Example: the three smallest
      Given the source [5, 1, 4, 2, 3]
      And the target [0, 0, 0]
      When partial_sort_copy is called
      Then the target is [1, 2, 3]

    Example: the two largest, by the opposite order
      Given the source [5, 1, 4, 2, 3]
      And the target [0, 0]
      When partial_sort_copy is called with the order "descending"
      Then the target is [5, 4]

    Example: a target with room for more
      Given the source [10, 9, 100]
      And the target [0*5]
      When partial_sort_copy is called
      Then the target starts with [9, 10, 100]

  @clause:partial_sort_copy.selection @iso
  Rule: Each element of the copy is a different one of the source

    Example: one of several ties is not copied twice
      Given the source [4, 1, 2, 6]
      And the target [0, 0]
      When partial_sort_copy is called with the order "by parity"
      Then the rule holds

  @clause:partial_sort_copy.position @iso
  Rule: The result is the end of the copy

    Example: a shorter target is filled
      Given the source [3, 1, 2]
      And the target [0, 0]
      When partial_sort_copy is called
      Then the position returned is 2

    Example: a longer target is not
      Given the source [3, 1, 2]
      And the target [0*5]
      When partial_sort_copy is called
      Then the position returned is 3

    Example: a target with no room
      Given the source [3, 1, 2]
      And the target []
      When partial_sort_copy is called in every form
      Then the position returned is 0

  @clause:partial_sort_copy.rest_untouched @iso
  Rule: Nothing is written past the copy

    Example: what the target held is not sorted in
      Given the source [5, 4]
      And the target [3, 2, 1, 0]
      When partial_sort_copy is called
      Then the target is [4, 5, 1, 0]

  @clause:partial_sort_copy.comparisons @iso
  Rule: About N log M comparisons are made
    The bound is N (50 + 2 log2 M), as for partial_sort. The standard's formula gives none
    for M = 1, where N - 1 are needed.

    @sweep
    Example: ordinary sources, and targets of any length
      Given ascending, descending, all-equal and random ranges of 64, 256 and 1024 elements
      When partial_sort_copy is called
      Then the rule holds

    @sweep
    Scenario Outline: the same bound with <condition>
      Given random ranges of 600 elements
      And <condition>
      And ranges that fill their buffers
      When partial_sort_copy is called with the order "ascending"
      Then the rule holds

      Examples:
        | condition               |
        | a projection            |
        | ends that are sentinels |

  @clause:partial_sort_copy.growth @iso
  Rule: For a small M, the comparisons for each element do not grow with N
    A full sort stays under the bound above, on every length that can be tried. It shows in the growth.

    @sweep @clause:partial_sort_copy.comparisons
    Example: a source too long to sort instead
      Given random ranges of 4096 and 2^17 elements
      And ranges that fill their buffers
      When partial_sort_copy is called with the order "ascending"
      Then the rule holds

  @clause:partial_sort_copy.iterators @iso
  Rule: The weakest iterators allowed are enough

    Example: the smallest two of a source that is read once
      Given the source [4, 1, 3, 2]
      And the target [0, 0]
      And input iterators for the source
      When partial_sort_copy is called
      Then the target is [1, 2]
