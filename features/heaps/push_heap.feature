@heaps
Feature: push_heap
  Adds the last element of a range to the heap that lies before it. To put an element into a
  priority queue, append it and then call this.

  Requires: random-access iterators, a strict weak order, and a range that is not empty and is a
  heap but for its last element.
  Cost: at most log2 N comparisons.
  Source: C++ working draft, [push.heap].

  @clause:push_heap.heap @boost @iso
  Rule: The last element joins the heap

    Example: a new greatest element rises to the top
      Given the range [8, 5, 7, 1, 4, 9]
      When push_heap is called
      Then the range starts with [9]

    Example: another rises part of the way
      Given the range [9, 5, 8, 1, 6]
      When push_heap is called
      Then the rule holds

    Example: a heap with the smallest on top
      Given the range [2, 4, 3, 1]
      When push_heap is called with the order "descending"
      Then the range starts with [1]

  @clause:push_heap.permutation @boost @iso
  Rule: No element is lost or duplicated

    Example: the new element ties with its parent
      Given the range [5, 3, 4, 3]
      When push_heap is called
      Then the rule holds

  @clause:push_heap.comparisons @boost @iso
  Rule: At most log2 N comparisons are made
    The standard names no base. A heap of N elements has log2 N levels above its last, rounded down.

    Example: one for each level
      Given the range [15..1, 16]
      When push_heap is called with the order "ascending"
      Then at most 4 comparisons are made

  @clause:push_heap.work @boost
  Rule: The work is that of one path between the top and a leaf
    The bound is 24 (log2 N + 2) operations.
    Source: Boost.Range, push_heap.

    Example: the heap is not built anew
      Given the range [1000..1, 1001]
      When push_heap is called
      Then the rule holds

  @precondition
  Rule: A range that is not a heap with one element more is refused

    Example: nothing to push
      Given the range []
      When push_heap is called
      Then the call is refused

    Example: two elements out of place
      Given the range [1, 2, 3]
      When push_heap is called
      Then the call is refused
