package seqspeckit;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import seqspeckit.Algorithm.Procedure;
import seqspeckit.Algorithm.Query;

/**
 * The Java kit: binds a library's algorithms to seqspec. It needs Java 17 and Gson 2.10.
 *
 * <pre>{@code
 * var adapter = new Adapter("my-lib", "1.0");
 * adapter.bind(SORT, args -> MyLib.sort(args.range(), args.order()));
 * adapter.serve();
 * }</pre>
 */
public final class Adapter {
  private final String name;
  private final String version;
  private final List<Binding<?, ?>> bindings = new ArrayList<>();

  /** The version may be null. */
  public Adapter(String name, String version) {
    this.name = name;
    this.version = version;
  }

  /** Offers an algorithm on lists that see every access. */
  public <E> Binding<List<E>, E> bind(Procedure<E> algorithm, Consumer<Arguments<List<E>, E>> run) {
    return add(Binding.onLists(algorithm, returningNull(run)));
  }

  /** Offers an algorithm that has a result, on lists that see every access. */
  public <E, T> Binding<List<E>, E> bind(
      Query<E, T> algorithm, Function<Arguments<List<E>, E>, T> run) {
    return add(Binding.onLists(algorithm, run));
  }

  /** Offers an algorithm on one of the kinds in {@link Real}. */
  public <R, E> Binding<R, E> bind(
      Procedure<?> algorithm, Kind<R, E> kind, Consumer<Arguments<R, E>> run) {
    return add(new Binding<>(algorithm, kind, List.of(), returningNull(run)));
  }

  /** Offers an algorithm that has a result, on one of the kinds in {@link Real}. */
  public <R, E, T> Binding<R, E> bind(
      Query<?, T> algorithm, Kind<R, E> kind, Function<Arguments<R, E>, T> run) {
    return add(new Binding<>(algorithm, kind, List.of(), run));
  }

  /** Answers calls on standard input and output, until the input ends. */
  public void serve() throws IOException {
    var overloads = new HashMap<String, Overload<?, ?>>();
    var entries = new LinkedHashMap<String, List<Object>>();
    List<Overload<?, ?>> all = new ArrayList<>();
    bindings.forEach(binding -> all.addAll(binding.overloads()));
    for (Overload<?, ?> overload : all) {
      String algorithm = overload.algorithm().name;
      overloads.put(algorithm + "@" + overload.label(), overload);
      entries.computeIfAbsent(algorithm, absent -> new ArrayList<>()).add(overload.entry(all));
    }
    var gson = new Gson();
    var input = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    for (String line = input.readLine(); line != null; line = input.readLine()) {
      Call call = gson.fromJson(line, Call.class);
      Object reply =
          call.algorithm() == null
              ? greeting(entries)
              : overloads.get(call.algorithm() + "@" + call.label()).observe(call);
      System.out.write((gson.toJson(reply) + "\n").getBytes(UTF_8));
      System.out.flush();
    }
  }

  private Map<String, Object> greeting(Object algorithms) {
    var realRanges = Map.of("option", "bind(ALGORITHM, Real.INTS, ...)", "kinds", Real.NAMES);
    Map<String, Object> greeting =
        new HashMap<>(Map.of("protocol", 1, "algorithms", algorithms, "realRanges", realRanges));
    greeting.put("kit", "java");
    greeting.put("locatesOn", Location.tellOnSignal());
    greeting.put("name", name);
    greeting.put("version", version);
    return greeting;
  }

  private <R, E> Binding<R, E> add(Binding<R, E> binding) {
    bindings.add(binding);
    return binding;
  }

  private static <A> Function<A, Object> returningNull(Consumer<A> run) {
    return args -> {
      run.accept(args);
      return null;
    };
  }
}
