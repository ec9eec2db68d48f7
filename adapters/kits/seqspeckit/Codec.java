package seqspeckit;

import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.LongFunction;

/** Turns the values of the protocol, each a Double or a String, into elements and back. */
record Codec<E>(Map<String, Object> description, Encoder<E> encoder, long gap) {
  private static final long SAFE = (1L << 53) - 1;

  /** The numbers beyond this stand for those at the ends of a long, in the same order. */
  private static final long STRETCHED_FROM = 1L << 52;

  static final Codec<Element> ELEMENT = new Codec<>(Map.of("elements", "any"), Element::new, 0);
  static final Codec<Long> LONG = integer(Long.MIN_VALUE, Long.MAX_VALUE, value -> value);
  static final Codec<String> STRING =
      new Codec<>(Map.of("elements", "string"), (id, value, caller) -> (String) value, 0);

  interface Encoder<E> {
    E encode(int id, Object value, Caller caller);
  }

  static <E> Codec<E> integer(long min, long max, LongFunction<E> box) {
    long gap = Math.max(max - SAFE, 0);
    return new Codec<>(
        Map.of("elements", "integer", "min", Math.max(min, -SAFE), "max", Math.min(max, SAFE)),
        (id, value, caller) -> box.apply(shifted(((Double) value).longValue(), gap)),
        gap);
  }

  static <E> Codec<E> floating(String type, DoubleFunction<E> box) {
    return new Codec<>(
        Map.of("elements", type), (id, value, caller) -> box.apply((Double) value), 0);
  }

  boolean hasIdentity() {
    return this == ELEMENT;
  }

  /** The value of a cell, or null if it has none. */
  Object decode(Object cell) {
    if (cell instanceof Element element) {
      return element.value;
    }
    if (cell instanceof Long whole) {
      return (double) shifted(whole, -gap);
    }
    if (cell instanceof Number number) {
      return number.doubleValue();
    }
    if (cell instanceof Character character) {
      return (double) character;
    }
    if (cell instanceof Boolean truth) {
      return truth ? 1.0 : 0.0;
    }
    return cell instanceof String ? cell : null;
  }

  /** The value of a cell as a reply gives it. */
  Object report(Object cell, Call call) {
    Object value = decode(cell);
    if (!(value instanceof Double number)) {
      return value;
    }
    if (!Double.isFinite(number)) {
      return number.isNaN() && call.hasNans() ? 0 : null;
    }
    // A whole number is quicker to write, and -0 must keep its sign.
    return number.equals((double) number.intValue()) ? (Object) number.intValue() : number;
  }

  private static long shifted(long value, long gap) {
    return Math.abs(value) <= STRETCHED_FROM ? value : value + Long.signum(value) * gap;
  }
}
