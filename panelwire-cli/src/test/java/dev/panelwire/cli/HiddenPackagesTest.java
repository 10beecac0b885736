package dev.panelwire.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaModifier;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The shape of the packages that no module exports, as docs/architecture.md draws it. */
class HiddenPackagesTest {
  /** A device's hidden packages. Each may use only those after it. */
  private static final List<String> DEVICE_ORDER =
      List.of("lifecycle", "keys", "motion", "planning", "wire", "state");

  /** Core's hidden packages, and the kit among them. Each may use only those after it. */
  private static final List<String> CORE_ORDER =
      List.of(
          "probe",
          "provider",
          "cybernetic",
          "glyph",
          "dots",
          "driver",
          "press",
          "log",
          "port",
          "serial",
          "nativecode",
          "link",
          "recovery",
          "lock",
          "delay",
          "time",
          "font",
          "text",
          "check");

  private static final Pattern DEVICE_PACKAGE =
      Pattern.compile("(dev\\.panelwire\\.\\w.*)\\.internal\\.(\\w+)");
  private static final Pattern CORE_PACKAGE =
      Pattern.compile("dev\\.panelwire\\.(?:internal\\.(\\w+)|(driver|serial))");

  @Test
  void everyDeviceUsesTheSameNames() {
    assertThat(ArchitectureTest.CLASSES.stream().map(type -> job(type)).distinct())
        .containsAll(DEVICE_ORDER)
        .allMatch(job -> DEVICE_ORDER.contains(job) || job.matches("provider|"));
  }

  @Test
  void aDevicesHiddenPackagesAreUsedInOneDirection() {
    assertThat(
            ArchitectureTest.dependencies(
                (from, to) ->
                    isInsideDriver(from)
                        && tree(from).equals(tree(to))
                        && DEVICE_ORDER.indexOf(job(to)) < DEVICE_ORDER.indexOf(job(from))))
        .isEmpty();
  }

  @Test
  void coresHiddenPackagesAreUsedInOneDirection() {
    assertThat(ArchitectureTest.CLASSES.stream().map(type -> coreJob(type)).distinct())
        .allMatch(job -> job.isEmpty() || CORE_ORDER.contains(job));
    assertThat(
            ArchitectureTest.dependencies(
                (from, to) ->
                    !coreJob(to).isEmpty()
                        && !from.reflect().isSealed() // It has to name its one implementation.
                        && CORE_ORDER.indexOf(coreJob(to)) < CORE_ORDER.indexOf(coreJob(from))))
        .isEmpty();
  }

  /** A handle is a class of the exported package that holds something hidden. */
  @Test
  void aHiddenPackageUsesNoHandle() {
    assertThat(
            ArchitectureTest.dependencies(
                (from, to) ->
                    isInsideDriver(from)
                        && to.getPackageName().equals(tree(from))
                        && to.getAllFields().stream()
                            .anyMatch(field -> isInsideDriver(field.getRawType()))))
        .isEmpty();
  }

  @Test
  void nothingUsesAProviderButTheServiceLoader() {
    assertThat(
            ArchitectureTest.dependencies(
                (from, to) -> job(to).equals("provider") && !job(from).equals("provider")))
        .isEmpty();
  }

  @Test
  void theFieldsOfADriversInsidesArePrivate() {
    assertThat(
            ArchitectureTest.CLASSES.stream()
                .filter(type -> isInsideDriver(type) && !type.isNestedClass())
                .flatMap(type -> type.getFields().stream())
                .filter(
                    field ->
                        Set.of(JavaModifier.PRIVATE, JavaModifier.STATIC, JavaModifier.SYNTHETIC)
                            .stream()
                            .noneMatch(field.getModifiers()::contains))
                .map(field -> field.getFullName()))
        .isEmpty();
  }

  @Test
  void noClassInsideADriverIsPartOfACycle() {
    Map<String, Set<String>> uses = new HashMap<>();
    for (JavaClass type : ArchitectureTest.CLASSES) {
      for (var use : type.getDirectDependenciesFromSelf()) {
        JavaClass target = use.getTargetClass().getBaseComponentType();
        if (isInsideDriver(type) && isInsideDriver(target) && !file(type).equals(file(target))) {
          uses.computeIfAbsent(file(type), key -> new TreeSet<>()).add(file(target));
        }
      }
    }
    assertThat(uses).isNotEmpty();
    assertThat(uses.keySet().stream().filter(name -> reachedFrom(name, uses).contains(name)))
        .isEmpty();
  }

  private static Set<String> reachedFrom(String name, Map<String, Set<String>> uses) {
    Set<String> reached = new TreeSet<>();
    Deque<String> waiting = new ArrayDeque<>(List.of(name));
    while (!waiting.isEmpty()) {
      uses.getOrDefault(waiting.pop(), Set.of()).stream()
          .filter(reached::add)
          .forEach(waiting::push);
    }
    return reached;
  }

  private static String file(JavaClass type) {
    return type.getName().replaceFirst("\\$.*", "");
  }

  private static boolean isInsideDriver(JavaClass type) {
    return DEVICE_ORDER.contains(job(type));
  }

  /** Returns the last name of a device's hidden package, or "" for any other package. */
  private static String job(JavaClass type) {
    Matcher match = DEVICE_PACKAGE.matcher(type.getPackageName());
    return match.matches() ? match.group(2) : "";
  }

  /** Returns what comes before {@code .internal}, or "". */
  private static String tree(JavaClass type) {
    Matcher match = DEVICE_PACKAGE.matcher(type.getPackageName());
    return match.matches() ? match.group(1) : "";
  }

  private static String coreJob(JavaClass type) {
    Matcher match = CORE_PACKAGE.matcher(type.getPackageName());
    return match.matches() ? match.group(match.group(1) == null ? 2 : 1) : "";
  }
}
