@rearranging
Feature: next_permutation
  Rearranges a range into the permutation that follows it in lexicographical order, and returns
  true. After the last, which descends, it starts again with the sorted one and returns false.
  Arrangements that differ only in their ties count as one.

  Requires: bidirectional iterators, and a strict weak order.
  Cost: at most N / 2 swaps, rounded up.
  Source: C++ working draft, [alg.permutation.generators].

  @clause:next_permutation.stepped @boost @iso
  Rule: The range becomes its next permutation, and the last becomes the first

    Example: the last two change places
      Given the range [1, 2, 3]
      When next_permutation is called
      Then the range is [1, 3, 2]

    Example: the next greater element moves up, and the tail starts again
      Given the range [2, 4, 3, 1]
      When next_permutation is called
      Then the range is [3, 1, 2, 4]

    Example: equal elements give no extra steps
      Given the range [1, 2, 1]
      When next_permutation is called
      Then the range is [2, 1, 1]

    Example: the last wraps round
      Given the range [3, 2, 1]
      When next_permutation is called
      Then the range is [1, 2, 3]

  @clause:next_permutation.permutation @boost @iso
  Rule: No element is lost or duplicated

    Example: ties may change places, but all stay
      Given the range [11, 25, 12, 13]
      When next_permutation is called with the order "by tens"
      Then the rule holds

  @clause:next_permutation.result @boost @iso
  Rule: The result is false just for the last permutation

    Example: also for the step that reaches the last
      Given the range [3, 1, 2]
      When next_permutation is called
      Then the result is true

    Example: a range that descends
      Given the range [3, 2, 2]
      When next_permutation is called
      Then the result is false

    Example: one element has one permutation
      Given the range [7]
      When next_permutation is called in every form
      Then the result is false

  @clause:next_permutation.swaps @boost @iso
  Rule: At most N / 2 swaps are made, rounded up
    A swap is two writes.

    @erratum
    Example: three elements can take two
      The Boost.Range page, like the standard, says at most N / 2. Here every element moves, which
      one swap cannot do.

      Given the range [2, 3, 1]
      When next_permutation is called with the order "ascending"
      Then the range is [3, 1, 2]
      And at most 4 writes are made

  @clause:next_permutation.work @boost
  Rule: A step takes linear work
    The bound is 24 (N + 2) operations.
    Source: Boost.Range, next_permutation.

    Example: a long tail is reversed, and not sorted
      Given the range [1, 500..2]
      When next_permutation is called with the order "ascending"
      Then the rule holds
