package parity.core;

import java.util.*;
import org.springframework.http.HttpEntity;
import org.springframework.util.MultiValueMap;
import org.springframework.web.bind.annotation.*;

@RestController
@RequestMapping("/args")
class Arguments {
  enum Size { SMALL, LARGE }

  @RequestMapping("/string") String string(@RequestParam String v) { return "[" + v + "]"; }
  @GetMapping("/int") String integer(@RequestParam int v) { return "" + v; }
  @GetMapping("/long") String big(@RequestParam long v) { return "" + v; }
  @GetMapping("/double") double decimal(@RequestParam double v) { return v; }
  @GetMapping("/boolean") boolean flag(@RequestParam boolean v) { return v; }
  @GetMapping("/enum") String size(@RequestParam Size v) { return v.name(); }
  @GetMapping("/uuid") String uuid(@RequestParam UUID v) { return v.toString(); }
  @GetMapping("/optional") String optional(@RequestParam(required = false) Integer v) { return "" + v; }
  @GetMapping("/default") String fallback(@RequestParam(defaultValue = "10") int v) { return "" + v; }
  @GetMapping("/list") List<String> list(@RequestParam List<String> v) { return v; }
  @GetMapping("/map") Map<String, String> map(@RequestParam Map<String, String> all) { return all; }
  @GetMapping("/multimap") Object multimap(@RequestParam MultiValueMap<String, String> all) { return new LinkedHashMap<>(all); }
  @GetMapping("/unannotated") String unannotated(String name, Integer age) { return name + " " + age; }
  @GetMapping("/header") String header(@RequestHeader("X-Count") int count, @RequestHeader(name = "X-Tags", defaultValue = "") List<String> tags) { return count + " " + String.join("|", tags); }
  @GetMapping("/cookie") String cookie(@CookieValue("id") String id) { return id; }

  @PostMapping("/raw") String raw(@RequestBody String body) { return "[" + body + "]"; }
  @PostMapping("/entity") String entity(HttpEntity<String> entity) { return entity.getHeaders().getFirst("X-A") + " " + entity.getBody(); }
}
