package dev.panelwire.cy308.internal.lifecycle;

import dev.panelwire.LinkException;
import dev.panelwire.cy308.internal.planning.Updater;
import dev.panelwire.cy308.internal.state.ClockSetting;
import dev.panelwire.cy308.internal.state.KnownState;
import dev.panelwire.cy308.internal.state.KnownState.ClockState;
import dev.panelwire.cy308.internal.state.ModeBits;
import dev.panelwire.cy308.internal.state.Options;
import dev.panelwire.cy308.internal.state.WantedModes;
import dev.panelwire.cy308.internal.state.WantedState;
import dev.panelwire.cy308.internal.state.WantedText;
import dev.panelwire.cy308.internal.wire.Inbox;
import dev.panelwire.cy308.internal.wire.Queries;
import dev.panelwire.cy308.internal.wire.Sender;
import dev.panelwire.cy308.protocol.Cy308Command;
import dev.panelwire.cy308.protocol.Cy308Command.Query;
import dev.panelwire.cy308.protocol.Cy308Command.SetClock;
import dev.panelwire.driver.Connection;
import dev.panelwire.driver.DevicePart;
import dev.panelwire.driver.DevicePart.Cause;
import dev.panelwire.internal.link.SendsMessages;
import java.util.function.Supplier;

/** The CY308's part of a connection, and the calls that go to the chip at once. */
public final class Cy308Part implements DevicePart, SendsMessages {
  private final Connection connection;
  private final KnownState known;
  private final WantedState wanted;
  private final WantedModes modes;
  private final WantedText text;
  private final Inbox inbox = new Inbox();
  private final Sender sender;
  private final Queries queries;
  private final Updater updater;
  private final Startup startup;
  private final RawCommands raw;

  public Cy308Part(Connection connection, Options options) {
    this.connection = connection;
    known = new KnownState(options);
    sender = new Sender(connection, known);
    boolean binary = options.binary() && !connection.isOnRing(); // Any argument could be 0Dh.
    wanted = WantedState.blank(known::options, sender.audible(binary ? 0 : ModeBits.ASCII_FORMAT));
    modes = wanted.modes();
    text = wanted.text();
    queries = new Queries(connection, known, sender, inbox);
    updater = new Updater(connection, wanted, known, sender);
    startup = new Startup(connection, known, sender, queries);
    raw = new RawCommands(wanted, known, sender, queries, updater);
  }

  @Override
  public void start() {
    startup.firstContact();
    if (startup.answers()) {
      updater.setUp();
      queries.findReadings(modes.display());
    }
  }

  @Override
  public void resynchronise(Cause cause) {
    startup.resynchronise();
  }

  @Override
  public void update() {
    updater.update();
  }

  @Override
  public void stop(boolean cutShort) {
    if (cutShort) {
      startup.resynchronise();
      updater.update();
    }
    sender.setOperatingMode(known.operatingMode() | ModeBits.ASCII_FORMAT);
    connection.pacer().awaitIdle();
  }

  @Override
  public void received(byte[] bytes) {
    inbox.received(bytes);
  }

  @Override
  public void lost(LinkException cause) {
    inbox.lost(cause);
    sender.lost();
  }

  @Override
  public void endMessage() {
    sender.endMessage();
  }

  public Connection connection() {
    return connection;
  }

  public WantedState wanted() {
    return wanted;
  }

  /** Returns the builder's options, with the modules that were found. */
  public Options options() {
    return known.options();
  }

  public boolean answers() {
    return connection.inspect(startup::answers);
  }

  /** Returns the display mode that the chip has, or will have after an outage. */
  public int displayMode() {
    return connection.inspect(updater::displayMode);
  }

  /** Changes the wanted operating mode. Call it inside a call. */
  public void setOperatingMode(int bits) {
    if (connection.isOnRing() && (bits & ModeBits.ASCII_FORMAT) == 0) {
      throw new IllegalStateException(connection + ": binary format cannot pass through a CY233");
    }
    modes.operating(bits);
  }

  /**
   * Sets the wanted clock, with the connection's lock held. The buffer is prepared in a call of its
   * own, so that the clock counts from when its command can reach the chip.
   */
  public void setClock(SetClock command, boolean twelveHour) {
    options().requireBuffer("the clock");
    if (twelveHour && command.hours() > 11) {
      throw new IllegalArgumentException(
          "hours must be 0 to 11 in 12-hour format, but was " + command.hours());
    }
    connection.run(
        () -> {
          if (twelveHour != modes.has(ModeBits.TWELVE_HOUR)) {
            text.stopClock();
            modes.set(ModeBits.TWELVE_HOUR, twelveHour);
          }
          text.prepareForClock();
        });
    connection.run(
        () ->
            text.setClock(
                command.mode() == 0 ? null : new ClockSetting(command, sender.arrivalOf(command))));
  }

  /** Has the chip pause. During an outage there is nothing to pause. */
  public void delay(Cy308Command.Delay command) {
    connection.run(() -> sender.send(command));
  }

  public void changeBaud(Cy308Command.BaudRate command, int baud) {
    exchange(() -> sender.changeBaud(command, baud));
  }

  /** Sets the gate or the alarm pin, which is never replayed. */
  public void output(Cy308Command command) {
    exchange(
        () -> {
          if (command instanceof Cy308Command.Alarm) {
            modes.set(ModeBits.ALARM_TOGGLE, true);
            updater.update();
          }
          sender.send(command);
        });
  }

  /** Returns a register. */
  public int ask(Query query) {
    return query(() -> queries.ask(query));
  }

  /** Returns the clock's first characters. */
  public String askClock(Cy308Command.ClockQuery query) {
    return query(
        () ->
            known.clock() != null && known.clockState() == ClockState.OFF
                ? ClockSetting.ZERO.substring(0, query.length()) // A countdown that has run out.
                : queries.askClock(query));
  }

  /** Sends a user's own command. */
  public void send(Cy308Command command) {
    if (command instanceof SetClock c) {
      connection.inspect(
          () -> {
            connection.requireUp();
            setClock(c, modes.has(ModeBits.TWELVE_HOUR));
            return true;
          });
      return;
    }
    exchange(
        () -> {
          if (command instanceof Cy308Command.BaudRate c) {
            sender.changeBaud(c, c.baud() == 0 ? connection.settings().baud() : c.baud());
          } else if (command instanceof Query c) {
            ask(c);
          } else if (command instanceof Cy308Command.ClockQuery c) {
            askClock(c);
          } else if (command instanceof Cy308Command.Mode c) {
            text.useBuffer((c.bits() & ModeBits.SCROLL_BUFFER) != 0);
            modes.display(c.bits());
            sender.send(c);
          } else if (command instanceof Cy308Command.Operation c) {
            setOperatingMode(c.bits());
            sender.send(c);
          } else {
            raw.send(command);
          }
        });
  }

  private <T> T query(Supplier<T> ask) {
    if (!queries.canReceive()) {
      throw new IllegalStateException(connection + " is transmit-only, so it cannot be queried");
    }
    return connection.exchange(
        () -> {
          modes.operating(sender.audible(modes.operating()));
          updater.setUp();
          return ask.get();
        });
  }

  private void exchange(Runnable work) {
    connection.exchange(
        () -> {
          work.run();
          return true;
        });
  }
}
