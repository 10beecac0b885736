package dev.panelwire.serial;

import dev.panelwire.LineSettings;
import dev.panelwire.PortInfo;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An open port, with all the faults of the library beneath it. Tests put their own here. */
public interface Port {
  /**
   * Returns how many bytes the system took, without waiting for it to send them. If it has no room,
   * may block until {@link #close}, deaf to interrupts.
   */
  int write(byte[] bytes, int offset, int length);

  /** Waits up to a tenth of a second; returns the count, or less than 0 if the port has gone. */
  int read(byte[] buffer);

  /** Returns how many bytes the operating system has yet to send, or less than 0 if unknown. */
  int queued();

  /** Applies the settings at once, and returns whether the port took them. */
  boolean configure(LineSettings settings);

  /** Takes its leave of the far end after the last drain; returns false if that had gone. */
  default boolean finish() {
    return true;
  }

  /** Returns what errors say of this kind of port. */
  default Advice advice() {
    return Advice.ADAPTER;
  }

  /**
   * Discards what is queued, frees a blocked write and releases the port. Linux cannot discard what
   * CTS holds in a USB adapter, and blocks here for up to 30 s instead.
   */
  void close();

  /**
   * The parts of error messages that depend on the kind of port.
   *
   * @param gone the cause and remedy of a loss
   * @param stalled the remedy for a port that takes no bytes
   * @param refused the remedy for settings that it does not take
   */
  record Advice(String gone, String stalled, String refused) {
    static final Advice ADAPTER =
        new Advice(
            "the port has gone; check the adapter and its cable, then open it again",
            "check that the other end is reading, or plug the adapter in again",
            "choose other settings or another adapter");
  }

  /** Where ports come from. Both methods throw an IOException or LinkageError if it cannot load. */
  interface Library {
    Port open(String device, LineSettings settings) throws Refused, IOException;

    List<PortInfo> list() throws IOException;

    /** Returns whether the last listing could not tell what has this name. */
    default boolean isUnidentified(String device) {
      return false;
    }
  }

  /** The operating system would not open a port. */
  final class Refused extends Exception {
    private static final long serialVersionUID = 1L;

    static final int EBUSY = 16;
    static final int EINVAL = 22;

    /** The errno value, or the Windows error code. */
    final int code;

    /** The program that has the port, if that is the cause and it is known. */
    final @Nullable String holder;

    Refused(int code) {
      this(code, null);
    }

    private Refused(int code, @Nullable String holder) {
      super("system error " + code);
      this.code = code;
      this.holder = holder;
    }

    static Refused heldBy(String program) {
      return new Refused(EBUSY, program);
    }
  }
}
