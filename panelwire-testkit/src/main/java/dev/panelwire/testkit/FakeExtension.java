package dev.panelwire.testkit;

import dev.panelwire.fake.FakeDevice;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolutionException;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;
import org.junit.jupiter.params.ParameterInfo;
import org.junit.platform.commons.support.AnnotationSupport;
import org.junit.platform.commons.support.HierarchyTraversalMode;
import org.junit.platform.commons.support.ReflectionSupport;

/**
 * Supplies fakes, and fails a test in which any of them records a violation.
 *
 * <pre>
 * &#64;ExtendWith(FakeExtension.class)
 * class PanelTest {
 *   &#64;Test
 *   void greets(FakeCy327 fake) { ... }
 * }
 * </pre>
 *
 * <p>A parameter of a fake's type gets a new one with its default setup; the constructor, {@code
 * BeforeEach} and {@code AfterEach} methods of that test get the same one (the constructor from
 * JUnit 5.12). Fakes in the test's fields, among a parameterized test's arguments, and given to
 * {@link Fakes#watch} are checked too. One that a {@code BeforeAll} method takes or watches is
 * checked after each test of the class.
 */
public final class FakeExtension
    implements ParameterResolver, InvocationInterceptor, AfterEachCallback {
  private static final ExtensionContext.Namespace NAMESPACE =
      ExtensionContext.Namespace.create(FakeExtension.class);

  /** For JUnit. */
  public FakeExtension() {}

  @Override
  public ExtensionContextScope getTestInstantiationExtensionContextScope(ExtensionContext root) {
    return ExtensionContextScope.TEST_METHOD;
  }

  @Override
  public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
    Class<?> type = parameter.getParameter().getType();
    return type == Fakes.class
        || (FakeDevice.class.isAssignableFrom(type) && !comesFromSource(parameter, context));
  }

  /** JUnit refuses a parameter that both we and a parameterized test's source offer. */
  private static boolean comesFromSource(ParameterContext parameter, ExtensionContext context) {
    try {
      ParameterInfo source = ParameterInfo.get(context);
      return source != null
          && parameter.getDeclaringExecutable().equals(source.getDeclarations().getSourceElement())
          && parameter.getIndex() < source.getArguments().size();
    } catch (LinkageError e) {
      return false; // junit-jupiter-params is absent, or older than 5.14.
    }
  }

  @Override
  public void interceptTestTemplateMethod(
      Invocation<Void> invocation,
      ReflectiveInvocationContext<Method> call,
      ExtensionContext context)
      throws Throwable {
    for (Object argument : call.getArguments()) {
      if (argument instanceof FakeDevice fake) {
        fakes(context).watch(fake);
      }
    }
    invocation.proceed();
  }

  @Override
  public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
    Class<?> type = parameter.getParameter().getType();
    if (type == Fakes.class) {
      return fakes(context);
    }
    if (parameter.getDeclaringExecutable() instanceof Constructor
        && context.getTestMethod().isEmpty()) {
      // Before 5.12, JUnit does not say which test an instance is for. No two may share a fake.
      return fakes(context).watch(create(type));
    }
    long earlier =
        Arrays.stream(
                parameter.getDeclaringExecutable().getParameterTypes(), 0, parameter.getIndex())
            .filter(type::equals)
            .count();
    return fakes(context).supply(type.getName() + " " + earlier, () -> create(type));
  }

  private static FakeDevice create(Class<?> type) {
    try {
      return (FakeDevice) type.getConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new ParameterResolutionException(
          type.getSimpleName() + " has no default setup: build one and give it to Fakes.watch", e);
    }
  }

  @Override
  public void afterEach(ExtensionContext context) throws Exception {
    Fakes fakes = fakes(context);
    for (var outer = context.getParent(); outer.isPresent(); outer = outer.get().getParent()) {
      fakes(outer.get()).all().forEach(fakes::watch);
    }
    for (Object test : context.getRequiredTestInstances().getAllInstances()) {
      List<Field> fields =
          ReflectionSupport.findFields(
              test.getClass(),
              field -> FakeDevice.class.isAssignableFrom(field.getType()),
              HierarchyTraversalMode.TOP_DOWN);
      for (Field field : fields) {
        if (ReflectionSupport.tryToReadFieldValue(field, test).get() instanceof FakeDevice fake) {
          fakes.watch(fake);
        }
      }
    }
    context.getExecutionException().ifPresent(failure -> addMissedPresses(failure, fakes));
    List<FakeDevice> guilty = fakes.all().stream().filter(f -> !f.violations().isEmpty()).toList();
    String report =
        guilty.stream()
            .map(fake -> Report.violations(fake) + Report.lastCommands(fake))
            .collect(Collectors.joining("\n"));
    guilty.forEach(FakeDevice::clearRecords); // A shared fake must not fail the next test too.
    if (!guilty.isEmpty() && !allowsViolations(context)) {
      throw new AssertionError(report);
    }
  }

  /** A press in the wrong key mode fails no test by itself, but may be why one failed. */
  private static void addMissedPresses(Throwable failure, Fakes fakes) {
    for (FakeDevice fake : fakes.all()) {
      String missed = Report.missedPresses(fake);
      if (!missed.isEmpty() && !String.valueOf(failure.getMessage()).contains(missed)) {
        failure.addSuppressed(new AssertionError(missed));
      }
    }
  }

  private static boolean allowsViolations(ExtensionContext context) {
    Optional<ExtensionContext> parent = context.getParent();
    return AnnotationSupport.isAnnotated(context.getElement(), AllowViolations.class)
        || (parent.isPresent() && allowsViolations(parent.get()));
  }

  private static Fakes fakes(ExtensionContext context) {
    // Keyed by the test, since a store also answers for its parents.
    return context
        .getStore(NAMESPACE)
        .getOrComputeIfAbsent(context.getUniqueId(), key -> new Fakes(), Fakes.class);
  }
}
