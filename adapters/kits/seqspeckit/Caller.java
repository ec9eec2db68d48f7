package seqspeckit;

/** Evaluates the functions of one call: counts their uses, and throws or nests as the call asks. */
final class Caller {
  /** What the predicate threw, once it has. */
  RuntimeException thrown;

  final Adversary adversary;

  private final Call call;
  private final Recorder recorder;
  private final Codec<?> codec;
  private final Runnable nest;

  Caller(Call call, Recorder recorder, Codec<?> codec, Runnable nest) {
    this.call = call;
    this.recorder = recorder;
    this.codec = codec;
    this.nest = nest;
    adversary =
        call.adversary() == null ? null : new Adversary(call.values(0).size(), call.adversary());
  }

  boolean isDefaultForm() {
    return call.predicate() == null;
  }

  boolean holds(Recipe recipe, Object x, Object y) {
    if (adversary != null || call.disorder() != null) {
      return evaluate(recipe, x, y) < 0;
    }
    count(recipe);
    if (call.mixed() && call.ranges().size() == 2 && !(isFrom(0, x) && isFrom(1, y))) {
      throw new ClassCastException("the predicate takes an element of a, then one of b");
    }
    return recipe.holds(open(x), open(y));
  }

  int compare(Recipe recipe, Object x, Object y) {
    recorder.threeWay++;
    return evaluate(recipe, x, y);
  }

  /** Counts a use of the main function, or of the second. */
  void count(Recipe recipe) {
    recorder.use();
    if (recipe == call.secondPredicate()) {
      recorder.secondCalls++;
      return;
    }
    recorder.comparisons++;
    nest.run();
    if (recorder.comparisons == call.throwOn()) {
      thrown = new RuntimeException("the predicate throws, as the scenario asks");
      throw thrown;
    }
  }

  /** A hash table hides comparisons, as a key function does. */
  void countKey() {
    recorder.use();
    recorder.keys++;
    recorder.traces.remove("compared");
  }

  Object open(Object argument) {
    Object value = codec.decode(argument);
    if (value == null) {
      throw recorder.violation(
          "bounds", "it gave the predicate " + argument + ", which is no element");
    }
    if (argument instanceof Element element) {
      recorder.trace("compared", element.id);
    }
    return value;
  }

  private boolean isFrom(int range, Object argument) {
    return argument instanceof Element element && call.isFrom(range, element.id);
  }

  private int evaluate(Recipe recipe, Object x, Object y) {
    count(recipe);
    Object left = open(x);
    Object right = open(y);
    if (adversary != null) {
      return adversary.compare(recipe, ((Element) x).id, ((Element) y).id);
    }
    if (call.disorder() == null || isDefaultForm()) {
      return recipe.compare(left, right);
    }
    return disordered((Double) left, (Double) right);
  }

  private int disordered(double x, double y) {
    return switch (call.disorder()) {
      case "or-equal" -> x <= y ? -1 : 1;
      case "always" -> -1;
      case "cyclic" -> Math.floorMod((long) (x - y + 1), 3) - 1;
      case "fickle" -> ((int) (recorder.comparisons * 2654435761L) >>> 16) % 3 - 1;
      case "nan" -> x == 0 || y == 0 ? 0 : Double.compare(x, y);
      default -> Double.compare(x, y);
    };
  }
}
