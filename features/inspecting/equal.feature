@inspecting
Feature: equal
  Says whether two ranges have the same length and match pair by pair. Elements match by ==, unless
  a predicate is given: then it alone decides.

  Requires: input iterators, so one pass must do. The ranges may differ in length.
  Cost: at most min(N1, N2) comparisons, and none after the first mismatch.
  Source: Boost.Algorithm, equal.

  @clause:equal.result @boost @iso
  Rule: Ranges of one length are equal when every pair matches

    Example: the same elements
      Given the ranges [1, 2, 3] and [1, 2, 3]
      When equal is called
      Then the result is true

    Example: a difference in the last place
      Given the ranges [1, 2, 3] and [1, 2, 4]
      When equal is called
      Then the result is false

    Example: the same elements in another order
      Given the ranges [1, 2] and [2, 1]
      When equal is called
      Then the result is false

    @erratum
    Example: a sub-range of a longer sequence
      The Boost.Algorithm page means this call where it writes positions [1, 3).

      Given the first range [1, 4) of [0, 1, 2, 3, 14, 15]
      And the second range [1, 2, 3]
      When equal is called
      Then the result is true

    Example: a predicate can accept different elements
      Given the ranges [1, 2, 3] and [3, 4, 5]
      When equal is called with the predicate "same parity"
      Then the result is true

    Example: a predicate can reject identical ones
      Given the ranges [1, 2] and [1, 2]
      When equal is called with the predicate "never"
      Then the result is false

    Example: a range is not assumed to match itself
      Given the first range [0, 2) of [1, 2]
      And the second range [0, 2) of the same buffer
      When equal is called with the predicate "never"
      Then the result is false

    Example: elements are not run together
      Given the ranges ["a,b", "c"] and ["a", "b,c"]
      When equal is called
      Then the result is false

  @clause:equal.length @boost @iso
  Rule: Ranges of different lengths are never equal

    Example: a shorter first range
      Given the ranges [0, 1, 2] and [0, 1, 2, 3, 4]
      When equal is called
      Then the result is false

    Example: a shorter second range
      Given the ranges [0, 1, 2, 3, 4] and [0, 1, 2]
      When equal is called
      Then the result is false

    Example: six elements against three
      Given the ranges [0, 1, 2, 3, 14, 15] and [1, 2, 3]
      When equal is called
      Then the result is false

    @erratum
    Example: two elements against three
      The Boost.Algorithm page gives true for this call.

      Given the first range [1, 3) of [0, 1, 2, 3, 14, 15]
      And the second range [1, 2, 3]
      When equal is called
      Then the result is false

    Example: no predicate makes up for the length
      Given the ranges [1] and []
      When equal is called with the predicate "always"
      Then the result is false

  @clause:equal.empty @boost @iso
  Rule: Two empty ranges are equal under any predicate

    Example: whatever the predicate would say
      Given the ranges [] and []
      When equal is called in every form
      Then the result is true

    Example: the empty ends of two sequences
      Given the first range [6, 6) of [0, 1, 2, 3, 14, 15]
      And the second range [3, 3) of [1, 2, 3]
      When equal is called
      Then the result is true

  @clause:equal.argument_order @boost @iso
  Rule: The predicate gets an element of the first range, then its partner in the second
    Source: Boost.Range, equal.

    Example: an asymmetric predicate
      Given the ranges [1, 2] and [2, 3]
      When equal is called with the predicate "at most"
      Then the result is true

  @clause:equal.early_exit @boost
  Rule: Nothing is compared after the first mismatch

    Example: a mismatch in the second of five places
      Given the ranges [1, 2, 3, 4, 5] and [1, 9, 3, 4, 5]
      When equal is called
      Then the rule holds

  @clause:equal.length_shortcut @iso
  Rule: Random-access ranges of different lengths are not compared at all
    Source: C++ working draft, [alg.equal].

    Example: three elements against four
      Given the ranges [4, 4, 4] and [4, 4, 4, 4]
      And random-access iterators
      When equal is called
      Then exactly 0 comparisons are made

    @sweep
    Example: every short pair
      Given every pair of ranges of up to 3 elements over 2 keys
      And random-access iterators
      When equal is called
      Then the rule holds

  @clause:equal.comparisons @boost @iso
  Rule: At most min(N1, N2) comparisons are made
    Source: Boost.Range, equal.

    @erratum
    Example: lists of different lengths
      The Boost.Range page says that == is used. On lists Boost uses !=, and either counts as a
      comparison.

      Given the ranges [4, 4, 4] and [4, 4, 4, 4, 4]
      And bidirectional iterators
      When equal is called
      Then at most 3 comparisons are made

    Example: equal ranges
      Given the ranges [1, 2, 3] and [1, 2, 3]
      When equal is called
      Then at most 3 comparisons are made

  @clause:equal.work @boost
  Rule: The work is linear
    The bound is 24 (N + 2) reads, writes, steps and comparisons together.

    Example: long equal ranges
      Given the ranges [1..500] and [1..500]
      When equal is called
      Then the rule holds

  @clause:equal.mixed_types @boost @iso
  Rule: The two ranges may hold different types
    It is enough that an element of the first can be compared with one of the second, in that order.
    Source: Boost.Range, equal.

    @sweep
    Example: every short pair of two types
      Given every pair of ranges of up to 3 elements over 2 keys
      And ranges of two different types
      When equal is called in every form
      Then the rule holds
