package dev.panelwire.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import dev.panelwire.cy308.Cy308;
import dev.panelwire.cy308.fake.FakeCy308;
import dev.panelwire.cy327.Cy327;
import dev.panelwire.cy327.fake.FakeCy327;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.testkit.engine.EngineTestKit;
import org.junit.platform.testkit.engine.Events;

class FakeExtensionTest {
  private static final byte[] NONSENSE = {3, 'Q', 13};

  /** A user's tests, some of which must fail. Only the test below runs them. */
  @EnabledIf("launchedByUs")
  @ExtendWith(FakeExtension.class)
  static class Sample {
    private final FakeCy327 inField = new FakeCy327();

    static boolean launchedByUs(ExtensionContext context) {
      return context.getConfigurationParameter("sample").isPresent();
    }

    @BeforeEach
    void open(FakeCy308 fake) {
      assertThat(fake.receivedCount()).isZero();
      Cy308.open(fake.link()).show("set up");
    }

    @Test
    void sharesTheFirstWithBeforeEach(FakeCy308 first, FakeCy308 second) {
      assertThat(first.text()).isEqualTo("set up");
      assertThat(second.text()).isEmpty();
    }

    @Test
    void parameter(FakeCy327 fake) {
      fake.feed(NONSENSE);
    }

    @Test
    void field() {
      inField.feed(NONSENSE);
    }

    @Test
    void watched(Fakes fakes) {
      fakes.watch(FakeCy327.builder().bufferSize(8).build()).feed(NONSENSE);
    }

    static Stream<Arguments> ownFakes() {
      return Stream.of(
          arguments("clean", FakeCy327.builder().bufferSize(8).build()),
          arguments("dirty", FakeCy327.builder().bufferSize(8).build()));
    }

    @ParameterizedTest(name = "{0} argument")
    @MethodSource("ownFakes")
    void argument(String kind, FakeCy327 fromSource, FakeCy308 supplied) {
      assertThat(supplied.text()).isEqualTo("set up");
      if (kind.equals("dirty")) {
        fromSource.feed(NONSENSE);
      }
    }

    @Test
    @AllowViolations
    void allowed(FakeCy327 fake) {
      fake.feed(NONSENSE);
    }
  }

  /** One instance for all its tests, which keeps its fakes where the extension cannot see them. */
  @EnabledIf("dev.panelwire.testkit.FakeExtensionTest$Sample#launchedByUs")
  @ExtendWith(FakeExtension.class)
  @TestInstance(TestInstance.Lifecycle.PER_CLASS)
  static class Shared {
    private final List<FakeCy327> hidden = new ArrayList<>();

    Shared(FakeCy327 fake) {
      hidden.add(fake);
    }

    @BeforeAll
    void open(FakeCy327 fake, Fakes fakes) {
      hidden.add(fake);
      hidden.add(fakes.watch(new FakeCy327()));
    }

    @ParameterizedTest(name = "{0}")
    @ValueSource(ints = {0, 1, 2, 3})
    void spoils(int which) {
      hidden.stream().skip(which).limit(1).forEach(fake -> fake.feed(NONSENSE));
    }
  }

  @EnabledIf("dev.panelwire.testkit.FakeExtensionTest$Sample#launchedByUs")
  @ExtendWith(FakeExtension.class)
  static class WrongMode {
    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void presses(int expected, FakeCy327 fake) {
      List<Character> heard = new ArrayList<>();
      try (Cy327 lcd = Cy327.open(fake.link())) {
        lcd.asciiKeys().onPress(heard::add);
        fake.pressMatrixKey(3);
      }
      assertThat(heard).hasSize(expected);
    }
  }

  @Test
  void aMissedPressFailsNoTestButExplainsOneThatFails() {
    Events tests =
        EngineTestKit.engine("junit-jupiter")
            .configurationParameter("sample", "true")
            .selectors(selectClass(WrongMode.class))
            .execute()
            .testEvents();
    assertThat(tests.succeeded().count()).isEqualTo(1);
    TestExecutionResult result =
        tests.failed().list().get(0).getRequiredPayload(TestExecutionResult.class);
    assertThat(result.getThrowable().orElseThrow().getSuppressed()[0])
        .hasMessageContaining("needs key mode matrix, but the mode is ascii");
  }

  @Test
  void aFakeOfTheWholeClassFailsTheTestThatSpoilsIt() {
    Events tests =
        EngineTestKit.engine("junit-jupiter")
            .configurationParameter("sample", "true")
            .selectors(selectClass(Shared.class))
            .execute()
            .testEvents();
    assertThat(tests.succeeded().count()).isEqualTo(1);
    assertThat(tests.failed().map(event -> event.getTestDescriptor().getDisplayName()))
        .containsExactly("0", "1", "2");
  }

  @Test
  void aViolationAnywhereFailsItsTestAlone() {
    Events tests =
        EngineTestKit.engine("junit-jupiter")
            .configurationParameter("sample", "true")
            .selectors(selectClass(Sample.class))
            .execute()
            .testEvents();
    assertThat(tests.succeeded().count()).isEqualTo(3);
    assertThat(tests.failed().map(event -> event.getTestDescriptor().getDisplayName()))
        .containsExactlyInAnyOrder(
            "parameter(FakeCy327)", "field()", "watched(Fakes)", "dirty argument");
    assertThat(tests.failed().map(Object::toString))
        .allMatch(text -> text.contains("1 protocol violation"));
  }
}
