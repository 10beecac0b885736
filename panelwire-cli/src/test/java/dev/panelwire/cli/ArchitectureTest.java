package dev.panelwire.cli;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/**
 * The rules between modules; {@link HiddenPackagesTest} has those inside one. Any {@code
 * dev.panelwire.NAME} that is neither core's nor a tool's counts as a device, so a new one is held
 * to them as soon as this module depends on it.
 */
class ArchitectureTest {
  private static final Pattern PACKAGE =
      Pattern.compile("dev\\.panelwire\\.(\\w+)(?:\\.(\\w+))?.*");
  private static final Set<String> SEE_ALL = Set.of("cli", "simulator", "examples", "benchmarks");
  private static final Set<String> TEST_TOOLS = Set.of("testkit", "testing");

  static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.panelwire");

  /** The names after {@code dev.panelwire} that core's own classes use. */
  private static final Set<String> CORE =
      CLASSES.stream()
          .filter(
              type ->
                  type.getSource().orElseThrow().getUri().toString().contains("/panelwire-core/"))
          .map(type -> part(type, 1))
          .collect(Collectors.toSet());

  @Test
  void theDevicesAndTheirPackagesAreFound() {
    assertThat(
            CLASSES.stream()
                .filter(type -> isDevice(type))
                .map(type -> part(type, 1) + "." + part(type, 2)))
        .contains("cy327.", "cy327.fake", "cy327.protocol");
  }

  @Test
  void onlyApplicationsDependOnMoreThanCore() {
    assertThat(
            dependencies(
                (from, to) ->
                    !SEE_ALL.contains(part(from, 1))
                        && !isCore(to)
                        && !part(from, 1).equals(part(to, 1))))
        .isEmpty();
  }

  @Test
  void theCommandLineAndSimulatorKnowNoDeviceButTheRing() {
    assertThat(
            dependencies(
                (from, to) ->
                    Set.of("cli", "simulator").contains(part(from, 1))
                        && isDevice(to)
                        && !part(to, 1).equals("cy233")))
        .isEmpty();
  }

  @Test
  void aFakeSharesOnlyTheReadingsWithItsDriver() {
    assertThat(
            dependencies(
                (from, to) ->
                    isDevice(from)
                        && isFake(from)
                        && isDevice(to)
                        && !isFake(to)
                        && !isReading(to)
                        && !part(to, 2).equals("pins")))
        .isEmpty();
  }

  @Test
  void noDriverUsesAFake() {
    assertThat(
            dependencies(
                (from, to) ->
                    isDevice(from)
                        && !isFake(from)
                        && !from.getPackageName().endsWith(".internal.provider")
                        && isFake(to)))
        .isEmpty();
  }

  @Test
  void aProtocolDoesNoInputOrOutput() {
    noClasses()
        .that()
        .resideInAPackage("dev.panelwire.*.protocol..")
        .should()
        .dependOnClassesThat(
            resideInAnyPackage("java.io..", "java.net..", "java.nio.file..", "java.nio.channels..")
                .and(
                    describe(
                        "are not in memory",
                        type -> !type.getName().matches(".*\\.(ByteArray.*|Serial.*)")))
                .or(
                    describe(
                        "wait or reach a link",
                        type ->
                            type.getName()
                                .matches(
                                    "java\\.lang\\.Thread|dev\\.panelwire\\.(Links?|Clock"
                                        + "|driver\\.(Connection|Pacer)|internal\\.time\\.\\w+)(\\$.*)?"))))
        .check(CLASSES);
  }

  @Test
  void devicesUseNoLibraryButLoggingAndNullness() {
    classes()
        .that(describe("belong to a device", ArchitectureTest::isDevice))
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "", "java..", "javax..", "dev.panelwire..", "org.slf4j", "org.jspecify..")
        .check(CLASSES);
  }

  /** Describes each dependency between two of our classes that matches. */
  static List<String> dependencies(BiPredicate<JavaClass, JavaClass> matches) {
    return CLASSES.stream()
        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
        .filter(
            use -> matches.test(use.getOriginClass(), use.getTargetClass().getBaseComponentType()))
        .map(use -> use.getDescription())
        .toList();
  }

  /** Returns the first or second name after {@code dev.panelwire}, or "" if there is none. */
  private static String part(JavaClass type, int index) {
    Matcher match = PACKAGE.matcher(type.getPackageName());
    return match.matches() && match.group(index) != null ? match.group(index) : "";
  }

  /** The JDK and libraries count as core here. */
  private static boolean isCore(JavaClass type) {
    return CORE.contains(part(type, 1));
  }

  private static boolean isDevice(JavaClass type) {
    return !isCore(type) && !SEE_ALL.contains(part(type, 1)) && !TEST_TOOLS.contains(part(type, 1));
  }

  private static boolean isFake(JavaClass type) {
    return part(type, 1).equals("fake") || part(type, 2).equals("fake");
  }

  private static boolean isReading(JavaClass type) {
    return type.isEnum() && type.getSimpleName().endsWith("Reading");
  }
}
