package dev.panelwire.cy327.internal.state;

import java.util.OptionalInt;

/** The chip's speed and buffer size, as the user has stated them or as they are by default. */
public record Timing(
    long characterNanos,
    long lcdByteNanos,
    boolean lcdByteStated,
    long restartNanos,
    OptionalInt bufferSize) {}
