package parity.core;

import java.net.URI;
import java.time.Duration;
import java.util.*;
import org.springframework.http.*;
import org.springframework.web.bind.annotation.*;
import org.springframework.web.server.ResponseStatusException;

@RestController
@RequestMapping("/out")
class Responses {
  static class Missing extends RuntimeException {}
  static class MissingPet extends Missing {}
  static class Clash extends RuntimeException {}
  @ResponseStatus(HttpStatus.GONE) static class Gone extends RuntimeException {}

  @GetMapping("/text") String text() { return "héllo"; }
  @GetMapping("/object") Map<String, Integer> object() { return Map.of("a", 1); }
  @GetMapping("/bytes") byte[] bytes() { return new byte[] {65, 66}; }
  @GetMapping("/void") void nothing() {}
  @GetMapping("/null") Object absent() { return null; }
  @PostMapping("/status") @ResponseStatus(HttpStatus.ACCEPTED) String status() { return "accepted"; }
  @PostMapping("/created") ResponseEntity<Void> created() { return ResponseEntity.created(URI.create("/pets/7")).build(); }
  @GetMapping("/of/{id}") ResponseEntity<String> of(@PathVariable int id) { return ResponseEntity.ofNullable(id == 1 ? "one" : null); }
  @GetMapping("/fixed") ResponseEntity<String> fixed() { return ResponseEntity.ok().contentType(MediaType.parseMediaType("text/csv")).body("a,b"); }
  @RequestMapping("/cached") ResponseEntity<String> cached() {
    return ResponseEntity.ok().eTag("v1").lastModified(1_700_000_000_000L)
        .cacheControl(CacheControl.maxAge(Duration.ofMinutes(5)).cachePublic()).body("cached");
  }

  @GetMapping("/throw/{kind}") String fail(@PathVariable String kind) {
    throw switch (kind) {
      case "missing" -> new Missing();
      case "pet" -> new MissingPet();
      case "wrapped" -> new RuntimeException(new MissingPet());
      case "clash" -> new Clash();
      case "gone" -> new Gone();
      case "status" -> new ResponseStatusException(HttpStatus.PAYMENT_REQUIRED, "pay first");
      default -> new IllegalStateException("secret");
    };
  }
  @GetMapping(path = "/csv-fails", produces = "text/csv") String csvFails() { throw new Clash(); }
  @ExceptionHandler ResponseEntity<String> missing(Missing e) { return ResponseEntity.status(404).body("missing"); }
  @ExceptionHandler ResponseEntity<String> missingPet(MissingPet e) { return ResponseEntity.status(404).body("missing pet"); }

  @RestControllerAdvice
  static class Advice {
    @ExceptionHandler ResponseEntity<String> loses(MissingPet e) { return ResponseEntity.status(404).body("advice"); }
    @ExceptionHandler ProblemDetail clash(Clash e) {
      ProblemDetail problem = ProblemDetail.forStatusAndDetail(HttpStatus.CONFLICT, "already there");
      problem.setProperty("code", 7);
      return problem;
    }
  }
}
