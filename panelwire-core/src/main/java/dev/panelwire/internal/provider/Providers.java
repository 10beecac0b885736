package dev.panelwire.internal.provider;

import dev.panelwire.Link;
import dev.panelwire.LinkException;
import dev.panelwire.TextDisplay;
import dev.panelwire.driver.DeviceOption;
import dev.panelwire.driver.DeviceProvider;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The providers on the module path and the class path. Each call looks afresh. */
public final class Providers {
  private static final Logger LOG = LoggerFactory.getLogger(Providers.class);

  /** A loader that fails this often is failing on one entry again and again. */
  private static final int MAX_FAILURES = 20;

  private Providers() {}

  /** Returns every device's provider: the project's own, then the others by name. */
  public static List<DeviceProvider<?, ?>> devices() {
    List<DeviceProvider<?, ?>> devices = new ArrayList<>();
    for (DeviceProvider<?, ?> device : load(DeviceProvider.class)) {
      try {
        check(device);
        devices.add(device);
      } catch (RuntimeException | LinkageError e) {
        LOG.warn("the provider {} is left out: {}", device.getClass().getName(), describe(e));
      }
    }
    devices.sort(Comparator.comparingInt(Providers::rank).thenComparing(DeviceProvider::name));
    return List.copyOf(devices);
  }

  private static void check(DeviceProvider<?, ?> device) {
    if (!device.name().matches("[a-z0-9][a-z0-9-]*")) {
      throw new IllegalArgumentException(
          "its name must be lower-case letters, digits and hyphens, but was '%s'"
              .formatted(device.name()));
    }
    List<String> names = device.options().stream().map(DeviceOption::name).toList();
    if (Set.copyOf(names).size() < names.size()) {
      throw new IllegalArgumentException("it lists an option twice: " + names);
    }
  }

  private static int rank(DeviceProvider<?, ?> device) {
    return device instanceof BuiltInProvider<?, ?> builtIn ? builtIn.rank() : Integer.MAX_VALUE;
  }

  /** Returns the one of the devices that has a name, in any letter case. */
  public static DeviceProvider<?, ?> named(String name, List<DeviceProvider<?, ?>> devices) {
    List<DeviceProvider<?, ?>> found =
        devices.stream().filter(device -> device.name().equalsIgnoreCase(name)).toList();
    if (found.size() > 1) {
      throw new IllegalArgumentException(
          "more than one provider is named '%s': %s; take all but one off the class path"
              .formatted(name, found.stream().map(each -> each.getClass().getName()).toList()));
    }
    if (found.isEmpty()) {
      String remedy =
          devices.isEmpty()
              ? "no device's jar, such as dev.panelwire:cy308-driver, is on the class path"
              : "choose from " + String.join(", ", names(devices));
      throw new IllegalArgumentException("unknown device '" + name + "'; " + remedy);
    }
    return found.get(0);
  }

  /** Returns the devices' names, in order. */
  public static List<String> names(List<DeviceProvider<?, ?>> devices) {
    return devices.stream().map(DeviceProvider::name).toList();
  }

  /** Returns the CY233 ring's provider, if its jar is there. */
  public static Optional<RingProvider> ring() {
    return load(RingProvider.class).stream().findFirst();
  }

  /** Closes a driver and so its link; if the driver cannot be closed, the link alone. */
  public static void close(TextDisplay driver, Link link) {
    try {
      (driver instanceof AutoCloseable owner ? owner : link).close();
    } catch (RuntimeException e) {
      throw e;
    } catch (Exception e) {
      if (e instanceof InterruptedException) {
        Thread.currentThread().interrupt();
      }
      throw new LinkException(
          LinkException.Reason.DISCONNECTED, driver + " could not be closed: " + e, e);
    }
  }

  /** Asks the library's own loader too, since a pool's thread may have one that sees no jars. */
  private static <S> List<S> load(Class<S> service) {
    Map<Class<?>, S> found = new LinkedHashMap<>();
    Set<String> failures = new LinkedHashSet<>();
    for (ServiceLoader<S> loader :
        List.of(
            ServiceLoader.load(service), ServiceLoader.load(service, service.getClassLoader()))) {
      Iterator<S> providers = loader.iterator();
      for (int failed = 0; failed < MAX_FAILURES; ) {
        try {
          if (!providers.hasNext()) {
            break;
          }
          S provider = providers.next();
          found.putIfAbsent(provider.getClass(), provider);
        } catch (ServiceConfigurationError | LinkageError e) {
          failed++;
          failures.add(describe(e));
        }
      }
    }
    failures.forEach(failure -> LOG.warn("a provider is left out: {}", failure));
    return List.copyOf(found.values());
  }

  private static String describe(Throwable e) {
    return e.getCause() == null ? e.toString() : e + ", caused by " + e.getCause();
  }
}
