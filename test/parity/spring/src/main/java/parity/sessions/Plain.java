package parity.sessions;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpSession;
import java.util.Collections;
import java.util.TreeSet;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.*;
import org.springframework.web.server.ResponseStatusException;

@RestController
class Plain {
  @GetMapping("/none")
  String none() { return "none"; }

  @GetMapping("/new")
  String isNew(HttpSession session) { return "new=" + session.isNew(); }

  @GetMapping("/peek")
  String peek(HttpServletRequest request) { return "exists=" + (request.getSession(false) != null); }

  @GetMapping("/set")
  String set(HttpSession session, @RequestParam("name") String name, @RequestParam(name = "value", required = false) String value) {
    session.setAttribute(name, value);
    return "set";
  }

  @GetMapping("/names")
  String names(HttpSession session) { return "names=" + String.join(",", new TreeSet<>(Collections.list(session.getAttributeNames()))); }

  @GetMapping("/user")
  String user(@SessionAttribute("user") String user) { return user; }

  @GetMapping("/maybe")
  String maybe(@SessionAttribute(name = "user", required = false) String user) { return user == null ? "nobody" : user; }

  @GetMapping("/count")
  String count(@SessionAttribute("count") int count) { return "next=" + (count + 1); }

  @GetMapping("/timeout")
  String timeout(HttpSession session) { return "seconds=" + session.getMaxInactiveInterval(); }

  @GetMapping("/change")
  String change(HttpSession session, HttpServletRequest request) {
    String before = session.getId();
    String after = request.changeSessionId();
    return "changed=" + (!before.equals(after) && after.equals(session.getId()));
  }

  @GetMapping("/end")
  String end(HttpSession session) {
    session.invalidate();
    return "ended";
  }

  @GetMapping("/end-and-read")
  String endAndRead(HttpSession session) {
    session.invalidate();
    return "user=" + session.getAttribute("user");
  }

  @GetMapping("/restart")
  String restart(HttpSession session, HttpServletRequest request) {
    session.invalidate();
    request.getSession().setAttribute("user", "fresh");
    return "restarted";
  }

  @GetMapping("/fail")
  String fail(HttpSession session) {
    session.setAttribute("user", "failed");
    throw new ResponseStatusException(HttpStatus.CONFLICT);
  }

  @GetMapping("/entity")
  ResponseEntity<Void> entity(HttpSession session) { return ResponseEntity.noContent().build(); }
}
