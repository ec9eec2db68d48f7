@inspecting
Feature: is_permutation
  Says whether one range holds the elements of another, each as often, in any order.

  Requires: forward iterators. A predicate must be an equivalence relation. The ranges may differ in
  length.
  Cost: N comparisons if the ranges are equal as they stand, and O(N²) at worst.
  Source: C++ working draft, [alg.is.permutation].

  @clause:is_permutation.result @boost @iso
  Rule: The result says whether the elements can be paired off

    Example: another order
      Given the ranges [1, 2, 3] and [3, 1, 2]
      When is_permutation is called
      Then the result is true

    Example: duplicates on both sides
      Given the ranges [1, 1, 2] and [1, 2, 1]
      When is_permutation is called
      Then the result is true

    Example: the same values, but not as often
      Given the ranges [1, 1, 2] and [1, 2, 2]
      When is_permutation is called
      Then the result is false

    Example: the same sum
      Given the ranges [1, 4] and [2, 3]
      When is_permutation is called
      Then the result is false

    Example: two empty ranges
      Given the ranges [] and []
      When is_permutation is called in every form
      Then the result is true

    Example: the predicate decides what matches
      Given the ranges [1] and [3]
      When is_permutation is called with the predicate "same parity"
      Then the result is true

    Example: the predicate decides what is counted
      Given the ranges [1, 3, 2] and [4, 5, 7]
      When is_permutation is called with the predicate "same parity"
      Then the result is true

    @sweep @tuned
    Example: long ranges of plain values
      Given ranges of 270 elements from every palette of plain values
      And ranges that mostly fill their buffers
      When is_permutation is called
      Then the rule holds

    @sweep @tuned
    Example: long ranges with a predicate
      Given few-keys and random ranges of 200 and 600 elements
      And ranges that mostly fill their buffers
      When is_permutation is called with a predicate
      Then the rule holds

  @clause:is_permutation.length @boost @iso
  Rule: Ranges of different lengths are never permutations

    Example: a shorter first range
      Given the ranges [1, 2] and [2, 1, 1]
      When is_permutation is called
      Then the result is false

    Example: a shorter second range
      Given the ranges [1, 2, 2] and [1, 2]
      When is_permutation is called
      Then the result is false

  @clause:is_permutation.length_shortcut @iso
  Rule: Random-access ranges of different lengths are not compared at all

    Example: three elements against four
      Given the ranges [4, 4, 4] and [4, 4, 4, 4]
      And random-access iterators
      When is_permutation is called
      Then exactly 0 comparisons are made

    @sweep
    Example: every short pair
      Given every pair of ranges of up to 3 elements over 2 keys
      And random-access iterators
      When is_permutation is called
      Then the rule holds

  @clause:is_permutation.equal_ranges @iso
  Rule: Ranges that are already equal take at most N comparisons

    Example: four equal pairs
      Given the ranges [1, 2, 3, 4] and [1, 2, 3, 4]
      When is_permutation is called
      Then exactly 4 comparisons are made

  @clause:is_permutation.work @boost @iso
  Rule: The work is at worst quadratic
    The bound is 8 (N1 + N2 + 2)² reads, steps and comparisons together.

    Example: a reversed range
      Given the ranges [1..60] and [60..1]
      When is_permutation is called
      Then the rule holds

  @precondition
  Rule: A call whose behaviour is undefined is refused, and never reaches a library

    Example: a predicate that is not symmetric
      Given the ranges [1] and [2]
      When is_permutation is called with the predicate "at most"
      Then the call is refused

  @sweep @tuned
  Rule: Every rule holds where a library counts or hashes
    The shared sweeps keep these ranges short, since the work may be quadratic. The longest here differ
    in their first element, so that a plain search gives up early.

    Example: long near misses with the same summary
      Given ranges of 300, 2100 and 2^16 elements beside near misses that collide
      And ranges that mostly fill their buffers
      When is_permutation is called
      Then every rule holds
