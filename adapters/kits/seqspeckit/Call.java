package seqspeckit;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A line of the protocol. Each value is a Double or a String, and what is absent is null. */
record Call(
    Long id,
    String algorithm,
    String label,
    List<Object> buffers,
    List<Range> ranges,
    Object value,
    Object secondValue,
    Integer middle,
    Long count,
    Recipe predicate,
    Recipe secondPredicate,
    long seed,
    boolean mixed,
    Integer adversary,
    String disorder,
    long throwOn,
    Call nested,
    long budget,
    Map<String, Integer> trace) {

  record Range(String name, int buffer, int start, int end, String category, boolean writable) {}

  /** In the default form, a bad order is made by putting NaN in place of each 0. */
  boolean hasNans() {
    return predicate == null && disorder != null;
  }

  int firstIdOf(int buffer) {
    return IntStream.range(0, buffer).map(earlier -> values(earlier).size()).sum();
  }

  /** Whether the element with this id lay in that range at first. */
  boolean isFrom(int range, int id) {
    Range found = ranges.get(range);
    int place = id - firstIdOf(found.buffer());
    return found.start() <= place && place < found.end();
  }

  /** A sorted buffer too large to store. */
  boolean isVirtual(int buffer) {
    return buffers.get(buffer) instanceof Map;
  }

  List<?> values(int buffer) {
    if (!isVirtual(buffer)) {
      return (List<?>) buffers.get(buffer);
    }
    Map<?, ?> virtual = (Map<?, ?>) buffers.get(buffer);
    double run = (Double) virtual.get("run");
    return new VirtualList<>(
        ((Double) virtual.get("length")).intValue(), at -> Math.floor(at / run));
  }

  boolean holdsIndexes(int buffer) {
    Range last = ranges.get(ranges.size() - 1);
    return last.buffer() == buffer && last.name().equals("indexes");
  }
}
