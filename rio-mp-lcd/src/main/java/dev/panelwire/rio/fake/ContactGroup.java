package dev.panelwire.rio.fake;

import dev.panelwire.fake.FakeKeys;
import dev.panelwire.keys.Key;
import java.time.Duration;
import java.util.Collections;
import java.util.Map;
import java.util.Set;

/** The keypad or the buttons, by what they mean. */
record ContactGroup(FakeRioMp fake, String name, Map<Key, Contact> contacts, Duration settleTime)
    implements FakeKeys.Group {
  private static final int STEPS = 20;

  /** An ordinary press ends by then, so that it is never taken for a long one. */
  private static final Duration LONGEST_PRESS = Duration.ofMillis(400);

  @Override
  public Set<Key> keys() {
    return Collections.unmodifiableSet(contacts.keySet());
  }

  @Override
  public void press(Key key, Duration time) {
    Contact contact = contacts.get(key);
    if (contact == null) {
      throw new IllegalArgumentException("there is no " + key + " on the " + name);
    }
    fake.moveAtOnce(contact, true);
    try {
      if (time.isZero()) {
        letHostLook(LONGEST_PRESS.compareTo(settleTime) > 0 ? LONGEST_PRESS : settleTime);
      } else {
        fake.advance(time);
      }
    } finally {
      fake.moveAtOnce(contact, false);
    }
    letHostLook(settleTime.multipliedBy(STEPS));
  }

  /** Lets the settle time pass, and up to the limit if the host is busy with the LCD meanwhile. */
  private void letHostLook(Duration limit) {
    long end = fake.clock().nanoTime() + limit.toNanos();
    for (int step = 0; step < STEPS && fake.clock().nanoTime() < end; step++) {
      fake.advance(settleTime.dividedBy(STEPS));
    }
  }
}
