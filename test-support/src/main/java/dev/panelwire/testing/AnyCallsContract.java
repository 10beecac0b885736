package dev.panelwire.testing;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofMinutes;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.Link;
import dev.panelwire.PanelwireException;
import dev.panelwire.Recovery;
import dev.panelwire.Size;
import dev.panelwire.TextDisplay;
import dev.panelwire.fake.FakeDevice;
import dev.panelwire.fake.Fault;
import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.function.Executable;

/**
 * Properties that hold after any calls of a driver, drawn at random from all its public methods.
 * {@code -Dseeds=N} tries more seeds.
 *
 * @param <D> the driver
 * @param <F> its fake
 */
@SuppressWarnings("try") // No driver's close throws InterruptedException.
public abstract class AnyCallsContract<D extends AutoCloseable, F extends FakeDevice> {
  private static final int SEEDS = Integer.getInteger("seeds", 3);
  private static final int ROUNDS = 24;
  private static final Duration REFRESH = ofMinutes(2);

  /** Calls a public method or a few. It may be refused, as long as the twin refuses it too. */
  @FunctionalInterface
  public interface Call<D> {
    /** Makes the call, with arguments that depend only on the generator and on earlier calls. */
    void make(D driver, Random random);
  }

  /**
   * One format and wiring.
   *
   * @param farEnd gives what the host's cable plugs into: the fake, or a ring with the fake on it
   * @param open opens the driver on that cable
   */
  public record Wiring<D, F>(
      String name,
      Supplier<F> fake,
      Function<F, FakeDevice> farEnd,
      BiFunction<Link, Recovery, D> open) {}

  /** For subclasses. */
  protected AnyCallsContract() {}

  /** Returns the driver's class. */
  protected abstract Class<D> driverType();

  /** Returns every format and wiring. */
  protected abstract List<Wiring<D, F>> wirings();

  /** Returns the calls that succeed during an outage. */
  protected abstract List<Call<D>> changes();

  /** Returns the calls that need the device: queries, raw commands, outputs that move things. */
  protected List<Call<D>> exchanges() {
    return List.of();
  }

  /** Returns why each method that this class does not call is left out: see {@link ApiCoverage}. */
  protected abstract Map<String, String> leftOut();

  /** Returns all that can be seen, or that a restore must bring back. */
  protected abstract List<?> state(F fake);

  /** Returns the driver's display, once it has been made to show text plainly: lit, unshifted. */
  protected abstract TextDisplay plainText(D driver);

  /** Ends or pins down what depends on when a call was made, before states are compared. */
  protected void freeze(D driver) {}

  /** Returns the text in which a stray byte would show as a character that nobody asked for. */
  protected List<String> writtenText(F fake) {
    return fake.rows();
  }

  /** Returns characters that may show for a moment although the twin never shows them. */
  protected String passingCharacters() {
    return " ";
  }

  /**
   * Does what a person would, such as pressing a key, so that listeners run. The twin gets it too.
   */
  protected void visit(F fake, Random random) {}

  /** Runs calls as one batch, if the driver has batches. */
  protected void batch(D driver, Runnable calls) {
    calls.run();
  }

  /** Returns false for a wiring on which no fault can be noticed; it then gets no twin. */
  protected boolean recovers(Wiring<D, F> wiring) {
    return true;
  }

  /** Returns time enough to reconnect and restore. A shorter one is quicker to simulate. */
  protected Duration recoveryTime() {
    return ofSeconds(90);
  }

  @Test
  void everyPublicMethodIsDrawnFrom() {
    ApiCoverage.assertCallsAll(getClass(), driverType(), leftOut());
  }

  @TestFactory
  Stream<DynamicTest> afterAnyFaultTheFakeEqualsItsTwin() {
    return forEach(
        wirings().stream().filter(this::recovers).toList(), SEEDS, this::compareWithTwin);
  }

  @TestFactory
  Stream<DynamicTest> clearShowAndWriteMatchAPlainModel() {
    return forEach(wirings(), SEEDS, this::compareWithModel);
  }

  @TestFactory
  Stream<DynamicTest> callsListenersBatchesAndCloseNeverDeadlock() {
    return forEach(wirings(), Math.max(1, SEEDS / 3), this::mixOnRealThreads);
  }

  private interface Property<D, F> {
    void check(Wiring<D, F> wiring, Random random) throws Exception;
  }

  private Stream<DynamicTest> forEach(
      List<Wiring<D, F>> wirings, int seeds, Property<D, F> property) {
    List<DynamicTest> tests = new ArrayList<>();
    for (Wiring<D, F> wiring : wirings) {
      for (int seed = 0; seed < seeds; seed++) {
        String name = wiring.name() + ", seed " + seed;
        tests.add(
            DynamicTest.dynamicTest(
                name, () -> property.check(wiring, new Random(name.hashCode()))));
      }
    }
    return tests.stream();
  }

