package parity.core;

import java.util.*;
import org.springframework.util.MultiValueMap;
import org.springframework.web.bind.annotation.*;

@RestController
@RequestMapping("paths")
class Paths {
  @GetMapping String root() { return "root"; }
  @GetMapping({"one", "/uno"}) String several() { return "several"; }
  @GetMapping("/slash/") String slash() { return "slash"; }
  @GetMapping("/中文/{name}") String chinese(@PathVariable String name) { return name; }
  @GetMapping("/jobs/{id}:cancel") String colon(@PathVariable String id) { return "cancel " + id; }
  @GetMapping("/files/{name}") String file(@PathVariable String name) { return "file " + name; }
  @GetMapping("/files/new") String literal() { return "literal"; }
  @GetMapping("/files/*.do") String action() { return "action"; }
  @GetMapping("/files/**") String deep() { return "deep"; }
  @GetMapping("/tree/{*rest}") String rest(@PathVariable String rest) { return "[" + rest + "]"; }
  @GetMapping("/t?st") String oneCharacter() { return "one character"; }
  @GetMapping("/owners/*/pets/{petId}") String star(@PathVariable int petId) { return "pet " + petId; }
  @GetMapping("/by/{id:\\d+}") String digits(@PathVariable long id) { return "id " + id; }
  @GetMapping("/by/{slug:[a-z]{2,8}}") String letters(@PathVariable String slug) { return "slug " + slug; }
  @GetMapping("/lib/{name:[a-z-]+}-{version:\\d\\.\\d\\.\\d}{ext:\\.[a-z]+}")
  Map<String, String> jar(@PathVariable Map<String, String> all) { return all; }
  @GetMapping("/best/a/{x}/{y}") String twoVariables() { return "two variables"; }
  @GetMapping("/best/{x}/b/c") String oneVariable() { return "one variable"; }
  @GetMapping({"/optional", "/optional/{id}"})
  String optional(@PathVariable(required = false) Integer id) { return "id " + id; }
  @GetMapping("/list/{ids}") List<Integer> list(@PathVariable List<Integer> ids) { return ids; }

  @GetMapping("/matrix/{owner}/pets/{pet}")
  Map<String, Object> matrix(
      @PathVariable String owner,
      @MatrixVariable(name = "q", pathVar = "owner", defaultValue = "1") int ownerQ,
      @MatrixVariable(pathVar = "pet") MultiValueMap<String, String> pet,
      @MatrixVariable MultiValueMap<String, String> all) {
    return new TreeMap<>(Map.of("owner", owner, "ownerQ", ownerQ, "pet", pet, "all", all));
  }
  @GetMapping("/cars/{make}/{model}")
  List<String> colors(@MatrixVariable List<String> color) { return color; }
}
