package dev.panelwire.cy327;

import dev.panelwire.Bitmap;
import dev.panelwire.Dithering;
import dev.panelwire.FlowControl;
import dev.panelwire.Recovery;
import dev.panelwire.TextDisplay;
import dev.panelwire.cy233.Cy233Network;
import dev.panelwire.cy233.fake.FakeCy233Ring;
import dev.panelwire.cy327.ModeBit.Communication;
import dev.panelwire.cy327.ModeBit.KeyMode;
import dev.panelwire.cy327.ModeBit.LcdMode;
import dev.panelwire.cy327.ModeBit.WindowStatus;
import dev.panelwire.cy327.fake.FakeCy327;
import dev.panelwire.cy327.fake.WrittenText;
import dev.panelwire.cy327.protocol.Cy327Command;
import dev.panelwire.driver.Planner;
import dev.panelwire.internal.dots.DotFrames;
import dev.panelwire.testing.AnyCallsContract;
import java.awt.image.BufferedImage;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

class AnyCallsTest extends AnyCallsContract<Cy327, FakeCy327> {
  /** The handles that a program has been given, oldest first. */
  private static final class Held {
    final List<Window> windows = new CopyOnWriteArrayList<>();
    final List<Canvas<?>> canvases = new CopyOnWriteArrayList<>();
    final List<StripChart> charts = new CopyOnWriteArrayList<>();
    volatile boolean hasWaves;
  }

  private final Map<Cy327, Held> held = new ConcurrentHashMap<>();

  @Override
  protected Class<Cy327> driverType() {
    return Cy327.class;
  }

  @Override
  protected List<Wiring<Cy327, FakeCy327>> wirings() {
    Supplier<FakeCy327> small = FakeCy327::new;
    Supplier<FakeCy327> large = FakeCy327.builder().panel(256, 128)::build;
    Supplier<FakeCy327> threeBytes = FakeCy327.builder().bufferSize(3)::build;
    return List.of(
        direct("ASCII, two-way", small, b -> b),
        direct("binary, two-way, 256x128", large, b -> b.binary().panel(256, 128)),
        direct("ASCII, transmit-only, 256x128", large, b -> b.transmitOnly().panel(256, 128)),
        direct("binary, transmit-only, 3 bytes", threeBytes, b -> b.binary().transmitOnly()),
        direct("binary, CTS", small, b -> b.binary().flowControl(FlowControl.CTS)),
        direct("ASCII, CTS, 3 bytes", threeBytes, b -> b.flowControl(FlowControl.CTS)),
        onRing("ring, 256x128", large, b -> b.panel(256, 128)),
        onRing("ring, transmit-only", small, Cy327Builder::transmitOnly));
  }

  private static Wiring<Cy327, FakeCy327> direct(
      String name, Supplier<FakeCy327> fake, UnaryOperator<Cy327Builder> options) {
    return new Wiring<>(
        name,
        fake,
        chip -> chip,
        (link, recovery) ->
            options.apply(Cy327.builder().baud(9600).recovery(recovery)).open(link));
  }

  private static Wiring<Cy327, FakeCy327> onRing(
      String name, Supplier<FakeCy327> fake, UnaryOperator<Cy327Builder> options) {
    return new Wiring<>(
        name,
        fake,
        chip -> new FakeCy233Ring().add(3, chip),
        (link, recovery) -> {
          Recovery port = recovery.reconnects() ? Recovery.reconnect() : Recovery.none();
          Cy233Network ring = Cy233Network.builder().baud(9600).nodes(1).recovery(port).open(link);
          return options.apply(Cy327.builder().recovery(recovery)).open(ring.node(3));
        });
  }

  @Override
  protected Map<String, String> leftOut() {
    return Map.of("Cy327.close", "the contract itself closes, from two threads at once");
  }

  @Override
  protected List<Call<Cy327>> changes() {
    List<Call<Cy327>> calls = new ArrayList<>();
    for (int weight = 0; weight < 2; weight++) {
      calls.addAll(newCanvases());
      calls.addAll(text());
      calls.addAll(graphics());
    }
    calls.addAll(wholePanel());
    calls.addAll(modesAndKeys());
    return calls;
  }

