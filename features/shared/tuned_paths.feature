@sweep @tuned
Feature: The paths that tuned code takes
  A real sort or search is a small general path and many special ones: fallbacks, radix and counting
  paths, galloping, blocks and lanes. These inputs lead into them without a look at the source.

  Rule: Every rule holds where a library gives up on its pivots
    The order itself is the adversary: it settles a value only when it must, and makes each pivot as
    small as it can. What it chose is then tried as a plain input, also as a sub-range, with the rest
    shuffled and with ties. A selection may be quadratic there, so its ranges are shorter.

    Scenario Outline: against an adversary
      Given ranges of <lengths> elements whose values an adversary chooses
      When each algorithm that <orders> is called with a predicate
      Then every rule holds

      Examples:
        | orders                  | lengths                           |
        | sorts a whole range     | 40, 101, 300, 600, 4000 and 20001 |
        | selects around a middle | 40, 101, 300 and 1100             |

  Rule: Every rule holds on every kind of plain value
    With no predicate a library can see the values, and may choose its method by them.

    Example: palettes of plain values
      What sorts or selects also gets spans of an exact width, and one stranger among small numbers.

      Given ranges of 12, 70, 300, 1100, 5200, 20011 and 66001 elements from every palette of plain values
      And ranges that mostly fill their buffers
      When each algorithm that has a default form is called
      Then every rule holds

    Example: zeros of both signs
      They are equal, yet can be told apart, so that they show stability with no predicate.

      Given ranges of 5, 20, 70, 300, 1100, 5200 and 66001 elements with zeros of both signs
      And ranges that mostly fill their buffers
      When each algorithm that has a default form is called
      Then every rule holds

    Example: real ranges
      An adapter that asks for real ranges gets this scenario on each of its types.

      Given ranges of up to 4200 elements at every alignment, of each real type too
      When each algorithm is called in every form
      Then every rule holds

  Rule: Every rule holds at thresholds and seams

    Example: each side of every likely block
      Random ranges of every length up to 300, and of round lengths beyond, go with these.

      Given ranges of 130, 256, 300, 600, 2051, 4096, 12301, 20011, 50022 and 140003 elements with one odd element at each likely seam
      And ranges that mostly fill their buffers
      When each algorithm is called
      Then every rule holds

    Example: extreme splits and counts
      Given ranges of 300, 600, 2310, 9000 and 60000 elements cut very unevenly
      And ranges that mostly fill their buffers
      When each algorithm is called
      Then every rule holds

  Rule: Every rule holds on inputs with a structure

    Example: runs, streaks, crowds and words that overlap themselves
      A search for a pattern also gets texts that are full of near misses.

      Given ranges of 60, 300, 2100, 10007, 70001 and 140003 elements of every structure
      And ranges that mostly fill their buffers
      When each algorithm is called
      Then every rule holds

    Example: near misses with the same summary
      Given ranges of 2, 12, 70, 300, 1100, 10007 and 2^16 elements beside near misses that collide
      And ranges that mostly fill their buffers
      When each algorithm is called
      Then every rule holds
