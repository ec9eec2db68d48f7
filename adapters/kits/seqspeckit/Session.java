package seqspeckit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One call: its arguments, and what happens to them. */
final class Session<R, E> {
  private final Overload<R, E> overload;
  private final Call call;
  private final Codec<E> codec;
  private final Recorder recorder;
  private final Caller caller;
  private final List<Kind.Buffer<R>> buffers = new ArrayList<>();
  private final Map<String, R> ranges = new LinkedHashMap<>();
  private final Map<String, Object> reply = new HashMap<>();

  Session(Overload<R, E> overload, Call call) {
    this.overload = overload;
    this.call = call;
    codec = overload.kind().codec;
    recorder = new Recorder(call);
    caller = new Caller(call, recorder, codec, this::nest);
    for (int at = 0; at < call.buffers().size(); at++) {
      buffers.add(call.holdsIndexes(at) ? null : hold(at));
    }
    for (Call.Range range : call.ranges()) {
      if (!call.holdsIndexes(range.buffer())) {
        ranges.put(range.name(), buffers.get(range.buffer()).range().apply(range));
      }
    }
    if (ranges.get("range") instanceof CheckedList<?> list) {
      list.shrinks = overload.algorithm().shrinks;
    }
  }

  Map<String, Object> observe() {
    run();
    reply.put("id", call.id());
    if (recorder.location != null) {
      reply.put("location", recorder.location);
    }
    if (recorder.isOverBudget()) {
      reply.put("failure", Map.of("kind", "budget"));
    }
    if (caller.thrown != null) {
      reply.putIfAbsent("exception", "lost");
    }
    if (caller.adversary != null) {
      reply.put("frozen", caller.adversary.values);
    }
    List<Object[]> left = new ArrayList<>();
    for (int at = 0; at < buffers.size(); at++) {
      left.add(call.holdsIndexes(at) || call.isVirtual(at) ? null : contents(at));
    }
    reply.put(codec.hasIdentity() ? "origins" : "after", left);
    reportCounts();
    return reply;
  }

  private void run() {
    try {
      Object returned = overload.run().apply(new Arguments<>(call, ranges, codec, caller));
      overload.algorithm().result.report(returned, codec, call, reply);
    } catch (Recorder.Stop stop) {
      // The recorder knows why.
    } catch (Throwable thrown) {
      if (thrown == caller.thrown) {
        reply.put("exception", "propagated");
      } else {
        reply.put("failure", Map.of("kind", "threw", "message", "it threw " + thrown));
        reply.put("location", Location.in(thrown.getStackTrace()));
      }
    }
  }

  private void nest() {
    if (call.nested() != null) {
      reply.put("nested", overload.observe(call.nested()));
    }
  }

  private Kind.Buffer<R> hold(int buffer) {
    int firstId = call.firstIdOf(buffer);
    List<?> values = call.values(buffer);
    List<E> made = new VirtualList<>(values.size(), at -> element(firstId + at, values.get(at)));
    List<E> cells = call.isVirtual(buffer) ? made : new ArrayList<>(made);
    return overload.kind().holder.hold(cells, firstId, recorder);
  }

  private E element(int id, Object value) {
    boolean isNan = call.hasNans() && value.equals(0.0);
    return codec.encoder().encode(id, isNan ? Double.NaN : value, caller);
  }

  /** What is left in a buffer, or null if it is as it was. */
  private Object[] contents(int buffer) {
    List<?> given = call.values(buffer);
    Object[] cells = buffers.get(buffer).contents().get().toArray();
    if (overload.algorithm().shrinks && cells.length <= given.size()) {
      reply.put("length", cells.length);
    } else if (cells.length != given.size()) {
      recorder.violation("bounds", "it changed the length of a range to " + cells.length);
    }
    cells = Arrays.copyOf(cells, given.size());
    int firstId = call.firstIdOf(buffer);
    boolean isSame = true;
    for (int at = 0; at < cells.length; at++) {
      if (cells[at] instanceof Element element) {
        isSame &= element.id == firstId + at;
        cells[at] = element.id;
      } else {
        isSame &= given.get(at).equals(codec.decode(cells[at]));
        cells[at] = codec.hasIdentity() ? null : codec.report(cells[at], call);
      }
    }
    return isSame ? null : cells;
  }

  private void reportCounts() {
    Map<String, Long> counts = new HashMap<>();
    reply.put("counts", counts);
    if (call.predicate() != null || codec.hasIdentity()) {
      counts.putAll(
          Map.of(
              "comparisons",
              recorder.comparisons,
              "threeWay",
              recorder.threeWay,
              "keys",
              recorder.keys));
    }
    if (call.secondPredicate() != null) {
      counts.put("secondCalls", recorder.secondCalls);
    }
    if (!codec.hasIdentity()) {
      recorder.traces.remove("compared");
    }
    if (overload.kind().isReal()) {
      reply.put("compared", recorder.traces.get("compared"));
      // An empty list would claim that accesses were watched.
      reply.put("violations", recorder.violations.isEmpty() ? null : recorder.violations);
      return;
    }
    counts.putAll(
        Map.of("reads", recorder.reads, "writes", recorder.writes, "held", recorder.held));
    reply.putAll(recorder.traces);
    reply.put("violations", recorder.violations);
    if (call.ranges().stream().anyMatch(Session::isSinglePass)) {
      reply.put("consumed", call.ranges().stream().map(this::consumed).toList());
    }
  }

  private Integer consumed(Call.Range range) {
    return isSinglePass(range) ? ((CheckedList<?>) ranges.get(range.name())).consumed : null;
  }

  private static boolean isSinglePass(Call.Range range) {
    return range.category().equals("input");
  }
}
