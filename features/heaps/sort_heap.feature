@heaps
Feature: sort_heap
  Sorts a range that is a heap. It is the second half of a heapsort. The order of equivalent
  elements is left open.

  Requires: random-access iterators, a strict weak order, and a heap.
  Cost: at most 2 N log2 N comparisons.
  Source: C++ working draft, [sort.heap].

  @clause:sort_heap.sorted @boost @iso
  Rule: The range ends up sorted

    Example: the top of the heap ends up last
      Given the range [9, 5, 8, 1, 4, 7]
      When sort_heap is called
      Then the range is [1, 4, 5, 7, 8, 9]

    Example: a heap with the smallest on top ends up descending
      Given the range [1, 3, 2]
      When sort_heap is called with the order "descending"
      Then the range is [3, 2, 1]

  @clause:sort_heap.permutation @boost @iso
  Rule: No element is lost or duplicated

    Example: equal elements all stay
      Given the range [5, 5, 2, 1, 2]
      When sort_heap is called
      Then the rule holds

  @clause:sort_heap.comparisons @boost @iso
  Rule: At most 2 N log2 N comparisons are made

    @erratum
    Example: each pop may take two for a level
      The Boost.Range page says at most N log N, which N calls of pop_heap may exceed. The standard
      has 2 N log N.

      Given the range [200..1]
      When sort_heap is called with the order "ascending"
      Then the rule holds

  @precondition
  Rule: A range that is no heap is refused

    Example: one that is sorted already
      Given the range [1, 2, 3]
      When sort_heap is called
      Then the call is refused
