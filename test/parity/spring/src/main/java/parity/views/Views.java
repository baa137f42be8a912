package parity.views;

import jakarta.servlet.http.HttpServletResponse;
import java.util.*;
import org.springframework.core.Ordered;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.*;
import org.springframework.ui.*;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.*;
import org.springframework.web.servlet.*;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import org.springframework.web.servlet.view.RedirectView;

public class Views {
  public static class Pet {
    private String name = "none";
    private int age;
    Pet named(String name) { this.name = name; return this; }
    public String getName() { return name; }
    public void setName(String name) { this.name = name; }
    public int getAge() { return age; }
    public void setAge(int age) { this.age = age; }
    public String toString() { return name + "/" + age; }
  }

  static class Oops extends RuntimeException {
    Oops(String message) { super(message); }
  }

  static View printing(String name) {
    return (model, request, response) -> {
      var text = new StringBuilder(name);
      new TreeMap<String, Object>(model).forEach((key, value) ->
          text.append(" ").append(key).append("=").append(value instanceof BindingResult result ? result.getErrorCount() : value));
      response.setContentType("text/html;charset=UTF-8");
      response.getWriter().write(text.toString());
    };
  }

  @Component
  static class Resolver implements ViewResolver, Ordered {
    public int getOrder() { return HIGHEST_PRECEDENCE; }
    public View resolveViewName(String name, Locale locale) {
      return name.contains(":") || name.equals("error") ? null : printing(name);
    }
  }

  @Controller @RequestMapping("/v")
  static class Returns {
    @GetMapping("/name") String name(Model model) { model.addAttribute("a", 1).addAttribute(new Pet()).addAttribute(List.of(new Pet())).addAttribute(List.of()); return "page"; }
    @GetMapping("/map-argument") String mapArgument(Map<String, Object> map, ModelMap same) { map.put("a", 1); same.put("b", 2); return "page"; }
    @GetMapping("/mav") ModelAndView mav(Model model) { model.addAttribute("a", 1).addAttribute("b", 1); return new ModelAndView("page", Map.of("b", 2), HttpStatus.ACCEPTED); }
    @GetMapping("/mav-empty") ModelAndView mavEmpty() { return new ModelAndView(); }
    @GetMapping("/view") View view(Model model) { model.addAttribute("a", 1); return printing("own"); }
    @GetMapping("/void/**") void nothing() {}
    @GetMapping("/null") String nullName() { return null; }
    @GetMapping("/void-response") void response(HttpServletResponse response) { response.setStatus(202); }
    @GetMapping("/void-status") @ResponseStatus(HttpStatus.ACCEPTED) void voidStatus() {}
    @GetMapping("/status") @ResponseStatus(HttpStatus.CREATED) String status() { return "page"; }
    @GetMapping("/map") Map<String, Object> map() { return Map.of("a", 1); }
    @GetMapping("/object") Pet object() { return new Pet(); }
    @GetMapping("/list") List<Pet> list() { return List.of(new Pet()); }
    @GetMapping("/attribute") @ModelAttribute("word") String attribute() { return "text"; }
    @GetMapping("/number") int number() { return 1; }
    @GetMapping("/form") String form(Pet pet, BindingResult result) { return "page"; }
    @GetMapping("/strict") String strict(@ModelAttribute("p") Pet pet) { return "page"; }
    @GetMapping("/fail") String fail(Model model, @RequestParam String how) { model.addAttribute("lost", 1); throw new Oops(how); }
    @ExceptionHandler ModelAndView oops(Oops error, Model model, RedirectAttributes redirect) {
      model.addAttribute("why", error.getMessage());
      redirect.addAttribute("r", 1);
      return new ModelAndView(error.getMessage(), error.getMessage().contains(":") ? null : HttpStatus.CONFLICT);
    }
    @GetMapping("/illegal") String illegal() { throw new UnsupportedOperationException(); }
    @ExceptionHandler(UnsupportedOperationException.class) void silent() {}
  }

