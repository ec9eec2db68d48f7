package seqspeckit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * One bound function. Its methods set the options of the handshake.
 *
 * @param <R> the type of a range
 * @param <E> the type of an element
 */
public final class Binding<R, E> {
  private final Algorithm<?> algorithm;
  private final Function<Arguments<R, E>, ?> run;
  private final List<Kind<R, E>> kinds = new ArrayList<>();
  private final List<Kind<R, E>> realKinds;
  private final Map<String, Object> options = new HashMap<>();
  private final Map<String, String> differences = new HashMap<>();

  Binding(
      Algorithm<?> algorithm,
      Kind<R, E> kind,
      List<Kind<R, E>> realKinds,
      Function<Arguments<R, E>, ?> run) {
    this.algorithm = algorithm;
    this.run = run;
    this.realKinds = realKinds;
    kinds.add(kind);
  }

  static <E> Binding<List<E>, E> onLists(
      Algorithm<E> algorithm, Function<Arguments<List<E>, E>, ?> run) {
    Codec<E> codec = algorithm.codec;
    var realKinds = List.of(Real.arrayLists(codec), Real.linkedLists(codec));
    return new Binding<>(algorithm, CheckedList.kind(codec), realKinds, run);
  }

  /** Tells it from other bindings of the same algorithm. */
  public Binding<R, E> label(String label) {
    return option("label", label);
  }

  /** The library takes no function here. */
  public Binding<R, E> defaultFormOnly() {
    return option("forms", List.of("default"));
  }

  /** The library needs a function here. */
  public Binding<R, E> predicateFormOnly() {
    return option("forms", List.of("predicate"));
  }

  /** The weakest lists that it takes: "input", "forward" or "bidirectional". */
  public Binding<R, E> weakest(String category) {
    return option("weakest", category);
  }

  /** The library promises to survive a bad order. */
  public Binding<R, E> robust() {
    return option("robust", true);
  }

  /** Declares which of equal extremes it returns: "first" or "last". */
  public Binding<R, E> ties(String which) {
    return option("ties", which);
  }

  /** Declares preconditions: "non-empty", "middle-inside", "reflexive" or "equivalence". */
  public Binding<R, E> needs(String... preconditions) {
    return option("needs", preconditions);
  }

  /** Declares a promise that the library does not make. */
  public Binding<R, E> differs(String clause, String why) {
    differences.put(clause, why);
    return option("differs", differences);
  }

  /** Disowns what is the adapter's own doing: "comparisons", "reads", "writes" or "result". */
  public Binding<R, E> unobserved(String... what) {
    return option("unobserved", what);
  }

  /** A binding for lists also runs on ArrayList and LinkedList. */
  public Binding<R, E> realRanges() {
    realKinds.stream().filter(kind -> !kinds.contains(kind)).forEach(kinds::add);
    return this;
  }

  /** Any other option, such as {@code option("strings", false)}. */
  public Binding<R, E> option(String name, Object value) {
    options.put(name, value);
    return this;
  }

  List<Overload<R, E>> overloads() {
    return kinds.stream().map(kind -> new Overload<>(algorithm, kind, options, run)).toList();
  }
}
