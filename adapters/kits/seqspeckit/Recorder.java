package seqspeckit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Counts and traces what one call does to its arguments. */
final class Recorder {
  /** Unwinds a call that has done wrong. It is no Exception, so that few handlers catch it. */
  static final class Stop extends Error {
    private static final long serialVersionUID = 1;

    Stop() {
      super("seqspec stopped this call", null, false, false);
    }
  }

  long comparisons;
  long threeWay;
  long keys;
  long secondCalls;
  long reads;
  long writes;

  /** The most reads, or writes, in a row. */
  long held;

  final Map<String, List<Integer>> traces = new HashMap<>();
  final List<Map<String, String>> violations = new ArrayList<>();

  /** Where the call was first stopped. */
  Location location;

  private final Map<String, Integer> traceLimits;
  private long fuel;

  /** The reads in a row up to now, or the writes as a negative number. */
  private long row;

  Recorder(Call call) {
    fuel = call.budget();
    traceLimits = call.trace() == null ? Map.of() : call.trace();
    traceLimits.keySet().forEach(name -> traces.put(name, new ArrayList<>()));
  }

  boolean isOverBudget() {
    return fuel < 0;
  }

  /** Pays for anything but an access. */
  void use() {
    spend(0);
  }

  void read(int place) {
    spend(Math.max(row, 0) + 1);
    reads++;
    trace("read", place);
  }

  void wrote(int place) {
    spend(Math.min(row, 0) - 1);
    writes++;
    trace("written", place);
  }

  void trace(String name, int id) {
    List<Integer> ids = traces.get(name);
    if (ids != null && ids.size() < traceLimits.get(name)) {
      ids.add(id);
    }
  }

  /** Notes the violation, and returns what to throw. */
  Stop violation(String kind, String message) {
    if (violations.isEmpty()) {
      violations.add(Map.of("kind", kind, "message", message));
    }
    return stop();
  }

  private Stop stop() {
    if (location == null) {
      location = Location.current();
    }
    return new Stop();
  }

  private void spend(long newRow) {
    if (--fuel < 0) {
      throw stop();
    }
    row = newRow;
    held = Math.max(held, Math.abs(row));
  }
}
