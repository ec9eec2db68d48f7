@copying
Feature: copy_n
  Copies the first count elements of a source, and returns the end of the copy. The library is not
  told where the source ends.

  Requires: an input iterator with count elements after it, and an output iterator for a target that
  has room and does not overlap them.
  Cost: exactly count assignments.
  Source: C++ working draft, [alg.copy].

  @clause:copy_n.copied @boost @iso
  Rule: The first count elements are copied

    Example: two of four
      Given the source [3, 1, 4, 2]
      And the count 2
      When copy_n is called
      Then the target starts with [3, 1]

    Example: the whole source
      Given the source [3, 1, 4]
      And the count 3
      When copy_n is called
      Then the target starts with [3, 1, 4]

  @clause:copy_n.position @boost @iso
  Rule: The result is the end of the copy

    Example: as many places on as the count
      Given the source [3, 1, 4, 2]
      And the count 3
      When copy_n is called
      Then the position returned is 3

    Example: a count of 0
      Given the source [3, 1]
      And the count 0
      When copy_n is called
      Then the position returned is 0

  @clause:copy_n.rest_untouched @boost @iso
  Rule: Nothing is written past the copy

    Example: not one element more
      Given the source [3, 1, 4]
      And the target [7, 8, 9]
      And the count 1
      When copy_n is called
      Then the target ends with [8, 9]

  @clause:copy_n.single_pass @iso
  Rule: A single-pass source is moved on count times at most
    The standard leaves open whether it is moved on after the last element is read, so count - 1 and
    count are both right.

    Example: the rest of a stream is left for the caller
      Given the source [3, 1, 4, 1, 5]
      And the counts 0, 1 and 3
      And input iterators
      When copy_n is called
      Then the rule holds

    @sweep
    Example: streams of some length
      Given ascending ranges of 2, 9, 70 and 300 elements
      And input iterators
      When copy_n is called
      Then the rule holds

  @clause:copy_n.assignments @boost @iso
  Rule: Exactly count assignments are made

    Example: the length of the source does not matter
      Given the source [1..9]
      And the count 4
      When copy_n is called
      Then exactly 4 writes are made

  @clause:copy_n.work @boost
  Rule: One pass over the source is enough
    The bound is 24 (N + 2) operations.
    Source: Boost.Range, copy_n.

    Example: most of a long source
      Given the source [1..500]
      And the count 400
      When copy_n is called
      Then the rule holds

  @precondition
  Rule: A count that the source cannot meet is refused

    Example: one more than there are
      Given the source [1, 2]
      And the target [0, 0, 0]
      And the count 3
      When copy_n is called
      Then the call is refused
