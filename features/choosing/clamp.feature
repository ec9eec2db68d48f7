@choosing
Feature: clamp
  Brings a value within two bounds. Its three arguments are written here as one range: the value,
  low and high.

  Requires: high must not be less than low. The order is < unless one is given.
  Cost: at most two comparisons.
  Source: C++ working draft, [alg.clamp].

  @clause:clamp.result @boost @iso
  Rule: The result is low below the bounds, high above them, and else the value

    Example: a value above the bounds
      Given the range [23, 1, 10]
      When clamp is called
      Then the value returned is 10

    Example: a value below the bounds
      Given the range [-4, 1, 10]
      When clamp is called
      Then the value returned is 1

    Example: a value between the bounds
      Given the range [5, 1, 10]
      When clamp is called
      Then the value returned is 5

    Example: bounds that are equal
      Given the range [5, 2, 2]
      When clamp is called
      Then the value returned is 2

    Example: low is the greater number in a descending order
      Given the range [23, 10, 1]
      When clamp is called with the order "descending"
      Then the value returned is 10

  @clause:clamp.ties @boost @iso
  Rule: A tie changes nothing: the value beats a bound, and the bound passed beats the other

    Example: a value that ties with low
      Given the range [11, 15, 35]
      When clamp is called with the order "by tens"
      Then the value returned is 11

    Example: a value that ties with high
      Given the range [39, 15, 35]
      When clamp is called with the order "by tens"
      Then the value returned is 39

    Example: bounds that tie, passed from above
      Given the range [50, 11, 15]
      When clamp is called with the order "by tens"
      Then the value returned is 15

  @clause:clamp.comparisons @boost @iso
  Rule: At most two comparisons are made

    Example: one for each bound
      Given the range [5, 1, 10]
      When clamp is called with the order "ascending"
      Then at most 2 comparisons are made

  @clause:clamp.completes @boost @iso
  Rule: Every valid call returns normally

    Example: bounds that are equal
      Given the range [5, 3, 3]
      When clamp is called
      Then the value returned is 3

  @precondition
  Rule: The bounds must not cross

    Example: high below low
      Given the range [5, 10, 1]
      When clamp is called
      Then the call is refused
