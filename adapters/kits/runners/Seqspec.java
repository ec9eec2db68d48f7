package seqspec;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/** Runs seqspec from JUnit 5, and needs nothing else. */
public final class Seqspec {
  private static final String MAIN = "node_modules/seqspec/dist/harness/cli/main.js";
  private static final String MISSING = "seqspec is not installed: run npm install";

  private Seqspec() {}

  /**
   * A test of each algorithm, for a method with {@code @TestFactory}. It takes the flags of {@code
   * seqspec run}. Without seqspec it is skipped, unless the variable CI is set.
   */
  public static Stream<DynamicTest> tests(String... flags) throws Exception {
    List<String> command = new ArrayList<>(command());
    if (command.isEmpty()) {
      assumeTrue(!System.getenv().getOrDefault("CI", "").isEmpty(), MISSING);
      fail(MISSING);
    }
    command.add("run");
    command.addAll(List.of(flags));
    return run(command, "--list")
        .lines()
        .map(name -> dynamicTest(name, () -> run(command, "--algorithm", name)));
  }

  private static List<String> command() {
    for (Path at = Path.of("").toAbsolutePath(); at != null; at = at.getParent()) {
      if (Files.exists(at.resolve(MAIN))) {
        return List.of("node", at.resolve(MAIN).toString());
      }
    }
    String name = File.separatorChar == '/' ? "seqspec" : "seqspec.cmd";
    // Unlike the map of all variables, this also finds the Path of Windows.
    String path = System.getenv("PATH");
    return Stream.of((path == null ? "" : path).split(File.pathSeparator))
        .map(directory -> new File(directory, name))
        .filter(file -> file.isFile() && file.canExecute())
        .map(File::getPath)
        .limit(1)
        .toList();
  }

  private static String run(List<String> command, String... more)
      throws IOException, InterruptedException {
    Path errors = Files.createTempFile("seqspec", ".txt");
    try {
      var builder = new ProcessBuilder(Stream.concat(command.stream(), Stream.of(more)).toList());
      // The adapter is to see the classes that the tests do.
      String classes = System.getProperty("java.class.path");
      String modules = System.getProperty("jdk.module.path", "");
      builder.environment().put("CLASSPATH", classes + File.pathSeparator + modules);
      builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
      Process process = builder.redirectError(errors.toFile()).start();
      String output = new String(process.getInputStream().readAllBytes(), UTF_8);
      if (process.waitFor() != 0) {
        fail("\n" + output + new String(Files.readAllBytes(errors), UTF_8));
      }
      return output;
    } finally {
      Files.delete(errors);
    }
  }
}
