package seqspeckit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/** A binding on one kind of range. */
record Overload<R, E>(
    Algorithm<?> algorithm,
    Kind<R, E> kind,
    Map<String, Object> options,
    Function<Arguments<R, E>, ?> run) {

  String label() {
    String given = givenLabel();
    if (!kind.isReal()) {
      return given;
    }
    return given == null ? kind.name : given + ":" + kind.name;
  }

  /** What the handshake says of it. */
  Map<String, Object> entry(List<Overload<?, ?>> all) {
    Codec<E> codec = kind.codec;
    var entry = new HashMap<String, Object>(Map.of("exceptions", true, "nested", true));
    entry.put("adversary", codec.hasIdentity());
    entry.put("throwingElements", codec.hasIdentity());
    entry.put("signedZeros", options.getOrDefault("fractions", true));
    entry.putAll(Map.of("huge", !kind.isReal(), "longest", Integer.MAX_VALUE));
    entry.putAll(options);
    if (!kind.isReal()) {
      return entry;
    }
    var real = new HashMap<>(codec.description());
    real.putAll(Map.of("name", kind.name, "whole", kind.isWhole, "sole", isSole(all)));
    real.put("of", givenLabel());
    entry.putAll(Map.of("label", label(), "real", real, "weakest", "random-access"));
    if (!codec.hasIdentity()) {
      entry.put("lacks", List.of("adversary", "throwingElements", "mixedTypes"));
    }
    return entry;
  }

  Map<String, Object> observe(Call call) {
    return new Session<>(this, call).observe();
  }

  private String givenLabel() {
    return Objects.toString(options.get("label"), null);
  }

  /**
   * Of the bindings under one label, the first gets every scenario if none is for checked lists.
   */
  private boolean isSole(List<Overload<?, ?>> all) {
    var alike =
        all.stream()
            .filter(other -> other.algorithm == algorithm)
            .filter(other -> Objects.equals(other.givenLabel(), givenLabel()))
            .toList();
    return alike.get(0) == this && alike.stream().allMatch(other -> other.kind.isReal());
  }
}
