@copying
Feature: partition_copy
  Copies the elements that pass a test to one target and the others to a second, and returns the end
  of each output. Both keep the order of the source.

  Requires: input iterators for the source, and output iterators for two targets that have room and
  overlap nothing.
  Cost: at most N tests.
  Source: C++ working draft, [alg.partitions].

  @clause:partition_copy.copied @boost @iso
  Rule: The elements that pass go to the first target, in order

    Example: the odd numbers
      Given the source [1, 4, 3, 2, 5]
      When partition_copy is called with the test "is odd"
      Then the target starts with [1, 3, 5]

  @clause:partition_copy.rejected @boost @iso
  Rule: The elements that fail go to the second target, in order

    Example: the even numbers
      Given the source [1, 4, 3, 2, 5]
      When partition_copy is called with the test "is odd"
      Then the second target starts with [4, 2]

  @clause:partition_copy.positions @iso
  Rule: The result is the end of each output

    Example: three pass and two fail
      Given the source [1, 4, 3, 2, 5]
      When partition_copy is called with the test "is odd"
      Then the positions returned are 3 and 2

    Example: targets with just enough room
      Given the source [2, 4]
      And the target []
      And the second target [0, 0]
      When partition_copy is called with the test "is odd"
      Then the positions returned are 0 and 2

  @clause:partition_copy.rest_untouched @boost @iso
  Rule: The rest of the first target is left alone

    Example: a last element that fails
      Given the source [1, 2]
      And the target [7, 8]
      When partition_copy is called with the test "is odd"
      Then the target is [1, 8]

  @clause:partition_copy.rejects_untouched @boost @iso
  Rule: The rest of the second target is left alone

    Example: a last element that passes
      Given the source [2, 1]
      And the target [0, 0]
      And the second target [7, 8]
      When partition_copy is called with the test "is odd"
      Then the second target is [2, 8]

  @clause:partition_copy.predicate_calls @iso
  Rule: At most N tests are made

    Example: not one pass for each target
      Given the source [1, 2, 3, 4]
      When partition_copy is called with the test "is odd"
      Then at most 4 predicate calls are made

  @clause:partition_copy.work @iso
  Rule: One pass over the source is enough
    The bound is 24 (N + 2) operations. No source promises it, so it cannot fail.

    Example: a long source that alternates
      Given the source [1..500]
      When partition_copy is called with the test "is odd"
      Then the rule holds
