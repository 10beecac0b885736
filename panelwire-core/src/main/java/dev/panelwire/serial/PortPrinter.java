package dev.panelwire.serial;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fazecast.jSerialComm.SerialPort;
import java.io.File;
import java.net.URLEncoder;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The program that {@link FreshListing} runs. It may use nothing but the JDK and jSerialComm. */
public final class PortPrinter {
  static final String MARK = "port";

  private PortPrinter() {}

  /** Prints a line for each port. */
  public static void main(String[] args) {
    for (SerialPort port : SerialPort.getCommPorts()) {
      System.out.println(
          line(
              File.separatorChar == '\\' ? port.getSystemPortName() : port.getSystemPortPath(),
              port.getPortDescription(),
              port.getVendorID(),
              port.getProductID(),
              port.getSerialNumber()));
    }
  }

  static String line(
      String path, @Nullable String description, int vendor, int product, @Nullable String serial) {
    return String.join(
        " ", MARK, field(path), field(description), field(vendor), field(product), field(serial));
  }

  private static String field(@Nullable Object value) {
    return URLEncoder.encode(Objects.toString(value, ""), UTF_8);
  }
}
