package dev.panelwire.rio.lcd.internal.state;

/**
 * What one controller's memories should hold.
 *
 * @param codes display memory, by {@link Layout} index
 * @param glyphRows glyph memory, with {@code UNKNOWN} where nothing is wanted
 * @param shift how many cells the text has moved left
 * @param exact whether the shift and the memory out of sight matter, or only what is seen
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
public record MemoryImage(int[] codes, int[] glyphRows, int shift, boolean exact) {}
