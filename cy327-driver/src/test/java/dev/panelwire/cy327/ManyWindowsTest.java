package dev.panelwire.cy327;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.cy327.fake.FakeCy327;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntConsumer;
import net.bytebuddy.jar.asm.ClassReader;
import net.bytebuddy.jar.asm.ClassVisitor;
import net.bytebuddy.jar.asm.ClassWriter;
import net.bytebuddy.jar.asm.Label;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Opcodes;
import net.bytebuddy.jar.asm.Type;
import org.junit.jupiter.api.Test;

/** Counts the driver's work, as the methods that it enters and the branches that it meets. */
public class ManyWindowsTest {
  private static long steps;

  /** Called by the counting copy of the driver. */
  public static void step() {
    steps++;
  }

  /** Makes some windows and boxes, holds them all, and wipes each. */
  public static final class Program implements IntConsumer {
    @Override
    public void accept(int count) {
      Random random = new Random(1);
      List<Canvas<?>> held = new ArrayList<>();
      try (Cy327 lcd = Cy327.builder().binary().transmitOnly().open(new FakeCy327().link())) {
        for (int i = 0; i < count; i++) {
          int left = random.nextInt(30);
          int top = random.nextInt(5);
          held.add(
              lcd.window(left, top, left + random.nextInt(10), top + random.nextInt(4)).clear());
          if (i % 10 == 0) {
            held.add(lcd.box(left * 6, top + 20, left * 6 + 9, top).erase());
          }
        }
      }
      assertThat(held).hasSizeGreaterThan(count); // Also keeps them from being collected.
    }
  }

  @Test
  void tenTimesTheWindowsAreAboutTenTimesTheWork() throws ReflectiveOperationException {
    Class<?> counted = new CountingLoader().loadClass(Program.class.getName());
    IntConsumer program = (IntConsumer) counted.getConstructor().newInstance();
    long few = stepsFor(program, 1000);
    assertThat(few).isGreaterThan(1000);
    assertThat(stepsFor(program, 10_000) / (double) few).isLessThan(13);
  }

  private static long stepsFor(IntConsumer program, int windows) {
    steps = 0;
    program.accept(windows);
    return steps;
  }

  /** Loads its own copy of the driver and the program, with calls of {@link #step} put in. */
  private static final class CountingLoader extends ClassLoader {
    CountingLoader() {
      super(ManyWindowsTest.class.getClassLoader());
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
      if (!name.startsWith("dev.panelwire.cy327.")
          || name.startsWith("dev.panelwire.cy327.fake.")
          || name.equals(ManyWindowsTest.class.getName())) {
        return super.loadClass(name, resolve);
      }
      Class<?> loaded = findLoadedClass(name);
      if (loaded != null) {
        return loaded;
      }
      try (InputStream in = getResourceAsStream(name.replace('.', '/') + ".class")) {
        ClassWriter writer = new ClassWriter(0);
        new ClassReader(in).accept(new CountingClass(writer), 0);
        byte[] code = writer.toByteArray();
        return defineClass(name, code, 0, code.length);
      } catch (IOException e) {
        throw new ClassNotFoundException(name, e);
      }
    }
  }

  private static final class CountingClass extends ClassVisitor {
    CountingClass(ClassVisitor next) {
      super(Opcodes.ASM9, next);
    }

    @Override
    public MethodVisitor visitMethod(
        int access, String name, String type, String generic, String[] thrown) {
      return new MethodVisitor(api, super.visitMethod(access, name, type, generic, thrown)) {
        @Override
        public void visitCode() {
          super.visitCode();
          count();
        }

        @Override
        public void visitJumpInsn(int opcode, Label label) {
          count();
          super.visitJumpInsn(opcode, label);
        }

        private void count() {
          String owner = Type.getInternalName(ManyWindowsTest.class);
          visitMethodInsn(Opcodes.INVOKESTATIC, owner, "step", "()V", false);
        }
      };
    }
  }
}
