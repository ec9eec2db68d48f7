@rearranging
Feature: prev_permutation
  Rearranges a range into the permutation that precedes it in lexicographical order, and returns
  true. Before the first, which is sorted, it starts again with the descending one and returns
  false. It undoes next_permutation.

  Requires: bidirectional iterators, and a strict weak order.
  Cost: at most N / 2 swaps, rounded up.
  Source: C++ working draft, [alg.permutation.generators].

  @clause:prev_permutation.stepped @boost @iso
  Rule: The range becomes its previous permutation, and the first becomes the last

    Example: the last two change places
      Given the range [1, 3, 2]
      When prev_permutation is called
      Then the range is [1, 2, 3]

    Example: the next smaller element moves up, and the tail descends
      Given the range [3, 1, 2, 4]
      When prev_permutation is called
      Then the range is [2, 4, 3, 1]

    Example: equal elements give no extra steps
      Given the range [2, 1, 1]
      When prev_permutation is called
      Then the range is [1, 2, 1]

    Example: the first wraps round
      Given the range [1, 2, 3]
      When prev_permutation is called
      Then the range is [3, 2, 1]

  @clause:prev_permutation.permutation @boost @iso
  Rule: No element is lost or duplicated

    Example: ties may change places, but all stay
      Given the range [25, 11, 22, 23]
      When prev_permutation is called with the order "by tens"
      Then the rule holds

  @clause:prev_permutation.result @boost @iso
  Rule: The result is false just for the first permutation

    Example: also for the step that reaches the first
      Given the range [1, 3, 2]
      When prev_permutation is called
      Then the result is true

    Example: a range that is sorted
      Given the range [2, 2, 3]
      When prev_permutation is called
      Then the result is false

  @clause:prev_permutation.swaps @boost @iso
  Rule: At most N / 2 swaps are made, rounded up
    A swap is two writes.

    @erratum
    Example: three elements can take two
      The Boost.Range page, like the standard, says at most N / 2. Here every element moves, which
      one swap cannot do.

      Given the range [3, 1, 2]
      When prev_permutation is called with the order "ascending"
      Then the range is [2, 3, 1]
      And at most 4 writes are made

  @clause:prev_permutation.work @boost
  Rule: A step takes linear work
    The bound is 24 (N + 2) operations.
    Source: Boost.Range, prev_permutation.

    Example: a long tail is reversed, and not sorted
      Given the range [500, 1..499]
      When prev_permutation is called with the order "ascending"
      Then the rule holds