  private List<Call<Cy327>> newCanvases() {
    return List.of(
        (lcd, r) -> hold(lcd, lcd.screen()),
        (lcd, r) -> hold(lcd, lcd.viewport(viewport(r).number())),
        (lcd, r) -> hold(lcd, lcd.viewport(viewport(r))),
        (lcd, r) -> hold(lcd, lcd.viewport(viewport(r), pick(r, Frame.values()))),
        this::newWindow,
        this::newWindow,
        this::newBox);
  }

  private void newWindow(Cy327 lcd, Random r) {
    int left = nearEdges(r, lcd.size().columns());
    int top = nearEdges(r, lcd.size().rows());
    int right = Math.min(lcd.size().columns() - 1, left + r.nextInt(14));
    int bottom = Math.min(lcd.size().rows() - 1, top + r.nextInt(5));
    hold(
        lcd,
        r.nextBoolean()
            ? lcd.window(left, top, right, bottom)
            : lcd.window(left, top, right, bottom, pick(r, Frame.values())));
  }

  private void newBox(Cy327 lcd, Random r) {
    boolean large = lcd.size().rows() == 16;
    int right = nearEdges(r, large ? 256 : 240);
    int top = nearEdges(r, large ? 128 : 64);
    int left = Math.max(0, right - r.nextInt(60));
    int bottom = Math.max(0, top - r.nextInt(40));
    Box box =
        r.nextBoolean()
            ? lcd.box(left, top, right, bottom)
            : lcd.box(left, top, right, bottom, pick(r, Frame.values()));
    held(lcd).canvases.add(box);
  }

  private List<Call<Cy327>> text() {
    return List.of(
        onWindow((w, r) -> w.clear()),
        onWindow((w, r) -> w.show(word(r, 12) + "\n" + word(r, 4))),
        onWindow((w, r) -> w.write(row(w, r), column(w, r), word(r, 12))),
        onWindow((w, r) -> w.print(word(r, 2 * w.size().columns()))),
        onWindow((w, r) -> w.println(word(r, w.size().columns() + 1))),
        onWindow((w, r) -> w.println()),
        onWindow((w, r) -> w.cursor(row(w, r), column(w, r))),
        onWindow((w, r) -> w.wrap()),
        onWindow((w, r) -> w.scroll()),
        onWindow((w, r) -> w.timesSquare().print(word(r, 5))),
        onWindow((w, r) -> w.specialFont(pick(r, "@AB", "O N", "KLM"))),
        onWindow((w, r) -> w.cursor(0, 0).giantText(word(r, 3))),
        onWindow(AnyCallsTest::frame),
        onWindow(AnyCallsTest::defineGlyph),
        onWindow((w, r) -> w.picture(dots(r, 1 + r.nextInt(6 * w.size().columns()), 8))));
  }

  private static void frame(TextDisplay display, Random r) {
    DotFrames frames = display.ability(DotFrames.class).orElseThrow();
    int width = Math.min(30, display.size().columns() * frames.cellWidth());
    Bitmap dark = dots(r, width, 8);
    Bitmap holes = dots(r, width, 8);
    Bitmap light = Bitmap.of(width, 8, (x, y) -> holes.isOn(x, y) && !dark.isOn(x, y));
    frames.show(word(r, 12) + "\n" + word(r, 4), dark, light, pick(r, Planner.Flicker.values()));
  }

  private static void defineGlyph(TextDisplay display, Random r) {
    TextDisplay.Glyphs glyphs = display.ability(TextDisplay.Glyphs.class).orElseThrow();
    glyphs.defineGlyph('★', dots(r, glyphs.glyphWidth(), glyphs.glyphHeight()));
  }

