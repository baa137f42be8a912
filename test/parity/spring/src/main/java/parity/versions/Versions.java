package parity.versions;

import org.springframework.web.bind.annotation.*;

@RestController
class Versions {
  @GetMapping("/pets") String any() { return "any"; }
  @GetMapping(path = "/pets", version = "1.1") String fixed() { return "1.1"; }
  @GetMapping(path = "/pets", version = "1.2+") String baseline() { return "1.2+"; }
  @GetMapping(path = "/pets", version = "1.5") String later() { return "1.5"; }
  @GetMapping(path = "/only", version = "1.2") String only() { return "only"; }
  @GetMapping(path = "/two", version = "1.1") String first() { return "1.1"; }
  @GetMapping(path = "/two", version = "2") String second() { return "2"; }
  @GetMapping("/plain") String plain() { return "plain"; }
  @RequestMapping(path = "/rank", version = "1.2+") String versioned() { return "versioned"; }
  @GetMapping("/rank") String byMethod() { return "method"; }
  @GetMapping(path = "/rank", params = "p") String byParam() { return "param"; }
  @CrossOrigin @GetMapping(path = "/cors", version = "1.2") String cors() { return "cors"; }
}

@RestController
@RequestMapping(path = "/class", version = "1.1+")
class Shared {
  @GetMapping String inherits() { return "inherits"; }
  @GetMapping(version = "2") String overrides() { return "overrides"; }
}
