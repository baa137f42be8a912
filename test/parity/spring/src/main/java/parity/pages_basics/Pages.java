package parity.pages_basics;

import java.util.Locale;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.*;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

@RestController
class Pages {
  @GetMapping("/args/locale") String locale(Locale locale) { return locale.toLanguageTag(); }
  @GetMapping("/out/text") String text() { return "héllo"; }

  @Controller
  static class Redirects {
    @PostMapping("/go/{name}") String go(RedirectAttributes attributes) {
      attributes.addAttribute("q", "a b&c");
      return "redirect:/paths/files/{name}";
    }
    @GetMapping("/forward") String forward() { return "forward:/out/text"; }
  }
}