  private List<Call<Cy327>> graphics() {
    return List.of(
        onCanvas((c, r) -> c.frame(pick(r, Frame.values()))),
        onCanvas((c, r) -> c.coordinates(pick(r, Coordinates.values()))),
        onCanvas((c, r) -> c.clipping(r.nextBoolean()).bars(pick(r, BarDirection.values()))),
        onCanvas((c, r) -> c.plot(x(c, r), y(c, r)).erasePlot(x(c, r), y(c, r))),
        onCanvas((c, r) -> c.line(x(c, r), y(c, r), x(c, r), y(c, r))),
        onCanvas((c, r) -> c.eraseLine(x(c, r), y(c, r), x(c, r), y(c, r))),
        onCanvas((c, r) -> c.plotString(values(c, r)).erasePlotString(values(c, r))),
        onCanvas((c, r) -> c.histogram(values(c, r)).eraseHistogram(values(c, r))),
        onCanvas((c, r) -> c.scaledHistogram(r.doubles(1 + r.nextInt(3)).toArray())),
        onCanvas((c, r) -> c.scaledHistogram(r.doubles(1 + r.nextInt(12)).toArray(), 1)),
        onCanvas((c, r) -> c.fill()),
        onCanvas((c, r) -> c.erase()),
        this::chart);
  }

  private void chart(Cy327 lcd, Random r) {
    List<StripChart> charts = held(lcd).charts;
    if (charts.isEmpty() || r.nextBoolean()) {
      charts.add(
          recent(held(lcd).canvases, r).stripChart(0, 1, pick(r, StripChart.Motion.values())));
    }
    recent(charts, r).add(r.doubles(pick(r, 1, 9, 50)).toArray());
  }

  private List<Call<Cy327>> wholePanel() {
    return List.of(
        (lcd, r) -> lcd.clear(),
        AnyCallsTest::frame,
        AnyCallsTest::defineGlyph,
        (lcd, r) -> lcd.show(word(r, 45) + "\n\n" + word(r, 9)),
        (lcd, r) -> lcd.write(r.nextInt(8), r.nextInt(30), word(r, 20)),
        (lcd, r) -> lcd.graphicsLines(r.nextInt(60), r.nextInt(9), r.ints(12, 0, 64).toArray()),
        (lcd, r) -> lcd.fontSize(pick(r, FontSize.values())),
        (lcd, r) -> lcd.saveWindow(),
        (lcd, r) -> hold(lcd, lcd.restoreWindow()),
        (lcd, r) -> hold(lcd, lcd.swapWindows()),
        (lcd, r) -> lcd.repaint(),
        (lcd, r) -> lcd.reset(),
        (lcd, r) -> lcd.viewport(0xC2).picture(image(r), pick(r, Dithering.values())),
        (lcd, r) -> {
          recent(held(lcd).windows, r).logicWaves(r.nextInt(64), 13);
          held(lcd).hasWaves = true;
        },
        onWindow((w, r) -> w.watchLogicPins()));
  }

  private List<Call<Cy327>> modesAndKeys() {
    return List.of(
        (lcd, r) -> lcd.cursor(pick(r, CursorStyle.values())),
        (lcd, r) -> lcd.registers().set(pick(r, LcdMode.values())),
        (lcd, r) -> lcd.registers().clear(pick(r, LcdMode.values())),
        (lcd, r) ->
            lcd.registers()
                .write(
                    Register.WINDOW_STATUS,
                    Set.of(
                        WindowStatus.AUTO_INCREMENT,
                        pick(r, WindowStatus.SCROLL, WindowStatus.CLIP))),
        (lcd, r) -> lcd.ports().copySerialToBus(r.nextBoolean()).copyBusToSerial(r.nextBoolean()),
        (lcd, r) -> lcd.ports().echo(r.nextBoolean()).onSerialOutput(value -> lcd.size()),
        (lcd, r) -> {
          lcd.softKeys().label(1 + r.nextInt(6), word(r, 5));
          softKeys(lcd).onPress(1, lcd::clear);
        },
        (lcd, r) -> softKeys(lcd).verified(),
        (lcd, r) -> softKeys(lcd).acknowledgeManually(),
        (lcd, r) -> lcd.asciiKeys().onPress(key -> lcd.screen().print(key.toString())),
        (lcd, r) -> {
          Keys<MatrixKey> keys = lcd.matrixKeys();
          keys.onPress(
                  key -> {
                    lcd.write(1, 0, "M");
                    keys.acknowledge();
                  })
              .acknowledgeManually();
        },
        (lcd, r) -> lcd.cursorKeys().verified().read(Duration.ofMillis(r.nextInt(50))),
        (lcd, r) -> {
          Keys<MatrixKey> keys = lcd.matrixKeys("123A456B789C*0#D");
          keys.keySource()
              .onEvent(
                  event -> {
                    lcd.write(1, 0, "K");
                    keys.acknowledge();
                  });
        },
        (lcd, r) -> lcd.stopScanning(),
        (lcd, r) -> {
          lcd.answers();
          lcd.registers().shadow(Register.CURSOR_ROW);
          lcd.ability(TextDisplay.Dimmable.class);
          lcd.screen().ability(TextDisplay.Glyphs.class);
        });
  }

