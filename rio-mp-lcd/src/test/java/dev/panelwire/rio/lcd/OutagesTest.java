package dev.panelwire.rio.lcd;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import dev.panelwire.Link;
import dev.panelwire.LinkException;
import dev.panelwire.Recovery;
import dev.panelwire.fake.Fault;
import dev.panelwire.internal.link.ForwardingLink;
import dev.panelwire.rio.fake.FakeBackpack;
import dev.panelwire.rio.fake.FakeHd44780;
import dev.panelwire.rio.fake.FakeRioMp;
import dev.panelwire.rio.pins.Pins;
import dev.panelwire.rio.protocol.lcd.CursorStyle;
import dev.panelwire.rio.protocol.lcd.Direction;
import dev.panelwire.screen.Screen;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Opening, outages, refreshes and closing, where they meet the LCD's other features. */
@Timeout(30)
class OutagesTest {
  private final FakeBackpack backpack = new FakeBackpack();
  private final FakeRioMp board = FakeRioMp.builder().lcdReadWrite(8).noResetOnOpen().build();

  private Pins cabledPins() {
    return CabledPins.open(board.link(), Recovery.reconnect(), board.pins());
  }

  @Test
  void opensOnPinsThatAreDownAndIsPaintedWhenTheyComeUp() {
    Pins pins = cabledPins();
    board.inject(new Fault.Unplug());
    try (Hd44780 lcd = Hd44780.builder().open(pins, LcdPins.DEFAULT.withReadWrite(8))) {
      lcd.show("4 €").shiftDisplay(Direction.RIGHT, 2).cursor(CursorStyle.LINE);
      assertThatThrownBy(lcd::readStatus).isInstanceOf(LinkException.class);
      assertThat(board.text()).isEmpty();
      board.inject(new Fault.Replug());
      board.advance(ofSeconds(10));
      assertThat(board.text()).isEqualTo("  4 €");
      assertThat(board.lcd().cursor()).isEqualTo(FakeHd44780.Cursor.LINE);
      assertThat(lcd.readStatus()).isEqualTo(new LcdStatus(false, 3));
    }
    assertThat(board.violations()).isEmpty();
  }

  @Test
  void aBackpackThatIsMissingAtFirstIsPaintedWhenItComes() {
    Link link = backpack.link();
    backpack.inject(new Fault.Unplug());
    try (Hd44780 lcd =
        Hd44780.builder().recovery(Recovery.reconnect().waitForDevice()).open(link)) {
      lcd.show("4 €");
      backpack.inject(new Fault.Replug());
      backpack.advance(ofSeconds(10));
      assertThat(backpack.text()).isEqualTo("4 €");
    }
  }

  @Test
  void aMissingPortIsWaitedForOnlyIfAsked() {
    String port = "/dev/no-such-backpack";
    assertThatThrownBy(() -> Hd44780.open(port)).isInstanceOf(LinkException.class);
    CompletableFuture<Throwable> loss = new CompletableFuture<>();
    Recovery waiting = Recovery.reconnect().waitForDevice().onLoss(loss::complete);
    try (Hd44780 lcd = Hd44780.builder().startUpWait(ofMillis(1)).recovery(waiting).open(port)) {
      lcd.show("kept");
      assertThat(loss.join()).hasMessageContaining(port);
    }
  }

  @Test
  void textThatWasHiddenInAnOutageIsNotSeenDuringTheRestore() {
    try (Hd44780 lcd = Hd44780.builder().recovery(Recovery.reconnect()).open(backpack.link())) {
      backpack.inject(new Fault.Unplug());
      lcd.displayOff().show("secret");
      Set<String> seen = watch(backpack);
      backpack.inject(new Fault.Replug());
      backpack.advance(ofSeconds(10));
      assertThat(seen).containsExactly("");
      lcd.displayOn();
      assertThat(backpack.text()).isEqualTo("secret");
    }
  }

  @Test
  void aRefreshOfShiftedTextShowsNoMemoryThatIsOutOfSight() {
    FakeBackpack fake = FakeBackpack.builder().size(16, 2).build();
    Recovery refresh = Recovery.none().refreshEvery(ofSeconds(5));
    try (Hd44780 lcd = Hd44780.builder().size(16, 2).recovery(refresh).open(fake.link())) {
      lcd.stream("old new").shiftDisplay(Direction.LEFT, 4);
      Set<String> seen = watch(fake);
      fake.advance(ofSeconds(6));
      assertThat(seen).containsExactlyInAnyOrder("", "new");
      assertThat(fake.text()).isEqualTo("new");
    }
  }

  @Test
  void aModuleThatSeemsBusyAfterAPowerCutIsInitialisedByTheSameCall() {
    LcdPins wiring = LcdPins.DEFAULT.withReadWrite(8);
    try (Hd44780 lcd = Hd44780.builder().busyFlag().open(board.pins(), wiring)) {
      lcd.show("4 €");
      board.powerCycle();
      lcd.write(1, 0, "abc");
      assertThat(board.text()).isEqualTo("4 €\nabc");
    }
  }

  private static Set<String> watch(FakeBackpack fake) {
    Set<String> seen = new HashSet<>();
    fake.onTrace(command -> seen.add(fake.text()));
    return seen;
  }

  @Test
  void aLinkWhoseListenThrowsIsClosedUnused() {
    Link link = mock(Link.class);
    when(link.listen(any())).thenThrow(new IllegalStateException("deaf"));
    assertThatIllegalStateException().isThrownBy(() -> Hd44780.open(link)).withMessage("deaf");
    verify(link).close();
    verify(link, never()).write(any());
  }

  @Test
  void aSecondCloseReturnsWhenTheLinkIsClosed() throws Exception {
    CompletableFuture<Boolean> closing = new CompletableFuture<>();
    CompletableFuture<Boolean> mayEnd = new CompletableFuture<>();
    Hd44780 lcd =
        Hd44780.open(
            new ForwardingLink(backpack.link()) {
              @Override
              public void close() {
                closing.complete(true);
                mayEnd.join();
                super.close();
              }
            });
    new Thread(lcd::close).start();
    closing.join();
    FutureTask<?> second = runUntilItWaits(lcd::close);
    assertThat(second.isDone()).isFalse();
    mayEnd.complete(true);
    second.get(20, TimeUnit.SECONDS);
  }

  @Test
  void aBatchMayShowWhileAnotherThreadWaitsToShow() throws Exception {
    Pins pins = cabledPins();
    try (Hd44780 lcd = Hd44780.builder().open(pins, LcdPins.DEFAULT.withReadWrite(8))) {
      CompletableFuture<FutureTask<?>> other = new CompletableFuture<>();
      pins.batch(
          () -> {
            other.complete(runUntilItWaits(() -> lcd.write(1, 0, "second")));
            lcd.show("first");
          });
      other.join().get(20, TimeUnit.SECONDS);
      assertThat(board.text()).isEqualTo("first\nsecond");
    }
  }

  private static FutureTask<?> runUntilItWaits(Runnable call) {
    FutureTask<?> task = new FutureTask<>(call, true);
    Thread thread = new Thread(task);
    thread.start();
    while (thread.getState() == Thread.State.RUNNABLE) {
      Thread.onSpinWait();
    }
    return task;
  }

  @Test
  void closingSendsTheNewestFrameOfALiveScreen() {
    Hd44780 lcd = Hd44780.open(backpack.link());
    Screen screen = Screen.on(lcd, Screen.Option.LIVE);
    for (int frame = 0; frame < 5; frame++) {
      screen.show("frame " + frame);
    }
    lcd.close();
    assertThat(backpack.text()).isEqualTo("frame 4");
  }
}
