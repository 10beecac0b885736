package dev.panelwire.interop.usb;

import dev.panelwire.cy327.Cy327;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.tools.ToolProvider;

/** The README's first example, compiled from the README's own text. */
public interface ReadmeExample {
  /** Runs it, with stand-ins for its opening, its printing and its wait for Enter. */
  void run(Function<String, Cy327> opener, Consumer<Object> printer, Callable<?> enter)
      throws Exception;

  /** Compiles it into a folder. */
  static void compile(Path folder) throws IOException {
    String code = Files.readString(Path.of("../README.md")).split("```(java)?", -1)[1];
    code = replace(code, "Cy327.open(", "opener.apply(");
    code = replace(code, "System.out.println(", "printer.accept(");
    code = replace(code, "System.in.read(", "enter.call(");
    String source =
        """
        import dev.panelwire.cy327.*;
        import java.util.concurrent.Callable;
        import java.util.function.*;

        public class Readme implements %s {
          public void run(Function<String, Cy327> opener, Consumer<Object> printer, Callable<?> enter)
              throws Exception {%s}
        }
        """
            .formatted(ReadmeExample.class.getName(), code);
    String file = Files.writeString(folder.resolve("Readme.java"), source).toString();
    if (ToolProvider.getSystemJavaCompiler()
            .run(null, null, null, "-encoding", "UTF-8", "-proc:none", file)
        != 0) {
      throw new IllegalStateException("the README's example does not compile");
    }
  }

  /** Loads what {@link #compile} made. */
  static ReadmeExample load(ClassLoader loader) throws ReflectiveOperationException {
    return loader
        .loadClass("Readme")
        .asSubclass(ReadmeExample.class)
        .getConstructor()
        .newInstance();
  }

  private static String replace(String code, String call, String standIn) {
    if (!code.contains(call)) {
      throw new IllegalStateException("the README's example has no " + call);
    }
    return code.replace(call, standIn);
  }
}