  private static SoftKeys softKeys(Cy327 lcd) {
    SoftKeys keys = lcd.softKeys();
    return keys.onPress(
        key -> {
          lcd.viewport(0xD2).println(key.number() + key.label());
          keys.acknowledge();
        });
  }

  @Override
  protected List<Call<Cy327>> exchanges() {
    return List.of(
        (lcd, r) -> lcd.registers().read(pick(r, Register.BOX_LEFT, Register.CURSOR_ROW)),
        (lcd, r) -> lcd.send(rawCommand(r)),
        (lcd, r) -> lcd.send(rawCommand(r)),
        (lcd, r) -> lcd.ports().sendThrough(r.nextInt(255)).transfer(new byte[] {3, 13, 4}),
        (lcd, r) -> lcd.ports().writeSerial(r.nextInt(255)).writeBus(r.nextInt(255)),
        (lcd, r) -> lcd.ports().fastBus(r.nextBoolean()),
        // While pins are scanned, a low one is a press or a wave; and levels are never replayed.
        (lcd, r) ->
            lcd.stopScanning()
                .ports()
                .writePins(r.nextInt(256))
                .pinLow(2)
                .pinHigh(2)
                .writePins(255));
  }

  private static Cy327Command rawCommand(Random r) {
    return pick(
        r,
        new Cy327Command.Box(r.nextInt(40), 50, 90, r.nextInt(40)),
        new Cy327Command.Plot(r.nextInt(9), r.nextInt(9)),
        new Cy327Command.Viewport(0xC0 + r.nextInt(48)),
        new Cy327Command.Window(2, 2, 9, 4),
        new Cy327Command.Text("raw"),
        new Cy327Command.Query(r.nextInt(4)),
        Cy327Command.Control.CLEAR_WINDOW,
        Cy327Command.Switch.ERASE_BOX,
        Cy327Command.Initialize.ERASE_SCREEN);
  }

  @Override
  protected void visit(FakeCy327 fake, Random random) {
    if (drawsPins(fake)) {
      return; // A press would draw a wave, and those from the pins are lost in a restore.
    }
    switch (random.nextInt(4)) {
      case 0 -> fake.typeKey((char) ('a' + random.nextInt(26)));
      case 1 -> fake.pressMatrixKey(random.nextInt(16));
      default -> fake.pressKey(1 + random.nextInt(4));
    }
  }

  /** A stray byte shows as one of the chip's characters. Half-drawn dots can look like any. */
  @Override
  protected List<String> writtenText(FakeCy327 fake) {
    return WrittenText.of(fake);
  }

  /** Logic waves are a listed limit of a restore: only the chip knows their pixels. */
  @Override
  protected void freeze(Cy327 lcd) {
    if (held(lcd).hasWaves) {
      held(lcd).hasWaves = false;
      lcd.clear();
    }
  }

  /**
   * The pixels stand for the rows too. {@code rows()} can differ for equal pixels, where a restore
   * rightly sends as dots a character that graphics have covered.
   */
  @Override
  protected List<?> state(FakeCy327 fake) {
    boolean keysOn = fake.isScanning() && !drawsPins(fake);
    boolean keysGoByTxd = keysOn && (fake.register(3) & Communication.KEY_TO_BUS.mask()) == 0;
    // A driver that reconnects may turn this switch off as a marker, where it is unused.
    int switches = fake.register(3) & ~(keysGoByTxd ? 0 : Communication.KEY_TO_TXD.mask());
    boolean cursorIsOurs = (fake.register(1) & LcdMode.CURSOR.mask()) != 0 && !drawsPins(fake);
    List<String> state = new ArrayList<>();
    state.add("registers 1 to 3: " + List.of(fake.register(1), fake.register(2), switches));
    state.add("cursor: " + (cursorIsOurs ? List.of(fake.register(6), fake.register(7)) : "none"));
    state.add("scanning: " + fake.isScanning());
    state.add("binary: " + fake.isBinaryFormat());
    state.add("fast bus: " + fake.isFastBus());
    state.addAll(fake.pixels());
    return state;
  }

