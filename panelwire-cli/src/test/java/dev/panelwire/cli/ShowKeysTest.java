package dev.panelwire.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.keys.Key;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code show --keys} in real time, against an emulator on loopback that each test starts. */
class ShowKeysTest {
  private final Emulation.Output out = new Emulation.Output();
  private final Emulation.Output err = new Emulation.Output();
  private Emulation device;
  private Pipe input;
  private FutureTask<Integer> command;

  @BeforeEach
  void emulate() throws Exception {
    device = Emulation.of("cy327", "--listen", 0, "--baud", 9600);
    input = Pipe.open();
  }

  @AfterEach
  void stop() throws IOException {
    if (command != null) {
      command.cancel(true);
    }
    input.sink().close();
    device.close();
  }

  private void show(String line, OutputStream keys) {
    String port = device.address().replaceFirst("^(tcp://)?", "tcp://");
    String[] args = ("show cy327 " + line + " --baud 9600 --port " + port).split(" ");
    var in = Channels.newInputStream(input.source());
    command = new FutureTask<>(() -> Main.run(args, in, keys, err));
    new Thread(command).start();
  }

  private void write(String text) throws IOException {
    input.sink().write(ByteBuffer.wrap(text.getBytes(UTF_8)));
  }

  private Run result() throws Exception {
    return new Run(command.get(30, SECONDS), out.toString(UTF_8), err.toString(UTF_8));
  }

  @ParameterizedTest
  @CsvSource({
    "soft, 61, 6 1",
    "CURSOR, 34, left right",
    "matrix, 1AEF, 1 A E F",
    "ascii, 'a. \n\u007F\u001Bz', a . space enter backspace escape z"
  })
  void printsEachPressOnALine(String mode, String typed, String lines) throws Exception {
    String[] expected = lines.split(" ", -1);
    show("Ready --keys " + mode + " --count " + expected.length, out);
    device.out.await("Ready");
    device.type(typed);
    assertThat(result().rows()).containsExactly(expected);
  }

  @Test
  void aProgramTalksThroughItsPipesAndEndsTheCommandByClosingThem() throws Exception {
    show("- --keys soft --labels Less,More,,,,Done", out);
    // The keys' shares of 40 columns start at 0, 6, 13, 20, 26 and 33.
    String labels = "│ Less  More                       Done  │";
    device.out.await(labels);
    device.type("2");
    out.await("2" + System.lineSeparator());
    write("a\nb\nc\nd\ne\nf\ng\nh\nnewest\n");
    device.out.await("│%-40s│%n%s".formatted("newest", labels));
    input.sink().close();
    assertThat(result().rows()).containsExactly("2");
  }

  @Test
  void aCountOutlastsTheInputAndLaterPressesAreNotPrinted() throws Exception {
    show("- --keys ascii --count 2", out);
    write("Ready\n");
    input.sink().close();
    device.out.await("Ready");
    device.type("abcd");
    assertThat(result().rows()).containsExactly("a", "b");
  }

  @Test
  void aReaderThatLeavesEndsItQuietly() throws Exception {
    show(
        "Ready --keys ascii",
        new OutputStream() {
          @Override
          public void write(int value) throws IOException {
            throw new IOException("Broken pipe");
          }
        });
    device.out.await("Ready");
    device.type("a");
    assertThat(result().rows()).isEmpty();
  }

  @Test
  void aLostLinkEndsTheWaitForAKey() throws Exception {
    show("Ready --keys soft", out);
    device.out.await("Ready");
    device.stop();
    assertThat(result().status()).isEqualTo(1);
    assertThat(result().out()).isEmpty();
  }

  @Test
  void aControlCharacterOfAnyProviderIsPrintedAsAWord() {
    assertThat(KeyMode.ASCII.nameOf(Key.of('\u0003'))).isEqualTo("0x03");
    assertThat(KeyMode.ASCII.nameOf(Key.of('\t'))).isEqualTo("tab");
  }
}
