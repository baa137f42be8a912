package parity.sessions;

import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.*;
import org.springframework.web.bind.support.SessionStatus;
import org.springframework.web.server.ResponseStatusException;

@Controller
@RequestMapping("/wizard")
@SessionAttributes("order")
class Wizard {
  @GetMapping("/idle")
  String idle() { return "redirect:/none"; }

  @GetMapping("/start")
  String start(Model model) {
    model.addAttribute("order", new Order());
    model.addAttribute("other", "not kept");
    return "redirect:/none";
  }

  @GetMapping("/forward")
  String forward(Model model) {
    model.addAttribute("order", new Order());
    return "forward:/names";
  }

  @GetMapping("/step")
  @ResponseBody
  String step(@ModelAttribute("order") Order order) { return order.toString(); }

  @GetMapping("/replace")
  @ResponseBody
  String replace(Model model) {
    model.addAttribute("order", new Order());
    return "replaced";
  }

  @GetMapping("/fail")
  String fail(Model model, SessionStatus status) {
    model.addAttribute("order", new Order());
    status.setComplete();
    throw new ResponseStatusException(HttpStatus.CONFLICT);
  }

  @GetMapping("/finish")
  @ResponseBody
  String finish(@ModelAttribute("order") Order order, SessionStatus status) {
    status.setComplete();
    return order + ", complete=" + status.isComplete();
  }
}