  /** Returns whether the chip draws logic waves by itself, moving the cursor as it does. */
  private static boolean drawsPins(FakeCy327 fake) {
    return fake.isScanning() && (fake.register(2) & KeyMode.LOGIC_WAVES.mask()) != 0;
  }

  /** A window that watches the pins is always in use, so its frame would come straight back. */
  @Override
  protected TextDisplay plainText(Cy327 lcd) {
    boolean waves =
        lcd.registers().shadow(Register.KEY_MODE).orElseThrow().contains(KeyMode.LOGIC_WAVES);
    return waves ? lcd.stopScanning() : lcd;
  }

  private Held held(Cy327 lcd) {
    Held handles = held.computeIfAbsent(lcd, key -> new Held());
    if (handles.canvases.isEmpty()) {
      Window screen = lcd.screen();
      handles.windows.add(screen);
      handles.canvases.add(screen);
    }
    return handles;
  }

  private void hold(Cy327 lcd, Window window) {
    held(lcd).windows.add(window);
    held(lcd).canvases.add(window);
  }

  private Call<Cy327> onWindow(BiConsumer<Window, Random> call) {
    return (lcd, r) -> call.accept(recent(held(lcd).windows, r), r);
  }

  private Call<Cy327> onCanvas(BiConsumer<Canvas<?>, Random> call) {
    return (lcd, r) -> call.accept(recent(held(lcd).canvases, r), r);
  }

  /** The newest handles get most of the work, so that they fill, scroll and take turns. */
  private static <T> T recent(List<T> handles, Random r) {
    int size = handles.size();
    return handles.get(size - 1 - r.nextInt(1 << 16) % Math.min(size, pick(r, 1, 2, 2, size)));
  }

  private static Viewport viewport(Random r) {
    Viewport upper =
        Viewport.of(pick(r, 0x31, 0x1B, 0x03, 0x40 + r.nextInt(0xC0), 0xC0 + r.nextInt(64)));
    return r.nextInt(4) == 0 ? upper.inLowerHalf() : upper;
  }

  private static int nearEdges(Random r, int count) {
    return pick(r, 0, count - 1, r.nextInt(count), r.nextInt(count), r.nextInt(count));
  }

  private static int row(Window window, Random r) {
    return r.nextInt(window.size().rows());
  }

  private static int column(Window window, Random r) {
    return r.nextInt(window.size().columns());
  }

  private static int x(Canvas<?> canvas, Random r) {
    return r.nextInt(canvas.width() + 2);
  }

  private static int y(Canvas<?> canvas, Random r) {
    return r.nextInt(canvas.height() + 2);
  }

  private static int[] values(Canvas<?> canvas, Random r) {
    int room = Math.min(canvas.width(), canvas.height());
    return r.ints(1 + r.nextInt(Math.max(1, room / 2)), 0, room + 1).toArray();
  }

  private static Bitmap dots(Random r, int width, int height) {
    int oneIn = pick(r, 2, 50);
    return Bitmap.of(width, height, (x, y) -> r.nextInt(oneIn) == 0);
  }

  private static BufferedImage image(Random r) {
    BufferedImage image = new BufferedImage(4, 4, BufferedImage.TYPE_INT_RGB);
    image.setRGB(0, 0, 4, 4, r.ints(16).toArray(), 0, 4);
    return image;
  }

  /** A few letters at a time, so that one which nobody asked for is noticed. */
  private static String word(Random r, int longest) {
    String letters = pick(r, "abc ", "XYZ", "019 ", "#?▚", "MIKV", "@{/,", "é° ★");
    StringBuilder word = new StringBuilder();
    r.ints(r.nextInt(longest + 1), 0, letters.length())
        .forEach(i -> word.append(letters.charAt(i)));
    return word.toString();
  }

  @SafeVarargs
  private static <T> T pick(Random r, T... choices) {
    return choices[r.nextInt(choices.length)];
  }
}
