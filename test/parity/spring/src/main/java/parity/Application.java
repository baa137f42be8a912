package parity;

import java.io.IOException;
import java.io.OutputStream;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;

/** The recorder compiles this class with one suite's package, so the scan finds that suite alone. */
@SpringBootApplication(proxyBeanMethods = false)
public class Application {
  public static void main(String[] args) throws IOException {
    var context = SpringApplication.run(Application.class, args);
    System.out.println("LISTENING " + context.getEnvironment().getProperty("local.server.port"));
    // Input ends when the recorder does, so a killed recorder leaves no JVM behind.
    System.in.transferTo(OutputStream.nullOutputStream());
    System.exit(0);
  }
}
