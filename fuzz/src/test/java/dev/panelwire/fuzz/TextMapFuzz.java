package dev.panelwire.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import dev.panelwire.Size;
import dev.panelwire.driver.TextMap;
import dev.panelwire.internal.text.Unicode;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Any text fits the screen and yields printable codes, even from a table that has controls. */
class TextMapFuzz {
  static Stream<Arguments> seeds() {
    return Inputs.of(
        "Boiler\t71 \302\260C\r\n\3\33",
        "e\314\201\342\200\246\360\237\221\215\342\200\215\357\254\201");
  }

  @MethodSource("seeds")
  @FuzzTest
  void fuzz(byte[] data) {
    // The second reading has lone surrogates, which UTF-8 cannot carry.
    for (String text :
        List.of(new String(data, UTF_8), ByteBuffer.wrap(data).asCharBuffer().toString())) {
      TextMap map = new TextMap(c -> c < 0xA0 ? c : TextMap.NONE, '?', false);
      int[] codes = map.encode(text);
      assertThat(Arrays.stream(codes).allMatch(code -> code >= ' ' && code <= '~')).isTrue();
      assertThat(map.encode(new String(codes, 0, codes.length))).isEqualTo(codes);
      assertThat(String.join("", Unicode.graphemes(text))).isEqualTo(text);
      assertThat(map.encodeScreen(text, new Size(4, 4)))
          .hasSizeLessThanOrEqualTo(4)
          .allMatch(row -> row.length <= 4);
    }
  }
}
