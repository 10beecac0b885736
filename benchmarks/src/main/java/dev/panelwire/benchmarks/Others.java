package dev.panelwire.benchmarks;

import dev.panelwire.rio.fake.FakeBackpack;
import dev.panelwire.testing.Lcdd;
import dev.panelwire.testing.Tools;

/** What other people's programs send to a 20x4 for a workload, their start excluded. */
final class Others {
  private Others() {}

  static boolean hasLcdproc() {
    try {
      Tools.get("lcdproc/usr/sbin/LCDd");
      return true;
    } catch (IllegalStateException missing) {
      return false;
    }
  }

  /** Runs the real server against a fake backpack, which must show every frame. */
  static long lcdproc(Workload workload) {
    try (Lcdd lcdd = Lcdd.driving(new FakeBackpack())) {
      long before = lcdd.bytesSent();
      workload.frames().forEach(lcdd::show);
      return lcdd.bytesSent() - before;
    }
  }
}
