@heaps
Feature: pop_heap
  Moves the first element of a heap, a greatest one, to the end, and makes a heap of the others. The
  length does not change: to take the element out of a priority queue, drop it afterwards.

  Requires: random-access iterators, a strict weak order, and a heap that is not empty.
  Cost: at most 2 log2 N comparisons.
  Source: C++ working draft, [pop.heap].

  @clause:pop_heap.top @boost @iso
  Rule: The first element goes to the end

    @erratum
    Example: the whole range is the heap
      The Boost.Range page describes the range without its last element as the heap. That is so
      afterwards.

      Given the range [9, 5, 8, 1, 4, 7]
      When pop_heap is called
      Then the range ends with [9]

    Example: of several greatest, the one on top
      Given the range [11, 12, 13]
      When pop_heap is called with the order "by tens"
      Then the range ends with [11]

    Example: a heap of one
      Given the range [4]
      When pop_heap is called in every form
      Then the range is [4]

  @clause:pop_heap.heap @boost @iso
  Rule: The other elements form a heap

    Example: the next greatest takes the top
      Given the range [9, 5, 8, 1, 4, 7]
      When pop_heap is called
      Then the range starts with [8]

    Example: the last element has to rise again in another branch
      Given the range [9, 8, 6, 1, 2, 5, 4]
      When pop_heap is called
      Then the rule holds

  @clause:pop_heap.permutation @boost @iso
  Rule: No element is lost or duplicated

    Example: the old last element stays in the heap
      Given the range [5, 5, 2, 1]
      When pop_heap is called
      Then the rule holds

  @clause:pop_heap.comparisons @boost @iso
  Rule: At most 2 log2 N comparisons are made

    Example: two for each level
      Given the range [16..1]
      When pop_heap is called with the order "ascending"
      Then at most 8 comparisons are made

  @clause:pop_heap.work @boost
  Rule: The work is that of one path between the top and a leaf
    The bound is 24 (log2 N + 2) operations.
    Source: Boost.Range, pop_heap.

    Example: the heap is not built anew
      Given the range [1000..1]
      When pop_heap is called
      Then the rule holds

  @precondition
  Rule: A range that is no heap, or has nothing to pop, is refused

    Example: an empty heap
      Given the range []
      When pop_heap is called
      Then the call is refused

    Example: a child that is greater than its parent
      Given the range [1, 2]
      When pop_heap is called
      Then the call is refused
