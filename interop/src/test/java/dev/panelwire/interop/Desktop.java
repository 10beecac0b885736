package dev.panelwire.interop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.fake.FakeDevice;
import dev.panelwire.simulator.SimulatorWindow;
import java.awt.AWTException;
import java.awt.Component;
import java.awt.Container;
import java.awt.EventQueue;
import java.awt.Frame;
import java.awt.Point;
import java.awt.Robot;
import java.awt.event.InputEvent;
import java.awt.event.WindowEvent;
import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import javax.imageio.ImageIO;
import javax.swing.JComboBox;
import javax.swing.JTextArea;

/** A user at the one open simulator window. */
final class Desktop {
  private final Robot robot = new Robot();

  Desktop() throws AWTException {
    robot.setAutoDelay(20);
  }

  static <T> T onEventThread(Callable<T> read) throws Exception {
    FutureTask<T> task = new FutureTask<>(read);
    EventQueue.invokeLater(task);
    return task.get(20, TimeUnit.SECONDS);
  }

  /** Swing announces few of these changes, so they are polled. */
  static void until(String what, Callable<Boolean> condition) throws Exception {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(20);
    while (!condition.call()) {
      if (System.nanoTime() > deadline) {
        throw new AssertionError("never happened: " + what);
      }
      Thread.sleep(20);
    }
  }

  static Frame frame() {
    return Arrays.stream(Frame.getFrames()).filter(Frame::isShowing).findFirst().orElse(null);
  }

  private static Component search(Component root, String name) {
    if (root == null || (name.equals(root.getName()) && root.isShowing() && root.isEnabled())) {
      return root;
    }
    return root instanceof Container parent
        ? Arrays.stream(parent.getComponents())
            .map(child -> search(child, name))
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(null)
        : null;
  }

  Component find(String name) throws Exception {
    until(name + " shows", () -> onEventThread(() -> search(frame(), name)) != null);
    return onEventThread(() -> search(frame(), name));
  }

  void awaitText(String name, String part) throws Exception {
    JTextArea area = (JTextArea) find(name);
    until(name + " holds " + part, () -> onEventThread(area::getText).contains(part));
  }

  /** Moves the pointer until the component is under it, as the window may still be settling. */
  private void pointAt(Component target, int x) throws Exception {
    until(
        "the pointer is on " + target.getName(),
        () -> {
          Point corner = onEventThread(target::getLocationOnScreen);
          robot.mouseMove(
              corner.x + (x < 0 ? target.getWidth() / 2 : x), corner.y + target.getHeight() / 2);
          return onEventThread(
              () ->
                  target.getMousePosition() != null && corner.equals(target.getLocationOnScreen()));
        });
  }

  void click(String name) throws Exception {
    pointAt(find(name), -1);
    robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
    robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
  }

  void choose(String name, String item) throws Exception {
    JComboBox<?> list = (JComboBox<?>) find(name);
    EventQueue.invokeAndWait(() -> list.setSelectedItem(item));
  }

  boolean isAbove(String upper, String lower) throws Exception {
    return onEventThread(
        () -> {
          Component first = search(frame(), upper);
          Component second = search(frame(), lower);
          return first != null
              && second != null
              && first.getLocationOnScreen().y < second.getLocationOnScreen().y;
        });
  }

  void dragAcross(String name) throws Exception {
    Component slider = find(name);
    pointAt(slider, 7);
    robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
    pointAt(slider, slider.getWidth() - 1);
    robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
  }

  void type(String name, int keyCode) throws Exception {
    click(name);
    Component field = find(name);
    until(name + " has the focus", () -> onEventThread(field::isFocusOwner));
    robot.keyPress(keyCode);
    robot.keyRelease(keyCode);
  }

  /** Waits until the screen holds the fake's picture dot for dot, and saves the window. */
  void photograph(String name, FakeDevice fake) throws Exception {
    find("Device");
    robot.mouseMove(0, 0);
    Path file = Files.createDirectories(Path.of("target", "screenshots")).resolve(name + ".png");
    AtomicReference<BufferedImage> shot = new AtomicReference<>();
    try {
      until(
          "the screen shows " + name,
          () -> {
            robot.delay(150);
            shot.set(robot.createScreenCapture(onEventThread(() -> frame().getBounds())));
            return holds(shot.get(), fake.image());
          });
    } finally {
      ImageIO.write(shot.get(), "png", file.toFile());
    }
  }

  private static boolean holds(BufferedImage shot, BufferedImage part) {
    for (int top = 0; top + part.getHeight() <= shot.getHeight(); top++) {
      for (int left = 0; left + part.getWidth() <= shot.getWidth(); left++) {
        if (holdsAt(shot, part, left, top)) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean holdsAt(BufferedImage shot, BufferedImage part, int left, int top) {
    for (int y = 0; y < part.getHeight(); y++) {
      for (int x = 0; x < part.getWidth(); x++) {
        if (shot.getRGB(left + x, top + y) != part.getRGB(x, y)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Does what a window manager does for the close button. */
  void close(SimulatorWindow window) throws Exception {
    find("Device");
    assertThat(window.isOpen()).isTrue();
    EventQueue.invokeLater(
        () -> frame().dispatchEvent(new WindowEvent(frame(), WindowEvent.WINDOW_CLOSING)));
    window.awaitClose();
    assertThat(window.isOpen()).isFalse();
    until("the window goes", () -> onEventThread(Desktop::frame) == null);
  }
}