  /** The first three leave every byte as it was sent, so nothing stray may show. */
  private enum Trouble {
    NONE,
    OUTAGE,
    SHORT_WRITE,
    OUTAGE_AND_POWER_CUT,
    ANY_FAULT
  }

  private void compareWithTwin(Wiring<D, F> wiring, Random random) throws Exception {
    F fake = wiring.fake().get();
    F twinFake = wiring.fake().get();
    FakeDevice end = wiring.farEnd().apply(fake);
    FakeDevice twinEnd = wiring.farEnd().apply(twinFake);
    try (D driver = wiring.open().apply(end.link(), Recovery.reconnect().refreshEvery(REFRESH));
        D twin = wiring.open().apply(twinEnd.link(), Recovery.none())) {
      AtomicBoolean watching = new AtomicBoolean();
      BitSet shown = watchCharacters(fake, watching);
      BitSet asked = watchCharacters(twinFake, watching);
      for (int round = 0; round < ROUNDS; round++) {
        watching.set(true);
        shown.clear();
        asked.clear();
        // Noise in an earlier round may have left characters that graphics hide. They are not new.
        noteCharacters(fake, asked);
        noteCharacters(twinFake, asked);
        passingCharacters().chars().forEach(asked::set);
        if (!exchanges().isEmpty()) {
          makeOnBoth(exchanges(), driver, twin, random);
        }
        long person = random.nextLong();
        visit(fake, new Random(person));
        visit(twinFake, new Random(person));
        end.advance(ofSeconds(1));
        twinEnd.advance(ofSeconds(1));
        Trouble trouble = Trouble.values()[random.nextInt(Trouble.values().length)];
        watching.set(trouble.compareTo(Trouble.SHORT_WRITE) <= 0);
        Fault fault =
            switch (trouble) {
              case NONE -> null;
              case OUTAGE, OUTAGE_AND_POWER_CUT -> new Fault.Unplug();
              case SHORT_WRITE -> new Fault.ShortWrite(random.nextInt(12));
              case ANY_FAULT -> Fault.random(random);
            };
        if (fault != null) {
          Duration delay = ofMillis(random.nextInt(random.nextBoolean() ? 40 : 600));
          (fault instanceof Fault.PowerCycle ? fake : end).injectAfter(delay, fault);
        }
        for (int i = 0; i < 8; i++) {
          makeOnBoth(changes(), driver, twin, random);
          noteCharacters(twinFake, asked);
        }
        freeze(driver);
        freeze(twin);
        end.advance(ofSeconds(1 + random.nextInt(10)));
        if (trouble == Trouble.OUTAGE_AND_POWER_CUT) {
          fake.powerCycle();
        }
        end.clearFaults();
        end.advance(trouble == Trouble.ANY_FAULT ? REFRESH.multipliedBy(3) : recoveryTime());
        twinEnd.advance(recoveryTime());
        noteCharacters(twinFake, asked);
        String when = "%s, round %d, %s".formatted(wiring.name(), round, fault);
        assertThat(differences(state(fake), state(twinFake))).as(when).isEmpty();
        if (watching.get()) {
          shown.andNot(asked);
          assertThat(shown.stream().mapToObj(Character::toString))
              .as("characters that nobody asked for; " + when)
              .isEmpty();
        }
      }
      assertThat(twinEnd.violations()).isEmpty();
    }
  }

  /** Describes the first few parts that differ; a whole graphic panel would hide them. */
  private static String differences(List<?> actual, List<?> expected) {
    assertThat(actual).hasSameSizeAs(expected);
    return IntStream.range(0, actual.size())
        .filter(i -> !Objects.equals(actual.get(i), expected.get(i)))
        .limit(4)
        .mapToObj(
            i ->
                "%npart %d of the state%n fake: %s%n twin: %s"
                    .formatted(i, actual.get(i), expected.get(i)))
        .collect(Collectors.joining());
  }

  private BitSet watchCharacters(F fake, AtomicBoolean watching) {
    BitSet seen = new BitSet();
    fake.onTrace(
        command -> {
          if (watching.get()) {
            noteCharacters(fake, seen);
          }
        });
    return seen;
  }

  private void noteCharacters(F fake, BitSet seen) {
    writtenText(fake).forEach(row -> row.codePoints().forEach(seen::set));
  }

  private void makeOnBoth(List<Call<D>> calls, D driver, D twin, Random random) {
    int index = random.nextInt(calls.size());
    long seed = random.nextLong();
    assertThat(isAccepted(calls.get(index), driver, new Random(seed)))
        .as("whether call %d is accepted, as it is by the twin", index)
        .isEqualTo(isAccepted(calls.get(index), twin, new Random(seed)));
  }

  private boolean isAccepted(Call<D> call, D driver, Random random) {
    try {
      call.make(driver, random);
      return true;
    } catch (IllegalArgumentException | IllegalStateException | UnsupportedOperationException e) {
      return false;
    }
  }

  private void makeAny(D driver, Random random) {
    List<Call<D>> calls = exchanges().isEmpty() || random.nextInt(4) > 0 ? changes() : exchanges();
    isAccepted(calls.get(random.nextInt(calls.size())), driver, random);
  }

