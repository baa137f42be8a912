package bench;

import jakarta.validation.Valid;
import jakarta.validation.constraints.*;
import java.util.*;
import java.util.stream.IntStream;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.web.bind.annotation.*;

@SpringBootApplication
@RestController
public class Scenarios {
  record Customer(
      @NotNull @Size(min = 1, max = 50) String name,
      @NotNull @Size(min = 1, max = 50) String street,
      @NotNull @Size(min = 1, max = 50) String city,
      @NotNull @Size(min = 1, max = 50) String region,
      @NotNull @Size(min = 1, max = 50) String country,
      @NotNull @Size(min = 1, max = 50) String phone,
      @NotNull @Size(min = 1, max = 50) String company,
      @NotNull @Size(min = 1, max = 50) String title,
      @NotNull @Size(min = 1, max = 50) String note,
      @NotNull @Size(min = 1, max = 50) String tag,
      @NotNull @Min(0) @Max(1000) Integer age,
      @NotNull @Min(0) @Max(1000) Integer floor,
      @NotNull @Min(0) @Max(1000) Integer rooms,
      @NotNull @Min(0) @Max(1000) Integer visits,
      @NotNull @Min(0) @Max(1000) Integer pets,
      @NotNull @Min(0) @Max(1000) Integer rank,
      @NotNull @Min(0) @Max(1000) Integer score,
      @NotNull Boolean active,
      @NotNull Boolean insured,
      @NotNull Boolean member) {}
  record Pet(int id, String name, String species, double weight, boolean vaccinated) {}
  record Found(int ownerId, int petId, int size, int tenant) {}
  record Car(String model, List<String> colors, int year) {}

  private final List<Pet> pets = IntStream.range(0, 100)
      .mapToObj(id -> new Pet(id, "Pet number " + id, id % 2 == 0 ? "cat" : "dog", id + 0.5, id % 3 == 0)).toList();

  public static void main(String[] args) {
    var context = SpringApplication.run(Scenarios.class, args);
    System.out.println(context.getEnvironment().getProperty("local.server.port"));
    // The same protocol as serve.ts: the port, and then the CPU time for each line read.
    for (var lines = new Scanner(System.in); lines.hasNextLine(); lines.nextLine()) {
      System.out.println(ProcessHandle.current().info().totalCpuDuration().orElseThrow().toNanos() / 1000);
    }
    context.close();
  }

  @GetMapping("/hello") Object hello() { return Map.of("message", "hello"); }

  @GetMapping("/owners/{ownerId}/pets/{petId}")
  Found find(@PathVariable int ownerId, @PathVariable int petId, @RequestParam int size, @RequestHeader("X-Tenant") int tenant) {
    return new Found(ownerId, petId, size, tenant);
  }

  @GetMapping(path = "/report", params = "view=full", produces = "application/json") Object full() { return Map.of("view", "full"); }
  @GetMapping(path = "/report", params = "view=full", produces = "text/csv") String csv() { return "view\nfull"; }
  @GetMapping(path = "/report", params = "view=short", produces = "application/json") Object brief() { return Map.of("view", "short"); }

  @GetMapping("/cars/{model}")
  Car car(@PathVariable String model, @MatrixVariable("color") List<String> colors, @MatrixVariable int year) {
    return new Car(model, colors, year);
  }

  @PostMapping("/customers") Object save(@Valid @RequestBody Customer customer) { return Map.of("saved", customer.name()); }

  @GetMapping("/pets") List<Pet> list() { return pets; }
}
