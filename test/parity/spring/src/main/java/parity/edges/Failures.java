package parity.edges;

import java.util.*;
import java.util.concurrent.CompletableFuture;
import org.springframework.core.annotation.Order;
import org.springframework.http.*;
import org.springframework.web.bind.MissingServletRequestParameterException;
import org.springframework.web.bind.annotation.*;
import org.springframework.web.method.annotation.MethodArgumentTypeMismatchException;
import org.springframework.web.server.ResponseStatusException;

class Failures {
  static class Parent extends RuntimeException {}
  static class Child extends Parent {}
  static class Wrapper extends RuntimeException { Wrapper(Throwable cause) { super(cause); } }
  static class Shared extends RuntimeException {}
  static class SharedChild extends Shared {}
  static class Scoped extends RuntimeException {}
  static class Listed extends RuntimeException {}
  static class Silent extends RuntimeException {}
  static class Explosive extends RuntimeException {}
  @ResponseStatus(HttpStatus.LOCKED) static class Rethrown extends RuntimeException {}
  @ResponseStatus(code = HttpStatus.GONE, reason = "long gone") static class Gone extends RuntimeException {}
  static class GoneChild extends Gone {}

  static RuntimeException failure(String kind) {
    return switch (kind) {
      case "child" -> new Child();
      case "wrapper" -> new Wrapper(new Child());
      case "deep" -> new RuntimeException(new RuntimeException(new Child()));
      case "shared" -> new Shared();
      case "shared-child" -> new SharedChild();
      case "scoped" -> new Scoped();
      case "listed" -> new Listed();
      case "silent" -> new Silent();
      case "explosive" -> new Explosive();
      case "rethrown" -> new Rethrown();
      case "gone-child" -> new GoneChild();
      case "caused-gone" -> new RuntimeException(new Gone());
      case "status" -> new ResponseStatusException(HttpStatus.CONFLICT, "secret");
      case "odd-status" -> new ResponseStatusException(HttpStatusCode.valueOf(499));
      case "caused-status" -> new RuntimeException(new ResponseStatusException(HttpStatus.CONFLICT));
      case "status-with-cause" -> new ResponseStatusException(HttpStatus.CONFLICT, "secret", new Child());
      default -> new IllegalStateException("secret");
    };
  }

  @RestController
  @RequestMapping("/own")
  static class Own {
    @GetMapping("/throw/{kind}") String fail(@PathVariable String kind) { throw failure(kind); }
    @GetMapping("/reject") CompletableFuture<String> reject() { return CompletableFuture.failedFuture(new Child()); }
    @GetMapping("/int") String integer(@RequestParam int n) { return "int"; }
    @GetMapping("/created") @ResponseStatus(HttpStatus.CREATED) String created() { throw new Child(); }

    @ExceptionHandler String parent(Parent e) { return "own parent " + e.getClass().getSimpleName(); }
    @ExceptionHandler @ResponseStatus(HttpStatus.BAD_GATEWAY) String wrapper(Wrapper e) { return "own wrapper"; }
    @ExceptionHandler({Listed.class, Scoped.class}) @ResponseStatus(HttpStatus.CONFLICT) Object listed() { return List.of("listed"); }
    @ExceptionHandler @ResponseStatus(HttpStatus.NOT_FOUND) void silent(Silent e) {}
    @ExceptionHandler String explosive(Explosive e) { throw new Shared(); }
    @ExceptionHandler String rethrown(Rethrown e) { throw e; }
    @ExceptionHandler ResponseEntity<String> missing(MissingServletRequestParameterException e) { return ResponseEntity.status(422).body("missing " + e.getParameterName()); }
    @ExceptionHandler ResponseEntity<String> mismatch(MethodArgumentTypeMismatchException e) { return ResponseEntity.status(422).body(e.getName() + " is " + e.getValue()); }
  }

  @RestController
  @RequestMapping("/advised")
  static class Advised {
    @GetMapping("/throw/{kind}") String fail(@PathVariable String kind) { throw failure(kind); }
    @GetMapping(path = "/csv", produces = "text/csv") String csv() { throw failure("other"); }
  }

  @RestController
  @RequestMapping("/advised-heir")
  static class AdvisedHeir extends Advised {}

  @RestController
  static class Unadvised {
    @GetMapping("/unadvised") String fail() { throw new Scoped(); }
  }

  @RestControllerAdvice
  @Order(2)
  static class Second {
    @ExceptionHandler String sharedChild(SharedChild e) { return "second shared child"; }
    @ExceptionHandler String child(Child e) { return "second child"; }
    @ExceptionHandler @ResponseStatus(code = HttpStatus.FORBIDDEN, reason = "no") String silent(Silent e) { return "dropped"; }
  }

  @RestControllerAdvice
  @Order(1)
  static class First {
    @ExceptionHandler String shared(Shared e) { return "first shared"; }
  }

  @ControllerAdvice(assignableTypes = Advised.class)
  static class ForAdvised {
    @ExceptionHandler @ResponseBody String scoped(Scoped e) { return "scoped"; }
  }
}
