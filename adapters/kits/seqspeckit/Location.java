package seqspeckit;

import com.google.gson.Gson;
import java.io.File;
import java.util.Arrays;
import java.util.List;

/** A line of the library's source. */
record Location(String file, int line) {
  /** Where to look for a class's file. seqspec names the directories that it compiled from. */
  private static final List<String> ROOTS =
      List.of(
          System.getProperty(
                  "seqspec.sources",
                  String.join(File.pathSeparator, "src/main/java", "src/test/java", "src"))
              .split(File.pathSeparator));

  static Location current() {
    return in(new Throwable().getStackTrace());
  }

  /** The innermost line of the call that is not the kit's, and if possible not the JDK's. */
  static Location in(StackTraceElement[] frames) {
    StackTraceElement fallback = null;
    for (StackTraceElement frame : frames) {
      if (isSession(frame)) {
        break;
      }
      if (frame.getClassName().startsWith("seqspeckit.")
          || frame.getFileName() == null
          || frame.getLineNumber() < 1) {
        continue;
      }
      String module = frame.getModuleName();
      if (module == null || !(module.startsWith("java.") || module.startsWith("jdk."))) {
        return of(frame);
      }
      fallback = fallback == null ? frame : fallback;
    }
    return fallback == null ? null : of(fallback);
  }

  /** Returns the signal on which the process says where this thread is. It is sent after a hang. */
  static String tellOnSignal() {
    Thread serving = Thread.currentThread();
    Runnable tell =
        () -> {
          StackTraceElement[] frames = serving.getStackTrace();
          if (Arrays.stream(frames).anyMatch(Location::isSession)) {
            System.err.println("\nseqspec-location " + new Gson().toJson(in(frames)));
          }
        };
    Runtime.getRuntime().addShutdownHook(new Thread(tell));
    return "SIGTERM";
  }

  private static boolean isSession(StackTraceElement frame) {
    return frame.getClassName().equals(Session.class.getName());
  }

  private static Location of(StackTraceElement frame) {
    String name = frame.getClassName();
    String path = name.substring(0, name.lastIndexOf('.') + 1).replace('.', '/');
    String file = path + frame.getFileName();
    var found = ROOTS.stream().map(root -> new File(root, file)).filter(File::isFile).findFirst();
    return new Location(found.map(File::getPath).orElse(file), frame.getLineNumber());
  }
}