  @RestController
  static class Rest {
    @GetMapping("/rest/mav") ModelAndView mav() { return new ModelAndView("page", "a", 1); }
    @GetMapping("/rest/view") RedirectView view() { return new RedirectView("/x"); }
    @GetMapping("/rest/text") String text() { return "redirect:/x"; }
    @GetMapping("/rest/target") String target(@RequestAttribute(required = false) String a, @RequestParam(required = false) String q) { return a + " " + q; }
  }

  @ControllerAdvice(assignableTypes = Attributes.class)
  static class Shared {
    @ModelAttribute("who") String who() { return "advice"; }
  }

  @Controller @RequestMapping("/m/{id}")
  static class Attributes {
    @ModelAttribute("who") String who() { return "controller"; }
    @ModelAttribute("label") String label(@ModelAttribute("pet") Pet pet) { return "of " + pet.getName(); }
    @ModelAttribute Pet pet(@PathVariable int id) { return new Pet().named("pet" + id); }
    @ModelAttribute(name = "fixed", binding = false) Pet fixed() { return new Pet().named("fixed"); }
    @ModelAttribute void more(Model model) { model.addAttribute("more", true); }
    @GetMapping("/show") String show() { return "page"; }
    @GetMapping("/edit") String edit(Pet pet, @ModelAttribute("fixed") Pet fixed) { return "page"; }
    @GetMapping("/body") @ResponseBody String body(@ModelAttribute("who") String who) { return who; }
    @GetMapping("/away") String away() { return "redirect:/x"; }
  }

  @Controller @RequestMapping("/r")
  static class Redirects {
    @GetMapping("/to") String to(@RequestParam String url) { return "redirect:" + url; }
    @GetMapping("/variable/{id}") String variable(RedirectAttributes redirect, @RequestParam String v) { redirect.addAttribute("v", v).addAttribute("q", v); return "redirect:/x/{id}/{v}?k=1#top"; }
    @GetMapping("/override/{id}") String override(RedirectAttributes redirect) { redirect.addAttribute("id", 9); return "redirect:/x/{id}"; }
    @GetMapping("/kinds") String kinds(RedirectAttributes redirect) { redirect.addAttribute("list", List.of(1, 2)).addAttribute("none", null).addAttribute("yes", true); return "redirect:/x"; }
    @GetMapping("/object") String object(RedirectAttributes redirect) { redirect.addAttribute("pet", new Pet()); return "redirect:/x"; }
    @GetMapping("/mav") ModelAndView mav(Model model) { model.addAttribute("hidden", 1); return new ModelAndView("redirect:/x").addObject("list", List.of(1, 2)).addObject("pet", new Pet()).addObject("none", null).addObject("a", "b c"); }
    @GetMapping("/mav-status") ModelAndView mavStatus() { return new ModelAndView("redirect:/x", HttpStatus.SEE_OTHER); }
    @GetMapping("/status") @ResponseStatus(HttpStatus.MOVED_PERMANENTLY) String status() { return "redirect:/x"; }
    @GetMapping("/unused") String unused(RedirectAttributes redirect) { redirect.addAttribute("a", 1); return "page"; }
    @GetMapping("/view") RedirectView view(RedirectAttributes redirect, @RequestParam String how) {
      redirect.addAttribute("a", 1);
      var view = new RedirectView("/x/{a}#top");
      switch (how) {
        case "status" -> view.setStatusCode(HttpStatus.TEMPORARY_REDIRECT);
        case "http11" -> view.setHttp10Compatible(false);
        case "query" -> view.setPropagateQueryParams(true);
        case "hidden" -> { redirect.addAttribute("b", 2); view.setExposeModelAttributes(false); }
        case "plain" -> view.setUrl("/x");
        default -> {}
      }
      return view;
    }
    @GetMapping("/forward") String forward(Model model) { model.addAttribute("a", "kept"); return "forward:/rest/target"; }
    @GetMapping("/forward-page") String forwardPage(Model model) { model.addAttribute("z", 1); return "forward:/v/void/inner"; }
    @GetMapping("/forward-status") ModelAndView forwardStatus() { return new ModelAndView("forward:/rest/target?q=1", HttpStatus.ACCEPTED); }
  }
}
