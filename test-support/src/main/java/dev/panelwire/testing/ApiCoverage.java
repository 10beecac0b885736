package dev.panelwire.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaCodeUnitAccess;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Checks, from its bytecode, that a test class calls every public method of a driver. */
public final class ApiCoverage {
  private ApiCoverage() {}

  /**
   * Fails for each method of the driver, or of a handle that it leads to, that is neither called
   * nor left out with a reason; and for each reason that is not needed.
   *
   * @param leftOut reasons, by {@code Type.method} for all overloads or {@code
   *     Type.method(int,String)} for one; the type is the one that declares the method
   */
  public static void assertCallsAll(Class<?> caller, Class<?> driver, Map<String, String> leftOut) {
    List<JavaCodeUnitAccess<?>> calls =
        new ClassFileImporter()
            .importClasses(caller.getNestHost().getNestMembers()).stream()
                .<JavaCodeUnitAccess<?>>flatMap(type -> type.getCodeUnitAccessesFromSelf().stream())
                .toList();
    Set<String> missing = new TreeSet<>();
    Set<String> unneeded = new TreeSet<>(leftOut.keySet());
    for (Method method : methodsFrom(driver)) {
      if (calls.stream().noneMatch(call -> reaches(call, method))) {
        String name = method.getDeclaringClass().getSimpleName() + "." + method.getName();
        String overload =
            Stream.of(method.getParameterTypes())
                .map(Class::getSimpleName)
                .collect(Collectors.joining(",", name + "(", ")"));
        String key = leftOut.containsKey(overload) ? overload : name;
        unneeded.remove(key);
        if (leftOut.getOrDefault(key, "").isBlank()) {
          missing.add(overload);
        }
      }
    }
    assertThat(missing).as("methods that %s does not call", caller.getSimpleName()).isEmpty();
    assertThat(unneeded).as("reasons for methods that are called, or do not exist").isEmpty();
  }

  private static boolean reaches(JavaCodeUnitAccess<?> call, Method method) {
    return call.getName().equals(method.getName())
        && call.getTargetOwner().isAssignableTo(method.getDeclaringClass().getName())
        && call.getTarget().getRawParameterTypes().stream()
            .map(JavaClass::getName)
            .toList()
            .equals(Stream.of(method.getParameterTypes()).map(Class::getName).toList());
  }

  /** Returns the instance methods of the driver and of the handles in its package. */
  private static Set<Method> methodsFrom(Class<?> driver) {
    Set<Class<?>> seen = new HashSet<>(Set.of(driver));
    Deque<Class<?>> waiting = new ArrayDeque<>(seen);
    Set<Method> methods = new HashSet<>();
    while (!waiting.isEmpty()) {
      for (Method method : waiting.remove().getMethods()) {
        if (method.getDeclaringClass().getPackage().equals(driver.getPackage())
            && !Modifier.isStatic(method.getModifiers())
            && !method.isBridge()
            && !overridesObject(method)) {
          methods.add(method);
          Class<?> result = method.getReturnType();
          if (driver.getPackage().equals(result.getPackage())
              && !result.isEnum()
              && !result.isRecord()
              && seen.add(result)) {
            waiting.add(result);
          }
        }
      }
    }
    return methods;
  }

  private static boolean overridesObject(Method method) {
    return Stream.of(Object.class.getMethods())
        .anyMatch(
            own ->
                own.getName().equals(method.getName())
                    && Arrays.equals(own.getParameterTypes(), method.getParameterTypes()));
  }
}
