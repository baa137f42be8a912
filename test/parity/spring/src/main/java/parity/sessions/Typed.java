package parity.sessions;

import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.*;
import org.springframework.web.bind.support.SessionStatus;

@Controller
@RequestMapping("/typed")
@SessionAttributes(types = Order.class)
class Typed {
  @ModelAttribute("draft")
  Order draft() { return new Order(); }

  @GetMapping("/step")
  String step(@ModelAttribute("draft") Order draft, Model model) {
    model.addAttribute("spare", new Order());
    return "redirect:/none";
  }

  @GetMapping("/show")
  @ResponseBody
  String show(Model model) { return model.getAttribute("draft") + ", spare=" + model.containsAttribute("spare"); }

  @GetMapping("/finish")
  String finish(SessionStatus status) {
    status.setComplete();
    return "redirect:/none";
  }
}
