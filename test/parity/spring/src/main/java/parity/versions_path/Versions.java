package parity.versions_path;

import org.springframework.web.bind.annotation.*;

@RestController
class Versions {
  @GetMapping(path = "/api/{v}/pets", version = "1") String first() { return "1"; }
  @GetMapping(path = "/api/{v}/pets", version = "2+") String second() { return "2+"; }
  @GetMapping("/short") String tooShort() { return "short"; }
}
