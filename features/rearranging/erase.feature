@rearranging
Feature: erase
  Takes the elements that equal a value out of a container, which gets shorter, and returns how many
  they were. Unlike remove, it leaves no tail behind.

  Requires: a container that can shrink.
  Cost: linear, with N comparisons.
  Source: C++ working draft, [vector.erasure].

  @clause:erase.kept @boost @iso
  Rule: The elements that differ from the value stay, in order

    Example: matches that stand side by side
      Given the range [1, 1, 2, 1, 1, 3]
      And the value 1
      When erase is called
      Then the range is [2, 3]

  @clause:erase.length @boost @iso
  Rule: The container ends after the last element that stays

    Example: everything matches
      Given the range [4, 4]
      And the value 4
      When erase is called
      Then the range is []

    Example: nothing matches
      Given the range [1, 2]
      And the value 4
      When erase is called
      Then the range is [1, 2]

  @clause:erase.count @iso
  Rule: The result is the number of elements erased

    Example: how many went, and not how many stay
      Given the range [1, 2, 1, 1]
      And the value 1
      When erase is called
      Then the value returned is 3

  @clause:erase.examinations @iso
  Rule: At most N elements are compared with the value
    Source: C++ working draft, [alg.remove].

    Example: two of four are the value
      Given the range [2, 1, 4, 1]
      And the value 1
      When erase is called
      Then the rule holds

  @clause:erase.work @boost
  Rule: Erasing takes linear work
    To close the gap after each match, as a loop of splices does, is quadratic.
    Source: Boost.Range, remove_erase.

    Example: many matches ahead of many others
      Given the range [0*250, 1*250]
      And the value 0
      When erase is called
      Then the rule holds
