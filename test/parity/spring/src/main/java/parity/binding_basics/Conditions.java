package parity.binding_basics;

import org.springframework.web.bind.annotation.*;

@RestController
@RequestMapping("/when")
class Conditions {
  @PostMapping(path = "/form", params = "save") String save() { return "save"; }
  @PostMapping(path = "/form", params = "cancel") String cancel() { return "cancel"; }
}