  private void compareWithModel(Wiring<D, F> wiring, Random random) throws Exception {
    F fake = wiring.fake().get();
    FakeDevice end = wiring.farEnd().apply(fake);
    try (D driver = wiring.open().apply(end.link(), Recovery.none())) {
      for (int round = 0; round < ROUNDS; round++) {
        for (int i = 0; i < 8; i++) {
          makeAny(driver, random);
        }
        TextDisplay display = plainText(driver);
        Size size = display.size();
        boolean clear = random.nextBoolean();
        List<String> lines =
            IntStream.range(0, size.rows())
                .mapToObj(row -> clear ? "" : digits(random, size.columns()))
                .collect(Collectors.toCollection(ArrayList::new));
        if (clear) {
          display.clear();
        } else {
          display.show(String.join("\n", lines));
        }
        for (int writes = 0; writes < 3; writes++) {
          end.advance(ofSeconds(1));
          String when = "%s, round %d, %d writes".formatted(wiring.name(), round, writes);
          assertThat(fake.rows().stream().map(String::stripTrailing))
              .as(when)
              .isEqualTo(lines.stream().map(String::stripTrailing).toList());
          if (clear && writes == 0) {
            assertThat(fake.pixels().stream().filter(row -> row.contains("#")).limit(2))
                .as("the first lines with dots after clear(); " + when)
                .isEmpty();
          }
          int row = random.nextInt(size.rows());
          int column = random.nextInt(size.columns());
          String text = digits(random, size.columns() - column);
          display.write(row, column, text);
          StringBuilder line = new StringBuilder(lines.get(row) + " ".repeat(size.columns()));
          lines.set(row, line.replace(column, column + text.length(), text).toString());
        }
      }
      assertThat(end.violations()).isEmpty();
    }
  }

  private static String digits(Random random, int most) {
    return random
        .ints(random.nextInt(most + 1), 0, 11)
        .mapToObj(n -> n == 10 ? " " : Integer.toString(n))
        .collect(Collectors.joining());
  }

  private void mixOnRealThreads(Wiring<D, F> wiring, Random random) throws Exception {
    F fake = wiring.fake().get();
    FakeDevice end = wiring.farEnd().apply(fake);
    CompletableFuture<D> opened = new CompletableFuture<>();
    Random forListeners = new Random(random.nextLong());
    Runnable listener = () -> despiteFailure(() -> makeAny(opened.join(), forListeners));
    Recovery recovery =
        Recovery.reconnect()
            .refreshEvery(ofSeconds(20))
            .onLoss(cause -> listener.run())
            .onRecovery(listener);
    D driver = wiring.open().apply(end.link(), recovery);
    opened.complete(driver);
    int threads = 4;
    CountDownLatch halfDone = new CountDownLatch(threads);
    List<CompletableFuture<Void>> running = new ArrayList<>();
    for (int thread = 0; thread < threads; thread++) {
      Random own = new Random(random.nextLong());
      Runnable step =
          () -> {
            switch (own.nextInt(12)) {
              case 0 -> end.inject(new Fault.Unplug());
              case 1, 2 -> end.clearFaults();
              case 3 -> end.advance(ofSeconds(1));
              case 4, 5 -> visit(fake, own);
              case 6, 7 -> batch(driver, () -> makeAny(driver, own));
              default -> makeAny(driver, own);
            }
          };
      running.add(
          onOwnThread(
              () -> {
                for (int i = 0; i < 80; i++) {
                  despiteFailure(step);
                  if (i == 40) {
                    halfDone.countDown();
                  }
                }
              }));
    }
    for (int closer = 0; closer < 2; closer++) {
      running.add(
          onOwnThread(
              () -> {
                halfDone.await(50, TimeUnit.SECONDS);
                try {
                  driver.close();
                } catch (PanelwireException e) {
                  // In an outage, closing may report a load that it could not switch off.
                  assertThat(e).hasMessageNotContaining("no progress");
                }
              }));
    }
    // Shorter than the minute after which a call gives up on a stuck lock.
    CompletableFuture.allOf(running.toArray(CompletableFuture<?>[]::new)).get(55, TimeUnit.SECONDS);
    assertThat(halfDone.getCount()).isZero();
  }

  /** Under faults and closing, a call may fail in these ways and no others. */
  private static void despiteFailure(Runnable call) {
    try {
      call.run();
    } catch (PanelwireException | IllegalStateException e) {
      assertThat(e).hasMessageNotContaining("no progress");
    }
  }

  private static CompletableFuture<Void> onOwnThread(Executable body) {
    CompletableFuture<Void> done = new CompletableFuture<>();
    Thread thread =
        new Thread(
            () -> {
              try {
                body.execute();
                done.complete(null);
              } catch (Throwable e) {
                done.completeExceptionally(e);
              }
            });
    thread.setDaemon(true);
    thread.start();
    return done;
  }
}
