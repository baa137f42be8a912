package parity.edges;

import java.lang.annotation.*;
import java.util.*;
import org.springframework.boot.tomcat.TomcatConnectorCustomizer;
import org.springframework.context.annotation.*;
import org.springframework.http.*;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.*;

@RestController
@RequestMapping("/map")
class Mappings {
  @Retention(RetentionPolicy.RUNTIME)
  @RequestMapping(method = RequestMethod.POST, path = "/composed", consumes = "application/json")
  @ResponseStatus(HttpStatus.CREATED)
  @interface Create {}

  @Retention(RetentionPolicy.RUNTIME)
  @RestController
  @RequestMapping(path = "/api", headers = "X-Key")
  @interface Api {}

  @Create String composed() { return "composed"; }
  @GetMapping("/${edges.segment}") String configured() { return "configured"; }
  @GetMapping("/${edges.absent:fallback}/{id}") String fallback(@PathVariable String id) { return id; }
  @GetMapping("/var/{v}") String variable(@PathVariable String v) { return "[" + v + "]"; }
  @GetMapping("/rest/{*v}") String rest(@PathVariable String v) { return "[" + v + "]"; }
  @GetMapping("/star/*") String star() { return "star"; }
  @GetMapping("/one/?") String one() { return "one"; }
  @GetMapping("/a:b") String colon() { return "colon"; }
  @GetMapping("/a b") String space() { return "space"; }
  @GetMapping("/a.b+(c)") String punctuation() { return "punctuation"; }
  @GetMapping("/anchored/{v:^[a-c]+$}") String anchored(@PathVariable String v) { return v; }
  @GetMapping("/either/{v:cat|dog}") String either(@PathVariable String v) { return v; }
  @GetMapping("/group/{v:(?:ab){2}}") String group(@PathVariable String v) { return v; }
  @GetMapping("/capture/{v:(a|b)c}") String capture(@PathVariable String v) { return v; }
  @GetMapping("/letters/{v:\\p{L}+}") String letters(@PathVariable String v) { return v; }
  @GetMapping("/pair/{a}-{b}") Map<String, String> pair(@PathVariable Map<String, String> all) { return all; }
  @GetMapping("/file/{name}.{ext}") Map<String, String> file(@PathVariable Map<String, String> all) { return all; }
  @GetMapping({"/maybe", "/maybe/{v}"}) String maybe(@PathVariable String v) { return v; }

  @GetMapping("/head") ResponseEntity<String> get() { return ResponseEntity.ok().header("X-By", "get").body("get"); }
  @RequestMapping(path = "/head", method = RequestMethod.HEAD) ResponseEntity<Void> head() { return ResponseEntity.ok().header("X-By", "head").build(); }
  @RequestMapping(path = "/options", method = RequestMethod.OPTIONS) String options() { return "options"; }
  @RequestMapping(path = "/trace", method = RequestMethod.TRACE, produces = "message/http") String trace() { return "trace"; }
  @RequestMapping(path = "/query", method = RequestMethod.QUERY, consumes = "application/json") String query() { return "query"; }
  @PatchMapping(path = "/patch", consumes = {"application/merge-patch+json", "text/plain"}) String patch() { return "patch"; }
  @PutMapping(path = "/patch", consumes = "text/csv") String put() { return "put"; }
  @DeleteMapping(path = "/delete", params = "sure") String delete() { return "delete"; }

  @GetMapping(path = "/absent", params = "!a") String absent() { return "absent"; }
  @GetMapping(path = "/empty", params = "a=") String empty() { return "empty"; }
  @GetMapping(path = "/image", params = "go") String image() { return "image"; }
  @GetMapping(path = "/mode", headers = "X-Mode=Live") String live() { return "live"; }
  @GetMapping(path = "/not-mode", headers = "X-Mode!=debug") String notDebug() { return "not debug"; }
  @PostMapping(path = "/in", consumes = "text/plain;version=1") String inOne() { return "1"; }
  @PostMapping(path = "/in", consumes = "text/plain;version=2") String inTwo() { return "2"; }
  @GetMapping(path = "/get-in", consumes = "application/json") String getIn() { return "get in"; }
  @PostMapping(path = "/octets", consumes = "application/octet-stream") String octets() { return "octets"; }
  @GetMapping(path = "/out", produces = "text/plain;version=1") String outOne() { return "1"; }
  @GetMapping(path = "/out", produces = "text/plain;version=2") String outTwo() { return "2"; }
  @GetMapping(path = "/not-html", produces = "!text/html") String notHtml() { return "not html"; }
  @GetMapping(path = "/any-text", produces = "text/*") String anyText() { return "any text"; }
  @GetMapping(path = "/suffix", produces = "application/*+json") Map<String, Integer> suffix() { return Map.of("a", 1); }
  @GetMapping(path = "/two", produces = {"text/csv", "text/html"}) String two() { return "two"; }

  @RestController
  static class Leading {
    @GetMapping("/**/leaf") String leaf() { return "leaf"; }
    @GetMapping("/{*start}/tip") String tip(@PathVariable String start) { return "[" + start + "]"; }
    @GetMapping("") String root() { return "root"; }
  }

  @Api
  static class Composed {
    @GetMapping(path = "/ping", headers = "X-More") String ping() { return "pong"; }
  }

  @RequestMapping("/base")
  abstract static class Base {
    @GetMapping("/kept") String kept() { return "base kept"; }
    @GetMapping("/body") String body(@RequestParam("n") int value) { return "base " + value; }
    @GetMapping("/old") String moved() { return "base moved"; }
  }

  @RestController
  static class Heir extends Base {
    @Override String body(int value) { return "heir " + value; }
    @Override @GetMapping("/new") String moved() { return "heir moved"; }
  }

  @RestController
  @RequestMapping("/rebased")
  static class Rebased extends Base {}

  @RestController
  @RequestMapping(path = {"/left/", "/right/{side}"}, method = RequestMethod.POST)
  static class Joined {
    @GetMapping({"/x", "y"}) Map<String, String> joined(@PathVariable Map<String, String> all) { return all; }
    @RequestMapping String bare() { return "bare"; }
  }

  @RestController
  @RequestMapping("/wild/*")
  static class Wild {
    @GetMapping("/end") String end() { return "end"; }
  }

  @Controller
  static class Plain {
    @GetMapping("/plain/body") @ResponseBody String body() { return "body"; }
    @GetMapping("/plain/entity") ResponseEntity<String> entity() { return ResponseEntity.ok("entity"); }
  }

  /** Tomcat refuses TRACE before Spring sees it, unless told otherwise. */
  @Configuration(proxyBeanMethods = false)
  static class AllowTrace {
    @Bean TomcatConnectorCustomizer traceCustomizer() { return connector -> connector.setAllowTrace(true); }
  }
}
