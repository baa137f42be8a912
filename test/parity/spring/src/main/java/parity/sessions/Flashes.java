package parity.sessions;

import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.*;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

@Controller
@RequestMapping("/flash")
class Flashes {
  @GetMapping("/send")
  String send(@RequestParam("to") String to, @RequestParam("note") String note, RedirectAttributes attributes) {
    attributes.addFlashAttribute("note", note);
    return "redirect:" + to;
  }

  @GetMapping({"/a", "/a/", "/b", "/a b"})
  @ResponseBody
  String show(Model model) { return model.containsAttribute("note") ? "note=" + model.getAttribute("note") : "no note"; }
}
