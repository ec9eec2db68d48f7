Feature: What every algorithm promises
  These rules are stated once, and hold for each algorithm that has what a scenario needs. In a tag,
  * stands for the algorithm's name. A typical input is a short one that the algorithm's spec gives.

  @clause:*.completes
  Rule: Every valid call returns normally

    Example: nothing to work on
      Given inputs of 0 elements
      When each algorithm is called in every form
      Then the rule holds

    Example: a single element
      Given inputs of 1 element
      When each algorithm is called in every form
      Then the rule holds

  @clause:*.bounds
  Rule: Only live elements inside the ranges are touched

    Example: with other elements on both sides
      Given a typical input
      And ranges inside larger buffers
      When each algorithm is called
      Then the rule holds

  @clause:*.unchanged
  Rule: Nothing changes but the range that the algorithm writes, if it has one

    Example: the whole buffer is compared afterwards
      Given a typical input
      And ranges inside larger buffers
      When each algorithm is called
      Then the rule holds

  @clause:*.iterators
  Rule: The weakest iterators allowed are enough

    Scenario Outline: <category> iterators
      Given a typical input
      And <category> iterators
      When each algorithm that needs <category> iterators is called
      Then the rule holds

      Examples:
        | category      |
        | input         |
        | forward       |
        | bidirectional |

  @clause:*.exception
  Rule: An exception from the predicate reaches the caller
    An algorithm that only reads leaves everything as it was. What any other has written by then is
    left open.

    Example: on the first call
      Given a typical input
      And a predicate that throws on call 1
      When each algorithm is called with a predicate
      Then the rule holds

    @sweep
    Example: on each call in turn
      Given ascending and random ranges of 2, 5 and 20 elements
      And a predicate that throws on each call in turn
      When each algorithm is called with a predicate
      Then the rule holds

    @sweep
    Example: on each comparison with the value in turn
      With no predicate, it is the elements' own == that throws.

      Given ascending and all-equal ranges of 2 and 9 elements
      And a predicate that throws on each call in turn
      When each algorithm that takes no predicate is called
      Then the rule holds

  @clause:*.stateless
  Rule: A call is not affected by earlier or nested calls
    The standard lets a library say that a function may not be re-entered, and so may an adapter.

    Example: a repeated call
      Given a typical input
      And a repeat of the call after others
      When each algorithm is called
      Then the rule holds

    @sweep
    Example: repeated calls on other inputs
      Given few-keys and random ranges of 3 and 20 elements
      And a repeat of the call after others
      When each algorithm is called
      Then the rule holds

    @sweep
    Scenario Outline: a call from within the <noun>
      Given few-keys and random ranges of 3, 8 and 40 elements
      And a predicate that calls the algorithm itself
      When each algorithm that is given <kind> is called with a predicate
      Then the rule holds

      Examples:
        | noun      | kind        |
        | order     | an order    |
        | predicate | another function |
        | test      | a test      |

  @clause:*.range_return
  Rule: A range return is built around the position found
    Boost.Range can return that position in ten ways: itself, the next or the prior one, or a range
    from the start to one of these, or from one of these to the end. None leaves the range.

    @sweep
    Scenario Outline: every range return on every short input
      Given every <inputs> elements over 2 keys
      And every range return
      When each algorithm that <trait> is called
      Then the rule holds
      And every rule holds

      Examples:
        | trait                                 | inputs                          |
        | has no other input                    | range of up to 4                |
        | takes a sorted range with a value     | sorted range of up to 4         |
        | takes a range with a value            | range of up to 3                |
        | takes a range with two arguments      | range of up to 3                |
        | takes a text with a pattern           | pair of ranges of up to 3 and 2 |

  @clause:*.returns_range
  Rule: The range form returns the range that it was given

    @sweep
    Example: the whole range, and no part of it
      Given every range of up to 3 elements over 2 keys
      And the range return "begin_end"
      When each algorithm is called
      Then the rule holds
      And every rule holds

  @clause:*.mixed_types
  Rule: The value may be of another type than the elements
    So the predicate gets an element and the value, in the order that the source gives, and never two
    of a kind. A three-way comparison may take them in either order.

    @sweep
    Scenario Outline: the predicate is asked only what it can answer
      Given few-keys and random ranges of 1, 2, 9 and 70 elements
      And a value of another type than the elements
      When each algorithm that takes <input> is called with a predicate
      Then the rule holds
      And every rule holds

      Examples:
        | input                       |
        | a sorted range with a value |
        | a range with two arguments  |

  @clause:*.projection
  Rule: A projection is applied to elements, never to a value, and no more often than needed
    This is for the forms of std::ranges, and only where an adapter claims projections.

    @sweep
    Example: records that only the projection opens
      Given few-keys and random ranges of 1, 2, 9 and 70 elements
      And a projection
      When each algorithm is called in every form
      Then the rule holds
      And every rule on cost holds

    @sweep
    Example: a projection costs no more on a longer range
      Given random ranges of 600 elements
      And a projection
      And ranges that fill their buffers
      When each algorithm is called
      Then the rule holds
      And every rule on cost holds

  @clause:*.sentinel
  Rule: The end may be a sentinel, which can only be compared with
    This is for the forms of std::ranges, and only where an adapter claims sentinels.

    @sweep
    Example: ranges whose length is not known
      Given few-keys and random ranges of 0, 1, 2, 9 and 70 elements
      And ends that are sentinels
      When each algorithm is called
      Then the rule holds
      And every rule on cost holds

    @sweep
    Example: a sentinel costs no more on a longer range
      Given random ranges of 600 elements
      And ends that are sentinels
      And ranges that fill their buffers
      When each algorithm is called
      Then the rule holds
      And every rule on cost holds

  @clause:*.robust
  Rule: With a bad order, the call ends, stays in bounds and loses no element
    The standard leaves such a call undefined, so it is made only where an adapter claims robust. The
    order may be inconsistent, meet NaN or throw. The library may throw too.

    @sweep
    Example: orders that are inconsistent, meet NaN or throw
      Given few-keys, descending and random ranges of 2, 5, 12, 24, 40, 130 and 600 elements
      And every bad order
      When each algorithm is called
      Then the rule holds
