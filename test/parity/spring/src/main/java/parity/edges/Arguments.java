package parity.edges;

import jakarta.servlet.http.*;
import java.math.BigInteger;
import java.util.*;
import org.springframework.http.*;
import org.springframework.util.MultiValueMap;
import org.springframework.web.bind.annotation.*;

@RestController
@RequestMapping("/args")
class Arguments {
  enum Size { SMALL, LARGE }

  @RequestMapping("/string") String string(@RequestParam String v) { return "[" + v + "]"; }
  @GetMapping("/named") String named(@RequestParam("a.b") String v) { return v; }
  @GetMapping("/string-default") String stringDefault(@RequestParam(defaultValue = "d") String v) { return "[" + v + "]"; }
  @GetMapping("/placeholder") String placeholder(@RequestParam(defaultValue = "${edges.segment}") String v) { return v; }
  @GetMapping("/int") int integer(@RequestParam Integer v) { return v; }
  @GetMapping("/long") long whole(@RequestParam Long v) { return v; }
  @GetMapping("/big") BigInteger big(@RequestParam BigInteger v) { return v; }
  @GetMapping("/double") double decimal(@RequestParam Double v) { return v; }
  @GetMapping("/boolean") String flag(@RequestParam(required = false) Boolean v) { return "" + v; }
  @GetMapping("/enum") String size(@RequestParam(required = false) Size v) { return "" + v; }
  @GetMapping("/uuid") String uuid(@RequestParam UUID v) { return v.toString(); }
  @GetMapping("/strings") List<String> strings(@RequestParam List<String> v) { return v; }
  @GetMapping("/ints") List<Integer> ints(@RequestParam List<Integer> v) { return v; }
  @GetMapping("/ints-default") List<Integer> intsDefault(@RequestParam(defaultValue = "1,2") List<Integer> v) { return v; }
  @GetMapping("/set") Set<Size> set(@RequestParam Set<Size> v) { return v; }
  @RequestMapping("/map") Map<String, String> map(@RequestParam Map<String, String> all) { return all; }
  @RequestMapping("/multimap") Object multimap(@RequestParam MultiValueMap<String, String> all) { return all; }
  @GetMapping("/bare/{name}") String bare(String name, Double weight, Boolean tame) { return name + " " + weight + " " + tame; }

  @GetMapping("/header") String header(@RequestHeader("X-V") String v) { return "[" + v + "]"; }
  @GetMapping("/header-int") int headerInt(@RequestHeader(name = "X-V", defaultValue = "5") int v) { return v; }
  @GetMapping("/header-list") List<String> headerList(@RequestHeader("X-V") List<String> v) { return v; }
  @GetMapping("/header-map") String headerMap(@RequestHeader Map<String, String> all) { return "" + all.get("x-v"); }
  @GetMapping("/header-multimap") List<String> headerMultimap(@RequestHeader MultiValueMap<String, String> all) { return all.get("x-v"); }
  @GetMapping("/headers") String headers(@RequestHeader HttpHeaders all) { return "" + all.getFirst("X-V"); }
  @GetMapping("/cookie") String cookie(@CookieValue String id) { return "[" + id + "]"; }
  @GetMapping("/cookie-int") int cookieInt(@CookieValue(name = "n", defaultValue = "5") int v) { return v; }
  @GetMapping("/attribute") String attribute(@RequestAttribute String user) { return user; }
  @GetMapping("/attribute-optional") String attributeOptional(@RequestAttribute(required = false) String user) { return "" + user; }

  @GetMapping("/matrix/{a}") String matrix(@PathVariable String a, @MatrixVariable(required = false) String v) { return a + " " + v; }
  @GetMapping("/matrix-ints/{a}") List<Integer> matrixInts(@MatrixVariable List<Integer> v) { return v; }
  @GetMapping("/matrix-map/{a}/{b}") Map<String, String> matrixMap(@MatrixVariable Map<String, String> all) { return all; }
  @GetMapping("/matrix-rest/{*a}") Object matrixRest(@PathVariable String a, @MatrixVariable MultiValueMap<String, String> all) { return List.of(a, all); }
  @GetMapping("/matrix-pair/{a}-{b}") Object matrixPair(@MatrixVariable(pathVar = "a") MultiValueMap<String, String> a, @MatrixVariable(pathVar = "b") MultiValueMap<String, String> b) { return List.of(a, b); }

  @RequestMapping("/text") String text(@RequestBody String body) { return "[" + body + "]"; }
  @PostMapping("/bytes") String bytes(@RequestBody byte[] body) { return HexFormat.of().formatHex(body); }
  @RequestMapping("/json") Object json(@RequestBody Object body) { return List.of(body); }
  @PostMapping("/json-optional") Object jsonOptional(@RequestBody(required = false) Object body) { return Collections.singletonList(body); }
  @PostMapping("/json-int") int jsonInt(@RequestBody Integer body) { return body; }
  @PostMapping("/json-ints") List<Integer> jsonInts(@RequestBody List<Integer> body) { return body; }
  @RequestMapping("/entity") String entity(HttpEntity<String> entity) { return entity.getHeaders().getFirst("X-V") + " " + entity.getBody(); }
  @PostMapping("/ignored") String ignored() { return "ignored"; }
  @PostMapping("/order") String order(@RequestParam int n, @RequestBody Object body) { return "order"; }

  @GetMapping("/request") String request(HttpServletRequest request) { return request.getMethod(); }
  @GetMapping("/response") String response(HttpServletResponse response) {
    response.setStatus(202);
    response.setHeader("X-By", "hand");
    return "returned";
  }
}
