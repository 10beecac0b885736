package dev.panelwire.cy327;

import dev.panelwire.cy327.ModeBit.Communication;
import dev.panelwire.cy327.internal.lifecycle.Cy327Part;
import dev.panelwire.cy327.internal.planning.DirectCommands;
import dev.panelwire.cy327.internal.planning.NetworkDetours;
import dev.panelwire.cy327.protocol.Cy327Command;
import dev.panelwire.cy327.protocol.Cy327Command.Output;
import dev.panelwire.cy327.protocol.Cy327Command.Port;
import dev.panelwire.cy327.protocol.Cy327Command.Switch;
import dev.panelwire.driver.Connection;
import dev.panelwire.internal.check.Checks;
import dev.panelwire.internal.time.Backlog;
import java.util.Objects;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** The chip as a switch between its serial line, its parallel bus and its key pins. */
public final class Ports {
  private static final int MAX_OUTPUT = 1 << 16;

  private static final int LONGEST_TRANSFER = 255;

  private final Cy327Part part;
  private final Connection connection;
  private final DirectCommands out;

  Ports(Cy327Part part) {
    this.part = part;
    this.connection = part.connection();
    this.out = part.commands();
  }

  /** Sends a byte through the chip, out of the port that it did not come in by: {@code S}. */
  public Ports sendThrough(int value) {
    return emit(new Cy327Command.Send(value));
  }

  /** Sends any number of bytes through the chip, by its transfer command. */
  public Ports transfer(byte[] data) {
    byte[] copy = data.clone();
    output(
        () -> {
          for (int from = 0; from < copy.length; from += LONGEST_TRANSFER) {
            IntStream indexes =
                IntStream.range(from, Math.min(copy.length, from + LONGEST_TRANSFER));
            NetworkDetours.emit(
                out, new Cy327Command.Transfer(indexes.mapToObj(i -> copy[i] & 0xFF).toList()));
          }
        });
    return this;
  }

  /** Puts a byte out on the serial line: {@code I 10}. */
  public Ports writeSerial(int value) {
    return emit(new Output(Port.SERIAL, value));
  }

  /** Puts a byte out on the parallel bus: {@code I 11}. */
  public Ports writeBus(int value) {
    return emit(new Output(Port.BUS, value));
  }

  /**
   * Sets pins 1 to 8 from bits 0 to 7: {@code I 8}. While keys are scanned, low is a press.
   * Starting a key mode lets every pin go high.
   */
  public Ports writePins(int value) {
    return emit(new Output(Port.KEY_PINS, value));
  }

  /** Pulls one of pins 1 to 7 low: {@code /K}. */
  public Ports pinLow(int pin) {
    return emit(new Cy327Command.Key(Checks.range("pin", pin, 1, 7)).negated());
  }

  /** Lets one of pins 1 to 7 go high: {@code K}. */
  public Ports pinHigh(int pin) {
    return emit(new Cy327Command.Key(Checks.range("pin", pin, 1, 7)));
  }

  /** Chooses the fast or the slow bus handshake: {@code I 9}. */
  public Ports fastBus(boolean on) {
    return emit(on ? Switch.FAST_BUS : Switch.FAST_BUS.negated());
  }

  /** Sets whether text from the serial line is copied to the bus. */
  public Ports copySerialToBus(boolean on) {
    return set(Communication.SEND_TO_BUS, on);
  }

  /**
   * Sets whether text from the bus is copied to the serial line. The driver cannot foresee that
   * text: it skips it as noise, and would take {@code #1} and CR in it for a key.
   */
  public Ports copyBusToSerial(boolean on) {
    return set(Communication.SEND_TO_TXD, on);
  }

  /** Sets whether text from the serial line is echoed. The echo is never taken for a key. */
  public Ports echo(boolean on) {
    return set(Communication.ECHO_SERIAL, on);
  }

  /**
   * Sets who is told of each byte that comes back from the echo or {@link #writeSerial}; through a
   * CY233, from {@link #writeBus}. Once 65,536 are waiting for the listener, more are dropped.
   */
  public Ports onSerialOutput(IntConsumer listener) {
    Objects.requireNonNull(listener, "listener");
    part.wire().requireReceiver("hear the chip's output");
    Backlog backlog =
        new Backlog(connection.listeners(), MAX_OUTPUT, connection + ": output bytes");
    part.wire()
        .inbox()
        .listenToOutput(
            value -> {
              if (backlog.reserve()) {
                backlog.execute(() -> listener.accept(value));
              }
            });
    return this;
  }

  private Ports set(Communication bit, boolean on) {
    connection.run(() -> out.setBit(bit, on));
    return this;
  }

  private Ports emit(Cy327Command command) {
    output(
        () -> {
          part.keyboard().noteCommand(command);
          out.emit(command);
        });
    return this;
  }

  /** These are never replayed, so the caller must learn if the link was down for any of it. */
  private void output(Runnable work) {
    connection.exchange(
        () -> {
          work.run();
          return this;
        });
  }
}
