@chance
Feature: shuffle
  Puts the elements of a range in an order chosen by chance, with every order as likely as any
  other. It draws on the source of chance that it is given, or in the default form on the library's
  own.

  Requires: random-access iterators.
  Cost: at most N - 1 swaps.
  Source: C++ working draft, [alg.random.shuffle].

  @clause:shuffle.permutation @boost @iso
  Rule: No element is lost or duplicated

    Example: equal elements all stay
      Given the range [1, 1, 2, 2, 3]
      And 20 seeds
      When shuffle is called
      Then the rule holds

  @clause:shuffle.uniform @iso
  Rule: Every order is equally likely
    Each call is made many times, and the outcomes are counted. A fair shuffle fails an example less
    than once in 10^12 runs.

    Example: two elements change places half of the time
      Given the range [1, 2]
      And ranges that fill their buffers
      And 1000 seeds
      When shuffle is called
      Then the rule holds

    Example: all 24 orders of four elements
      A swap of each place with any place, which is the usual slip, makes some orders twice as
      likely as others.

      Given the range [1, 2, 3, 4]
      And ranges that fill their buffers
      And 16000 seeds
      When shuffle is called
      Then the rule holds

    Example: each of seven elements reaches each place
      Given the range [1..7]
      And ranges that fill their buffers
      And 3000 seeds
      When shuffle is called
      Then the rule holds

    Example: each part of a long range reaches each other part
      Given the range [1..600]
      And ranges that fill their buffers
      And 150 seeds
      When shuffle is called
      Then the rule holds

  @clause:shuffle.source @iso
  Rule: All chance comes from the source that is given

    Example: the same seed gives the same order
      Given the range [1..20]
      And a repeat of the call after others
      And 3 seeds
      When shuffle is called with the source "seeded"
      Then the rule holds

  @clause:shuffle.swaps @boost @iso
  Rule: At most N - 1 swaps are made
    The standard says exactly N - 1. A swap of an element with itself may be left out.

    Example: five elements take eight writes
      Given the range [1, 2, 3, 4, 5]
      And 10 seeds
      When shuffle is called
      Then at most 8 writes are made

  @clause:shuffle.work @boost
  Rule: Shuffling takes linear work
    Source: Boost.Range, random_shuffle.

    Example: five hundred are shuffled
      Given the range [1..500]
      When shuffle is called
      Then the rule holds
