@ordering
Feature: inplace_merge
  Merges two sorted stretches that lie side by side, before and from middle, into one sorted range.

  Requires: bidirectional iterators, and both stretches sorted by the order used, which is < unless
  one is given.
  Cost: N - 1 comparisons with a temporary buffer, and O(N log N) without.
  Source: Boost.Range, inplace_merge.

  @clause:inplace_merge.sorted @boost @iso
  Rule: The range ends up sorted

    Example: interleaved stretches
      Given the range [1, 4, 5, 2, 3, 6]
      And middle at position 3
      When inplace_merge is called
      Then the range is [1, 2, 3, 4, 5, 6]

    Example: one element that belongs at the end
      Given the range [3, 1, 2]
      And middle at position 1
      When inplace_merge is called
      Then the range is [1, 2, 3]

    Example: one element that belongs at the start
      Given the range [2, 3, 1]
      And middle at position 2
      When inplace_merge is called
      Then the range is [1, 2, 3]

    Example: middle at either end
      Given the range [1, 2, 3]
      And middle at positions 0 and 3
      When inplace_merge is called
      Then the range is [1, 2, 3]

    Example: another order
      Given the range [5, 1, 4, 2]
      And middle at position 2
      When inplace_merge is called with the order "descending"
      Then the range is [5, 4, 2, 1]

  @clause:inplace_merge.stable @iso
  Rule: Equivalent elements keep their order
    Source: C++ working draft, [alg.merge].

    Example: ties from the first stretch come first
      Given the range [19, 15, 29, 11, 21]
      And middle at position 3
      When inplace_merge is called with the order "by tens"
      Then the range is [19, 15, 11, 29, 21]

    Example: without a temporary buffer
      Given the range [4, 2, 3, 0, 5, 1]
      And middle at position 3
      And no spare memory
      When inplace_merge is called with the order "by parity"
      Then the range is [4, 2, 0, 3, 5, 1]

  @clause:inplace_merge.permutation @boost @iso
  Rule: No element is lost or duplicated

    Example: equal elements are still different elements
      Given the range [1, 2, 2, 1, 2]
      And middle at position 3
      When inplace_merge is called
      Then the rule holds

  @clause:inplace_merge.comparisons @boost @iso
  Rule: O(N log N) comparisons are made, even in the worst case
    The bound is 4 N log2 N + 16.

    Example: two long stretches
      Given the range [1..300, 1..300]
      And middle at position 300
      When inplace_merge is called
      Then the rule holds

  @clause:inplace_merge.buffered_comparisons @iso
  Rule: With spare memory, at most N - 1 comparisons are made
    It applies where the adapter controls the buffer.
    Source: C++ working draft, [alg.merge].

    Example: interleaved stretches
      Given the range [1, 3, 5, 2, 4, 6]
      And middle at position 3
      And spare memory
      When inplace_merge is called
      Then at most 5 comparisons are made

    @sweep
    Example: ordinary ranges
      Given few-keys and random ranges of 2, 3, 8, 64 and 512 elements
      And spare memory
      When inplace_merge is called
      Then the rule holds

  @clause:inplace_merge.work @boost
  Rule: The work is O(N log N), even in the worst case
    The bound is 24 (N + 2) log2 (N + 2) reads, writes, steps and comparisons together.

    Example: a first stretch that all belongs after the second
      Given the range [1000..1999, 0..999]
      And middle at position 1000
      When inplace_merge is called
      Then the rule holds

  @precondition
  Rule: A call whose behaviour is undefined is refused, and never reaches a library

    Example: an unsorted stretch
      Given the range [2, 1, 3]
      And middle at position 2
      When inplace_merge is called
      Then the call is refused
