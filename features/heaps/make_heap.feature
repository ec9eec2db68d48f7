@heaps
Feature: make_heap
  Arranges a range as a heap: the element at position i is not greater than its parent at (i - 1) /
  2, rounded down, so that a greatest element comes first. Most ranges have many such arrangements,
  and any will do.

  Requires: random-access iterators, and a strict weak order.
  Cost: at most 3 N comparisons.
  Source: C++ working draft, [make.heap].

  @clause:make_heap.heap @boost @iso
  Rule: The range ends up a heap

    Example: the greatest element comes first
      Given the range [3, 1, 4, 1, 5]
      When make_heap is called
      Then the range starts with [5]

    Example: the opposite order puts the smallest there
      Given the range [3, 1, 4, 2, 5]
      When make_heap is called with the order "descending"
      Then the range starts with [1]

    Example: a last parent with one child
      Given the range [1, 2, 3, 4]
      When make_heap is called
      Then the rule holds

  @clause:make_heap.permutation @boost @iso
  Rule: No element is lost or duplicated

    Example: equal elements all stay
      Given the range [2, 5, 1, 2, 5]
      When make_heap is called
      Then the rule holds

  @clause:make_heap.comparisons @boost @iso
  Rule: At most 3 N comparisons are made

    Example: pushing the elements one by one would take more
      Given the range [1..200]
      When make_heap is called with the order "ascending"
      Then the rule holds

  @clause:make_heap.work @boost
  Rule: A heap is built with linear work
    The bound is 24 (N + 2) operations.
    Source: Boost.Range, make_heap.

    Example: every element starts below its place
      Given the range [1..500]
      When make_heap is called
      Then the rule holds
