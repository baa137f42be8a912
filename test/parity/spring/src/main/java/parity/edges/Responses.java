package parity.edges;

import java.net.URI;
import java.time.Duration;
import java.util.*;
import java.util.concurrent.CompletableFuture;
import org.springframework.http.*;
import org.springframework.web.bind.annotation.*;

@RestController
@RequestMapping("/out")
class Responses {
  static final long MODIFIED = 1_700_000_000_500L;

  @GetMapping("/string") String string() { return "é"; }
  @GetMapping("/empty") String empty() { return ""; }
  @GetMapping("/object") Object object() { return Map.of("a", "é"); }
  @GetMapping("/number") int number() { return 7; }
  @GetMapping("/boolean") boolean flag() { return false; }
  @GetMapping("/bytes") byte[] bytes() { return new byte[] {0, -1, 65}; }
  @GetMapping("/void") void nothing() {}
  @GetMapping("/null") Object absent() { return null; }
  @GetMapping("/nested") Object nested() { return new TreeMap<>(Map.of("set", Set.of(1), "map", Map.of("big", Long.MAX_VALUE), "list", Arrays.asList(null, "x"))); }
  @GetMapping("/later") CompletableFuture<Object> later() { return CompletableFuture.completedFuture(List.of(1)); }
  @GetMapping(path = "/object-as-text", produces = "text/plain") Object objectAsText() { return Map.of("a", 1); }
  @GetMapping(path = "/png", produces = "image/png") byte[] png() { return new byte[] {1}; }
  @GetMapping({"/download/{name}"}) String download() { return "download"; }
  @GetMapping("/problem") ProblemDetail problem() {
    var problem = ProblemDetail.forStatus(422);
    problem.setType(URI.create("urn:problem:stock"));
    problem.setTitle("Out of stock");
    problem.setInstance(URI.create("/orders/1"));
    return problem;
  }

  @GetMapping("/no-content") @ResponseStatus(HttpStatus.NO_CONTENT) String noContent() { return "dropped"; }
  @GetMapping("/reason") @ResponseStatus(code = HttpStatus.FORBIDDEN, reason = "keep out") String reason() { return "dropped"; }
  @GetMapping("/reason-ok") @ResponseStatus(code = HttpStatus.CREATED, reason = "made") String reasonOk() { return "dropped"; }
  @GetMapping("/both") @ResponseStatus(HttpStatus.CREATED) ResponseEntity<String> both() { return ResponseEntity.accepted().body("both"); }

  @GetMapping("/entity/{kind}") ResponseEntity<?> entity(@PathVariable String kind) {
    return switch (kind) {
      case "ok" -> ResponseEntity.ok().build();
      case "ok-body" -> ResponseEntity.ok(List.of(1));
      case "created" -> ResponseEntity.created(URI.create("/pets/a%20b?x=1")).body(List.of(1));
      case "accepted" -> ResponseEntity.accepted().build();
      case "no-content" -> ResponseEntity.noContent().header("X-A", "1").build();
      case "bad-request" -> ResponseEntity.badRequest().body("bad");
      case "not-found" -> ResponseEntity.notFound().build();
      case "unprocessable" -> ResponseEntity.unprocessableContent().body(List.of(1));
      case "server-error" -> ResponseEntity.internalServerError().build();
      case "odd-status" -> ResponseEntity.status(299).body("odd");
      case "of" -> ResponseEntity.of(Optional.of("one"));
      case "of-empty" -> ResponseEntity.of(Optional.empty());
      case "of-problem" -> ResponseEntity.of(ProblemDetail.forStatusAndDetail(HttpStatus.CONFLICT, "taken")).build();
      case "headers" -> ResponseEntity.ok().header("X-A", "1", "2").header("X-A", "3").build();
      case "allow" -> ResponseEntity.ok().allow(HttpMethod.GET, HttpMethod.POST).build();
      case "vary" -> ResponseEntity.ok().varyBy("Accept", "Origin").body("vary");
      case "location" -> ResponseEntity.status(HttpStatus.SEE_OTHER).location(URI.create("/elsewhere")).build();
      case "length" -> ResponseEntity.ok().contentLength(3).body("abc");
      case "json-string" -> ResponseEntity.ok().contentType(MediaType.APPLICATION_JSON).body("not json");
      case "csv-object" -> ResponseEntity.ok().contentType(MediaType.parseMediaType("text/csv")).body(List.of(1));
      case "type-only" -> ResponseEntity.ok().contentType(MediaType.TEXT_HTML).build();
      case "constructed" -> new ResponseEntity<>("made", HttpStatus.CREATED);
      default -> null;
    };
  }

  @GetMapping("/cache/{kind}") ResponseEntity<Void> cache(@PathVariable String kind) {
    var minute = Duration.ofMinutes(1);
    return ResponseEntity.ok().cacheControl(switch (kind) {
      case "no-store" -> CacheControl.noStore();
      case "no-cache" -> CacheControl.noCache().cachePrivate();
      case "rounded" -> CacheControl.maxAge(Duration.ofMillis(1999));
      case "all" -> CacheControl.maxAge(minute).immutable().staleWhileRevalidate(minute).staleIfError(minute)
          .sMaxAge(minute).proxyRevalidate().cachePublic().noTransform().mustRevalidate();
      default -> CacheControl.empty();
    }).build();
  }

  @RequestMapping("/tagged") ResponseEntity<String> tagged() { return ResponseEntity.ok().eTag("\"v1\"").body("tagged"); }
  @GetMapping("/weak") ResponseEntity<String> weak() { return ResponseEntity.ok().eTag("W/\"v1\"").body("weak"); }
  @GetMapping("/dated") ResponseEntity<String> dated() { return ResponseEntity.ok().lastModified(MODIFIED).body("dated"); }
  @GetMapping("/tagged-202") ResponseEntity<String> taggedAccepted() { return ResponseEntity.accepted().eTag("v1").body("accepted"); }

  @RestController
  @RequestMapping("/class-status")
  @ResponseStatus(HttpStatus.ACCEPTED)
  static class ClassStatus {
    @GetMapping("/inherits") String inherits() { return "inherits"; }
    @GetMapping("/overrides") @ResponseStatus(HttpStatus.CREATED) String overrides() { return "overrides"; }
  }
}
