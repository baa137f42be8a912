package parity.streams;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.*;
import java.nio.file.*;
import java.util.*;
import java.util.concurrent.Callable;
import org.springframework.core.io.*;
import org.springframework.http.*;
import org.springframework.web.bind.annotation.*;
import org.springframework.web.context.request.async.*;
import org.springframework.web.servlet.mvc.method.annotation.*;
import reactor.core.publisher.Flux;

@RestController
public class Streams {
  static class Refused extends RuntimeException {}
  static final byte[] DIGITS = "0123456789".getBytes(UTF_8);
  static Flux<Object> pets() { return Flux.just(Map.of("id", 1), Map.of("id", 2)); }

  @ExceptionHandler ResponseEntity<String> refused(Refused error) { return ResponseEntity.status(409).body("refused"); }

  @GetMapping("/deferred/{how}") DeferredResult<Object> deferred(@PathVariable String how) {
    DeferredResult<Object> result = how.equals("fallback") ? new DeferredResult<>(20L, "fallback") : new DeferredResult<>(20L);
    switch (how) {
      case "value" -> result.setResult(Map.of("id", 1));
      case "null" -> result.setResult(null);
      case "entity" -> result.setResult(ResponseEntity.status(201).body("made"));
      case "error" -> result.setErrorResult(new Refused());
      case "error-value" -> result.setErrorResult(ResponseEntity.status(502).body("down"));
      case "callback" -> result.onTimeout(() -> result.setResult("late"));
      default -> {}
    }
    return result;
  }
  @GetMapping("/callable") Callable<String> callable() { return () -> "called"; }
  @GetMapping("/callable-error") Callable<String> callableError() { return () -> { throw new Refused(); }; }
  @GetMapping("/task") WebAsyncTask<String> task() { return new WebAsyncTask<>(5000, () -> "done"); }
  @GetMapping("/task-late") WebAsyncTask<String> taskLate() {
    WebAsyncTask<String> task = new WebAsyncTask<>(20, () -> {
      java.util.concurrent.CompletableFuture<String> never = new java.util.concurrent.CompletableFuture<>();
      return never.completeOnTimeout("never", 5, java.util.concurrent.TimeUnit.SECONDS).join();
    });
    task.onTimeout(() -> "late");
    return task;
  }

  @GetMapping("/sse/{how}") SseEmitter sse(@PathVariable String how) throws IOException {
    SseEmitter emitter = new SseEmitter(20L);
    switch (how) {
      case "events" -> {
        emitter.send("héllo");
        emitter.send(Map.of("id", 1));
        emitter.send(SseEmitter.event().id("7").name("pet").reconnectTime(500).comment("note").data(3));
      }
      case "lines" -> emitter.send("a\nevent:x\n\nb");
      case "returns" -> emitter.send("a\rb\r\nc");
      case "comment" -> emitter.send(SseEmitter.event().comment("a\ndata:b"));
      case "space" -> emitter.send(" a");
      case "twice" -> emitter.send(SseEmitter.event().data("a").data(Map.of("id", 1), MediaType.APPLICATION_JSON));
      case "error" -> { emitter.completeWithError(new Refused()); return emitter; }
      case "silent" -> { return emitter; }
      case "timeout" -> { emitter.send("a"); return emitter; }
      default -> {}
    }
    emitter.complete();
    return emitter;
  }
  @GetMapping("/sse-entity") ResponseEntity<SseEmitter> sseEntity() throws IOException {
    return ResponseEntity.status(202).header("X-Feed", "pets").body(sse("events"));
  }
  @GetMapping("/emitter") ResponseBodyEmitter emitter() throws IOException {
    ResponseBodyEmitter emitter = new ResponseBodyEmitter();
    emitter.send("é");
    emitter.send(Map.of("id", 1));
    emitter.send(DIGITS);
    emitter.complete();
    return emitter;
  }
  @GetMapping(path = "/emitter-produces", produces = "text/csv") ResponseBodyEmitter emitterProduces() throws IOException { return emitter(); }
  @GetMapping("/body") StreamingResponseBody body() { return out -> out.write(DIGITS); }
  @GetMapping(path = "/body-produces", produces = "text/csv") StreamingResponseBody bodyProduces() { return body(); }
  @GetMapping("/body-error") StreamingResponseBody bodyError() { return out -> { throw new Refused(); }; }
  @GetMapping("/body-entity") ResponseEntity<StreamingResponseBody> bodyEntity() {
    return ResponseEntity.ok().contentType(MediaType.TEXT_PLAIN).body(body());
  }

  @GetMapping("/flux") Flux<Object> flux() { return pets(); }
  @GetMapping("/flux-empty") Flux<Object> fluxEmpty() { return Flux.empty(); }
  @GetMapping("/flux-text") Flux<String> fluxText() { return Flux.just("a", "b"); }
  @GetMapping("/flux-error") Flux<Object> fluxError() { return Flux.error(new Refused()); }
  @GetMapping(path = "/flux-sse", produces = "text/event-stream") Flux<Object> fluxSse() { return pets(); }
  @GetMapping(path = "/flux-ndjson", produces = "application/x-ndjson") Flux<Object> fluxNdjson() { return pets(); }
  @GetMapping("/flux-entity") ResponseEntity<Flux<Object>> fluxEntity() {
    return ResponseEntity.status(202).contentType(MediaType.APPLICATION_NDJSON).body(pets());
  }

  @GetMapping("/bytes") Resource bytes() { return new ByteArrayResource(DIGITS); }
  @GetMapping("/stream") Resource stream() { return new InputStreamResource(new ByteArrayInputStream(DIGITS)); }
  @GetMapping("/file") Resource file() throws IOException {
    Path path = Files.write(Files.createTempFile("digits", ".txt"), DIGITS);
    path.toFile().deleteOnExit();
    return new FileSystemResource(path);
  }
  @GetMapping("/missing") Resource missing() { return new FileSystemResource("no-such-file.txt"); }
  @GetMapping("/download") ResponseEntity<Resource> download() {
    return ResponseEntity.ok().contentType(MediaType.TEXT_PLAIN).eTag("v1")
        .header("Content-Disposition", ContentDisposition.attachment().filename("résumé 日本.txt", UTF_8).build().toString())
        .body(bytes());
  }
  @GetMapping("/created") ResponseEntity<Resource> created() { return ResponseEntity.status(201).body(bytes()); }
}
