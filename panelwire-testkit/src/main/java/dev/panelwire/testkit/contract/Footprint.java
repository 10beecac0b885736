package dev.panelwire.testkit.contract;

import java.io.ByteArrayOutputStream;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;

/**
 * What some objects keep alive, found by walking their fields, so that no collector or other test
 * affects it. The JDK's classes are closed to reflection: its containers are walked by their
 * contents, and its other objects count as one. So do loggers, and the objects of a module that is
 * not open to this one.
 *
 * @param objects how many are reachable
 * @param elements the total length of their arrays, strings and collections
 */
record Footprint(long objects, long elements) {
  static Footprint of(Object... roots) {
    Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<Object> waiting = new ArrayDeque<>(List.of(roots));
    long elements = 0;
    while (!waiting.isEmpty()) {
      Object next = waiting.pop();
      if (seen.add(next)) {
        elements += length(next);
        children(next).filter(Objects::nonNull).forEach(waiting::push);
      }
    }
    return new Footprint(seen.size(), elements);
  }

  private static int length(Object object) {
    if (object instanceof CharSequence text) {
      return text.length();
    }
    if (object instanceof Collection<?> items) {
      return items.size();
    }
    if (object instanceof ByteArrayOutputStream bytes) {
      return bytes.size();
    }
    return object.getClass().isArray() ? Array.getLength(object) : 0;
  }

  private static Stream<?> children(Object object) {
    if (object instanceof Object[] array) {
      return Arrays.stream(array);
    } else if (object instanceof Collection<?> items) {
      return items.stream();
    } else if (object instanceof Map<?, ?> map) {
      return Stream.concat(map.keySet().stream(), map.values().stream());
    } else if (object instanceof Optional<?> optional) {
      return optional.stream();
    } else if (object instanceof AtomicReference<?> reference) {
      return Stream.ofNullable(reference.get());
    } else if (isLogger(object.getClass())) {
      return Stream.empty(); // It leads to the whole logging system, which other tests change.
    }
    return Stream.<Class<?>>iterate(
            object.getClass(), type -> type != null && !isOfTheJdk(type), Class::getSuperclass)
        .flatMap(type -> Arrays.stream(type.getDeclaredFields()))
        .filter(field -> !field.getType().isPrimitive() && !Modifier.isStatic(field.getModifiers()))
        .flatMap(field -> read(field, object));
  }

  /** Returns whether the walk can read the fields of a class. */
  static boolean canRead(Class<?> type) {
    return type.getModule().isOpen(type.getPackageName(), Footprint.class.getModule());
  }

  private static boolean isOfTheJdk(Class<?> type) {
    ClassLoader loader = type.getClassLoader();
    return loader == null || loader.equals(ClassLoader.getPlatformClassLoader());
  }

  private static boolean isLogger(Class<?> type) {
    Class<?> parent = type.getSuperclass();
    return type.getName().equals("org.slf4j.Logger")
        || Arrays.stream(type.getInterfaces()).anyMatch(Footprint::isLogger)
        || (parent != null && isLogger(parent));
  }

  private static Stream<Object> read(Field field, Object object) {
    try {
      return field.trySetAccessible() ? Stream.ofNullable(field.get(object)) : Stream.empty();
    } catch (IllegalAccessException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }
}
