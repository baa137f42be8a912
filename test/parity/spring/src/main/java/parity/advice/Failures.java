package parity.advice;

import java.util.*;
import org.springframework.http.*;
import org.springframework.web.ErrorResponseException;
import org.springframework.web.bind.annotation.*;
import org.springframework.web.server.ResponseStatusException;

@RestController
class Failures {
  @ResponseStatus(code = HttpStatus.GONE, reason = "long gone") static class Gone extends RuntimeException {}

  @GetMapping("/param") int param(@RequestParam Integer n) { return n; }
  @GetMapping("/list") List<Integer> list(@RequestParam List<Integer> n) { return n; }
  @GetMapping("/header") int header(@RequestHeader("X-N") int n) { return n; }
  @GetMapping("/cookie") int cookie(@CookieValue int n) { return n; }
  @GetMapping("/matrix/{a}") int matrix(@MatrixVariable int n) { return n; }
  @GetMapping({"/path", "/path/{n}"}) int path(@PathVariable int n) { return n; }
  @GetMapping("/attribute") String attribute(@RequestAttribute String user) { return user; }
  @GetMapping(path = "/condition", params = {"a=1", "!b"}) String condition() { return "condition"; }
  @PostMapping("/body") Object body(@RequestBody Object body) { return body; }
  @RequestMapping(path = "/consumes", method = {RequestMethod.POST, RequestMethod.PATCH}, consumes = "application/json") String consumes() { return "consumes"; }
  @GetMapping(path = "/produces", produces = "text/csv") String produces() { return "produces"; }
  @GetMapping("/object") Object object() { return List.of(1); }
  @GetMapping(path = "/unwritable", produces = "text/csv") Object unwritable() { return List.of(1); }

  @GetMapping("/throw/{kind}") String fail(@PathVariable String kind) {
    throw switch (kind) {
      case "status" -> new ResponseStatusException(HttpStatus.CONFLICT);
      case "reason" -> new ResponseStatusException(HttpStatus.CONFLICT, "taken");
      case "odd-status" -> new ResponseStatusException(HttpStatusCode.valueOf(499));
      case "caused" -> new RuntimeException(new ResponseStatusException(HttpStatus.CONFLICT, "taken"));
      case "error-response" -> new ErrorResponseException(HttpStatus.PAYMENT_REQUIRED);
      case "gone" -> new Gone();
      default -> new IllegalStateException("secret");
    };
  }
}
