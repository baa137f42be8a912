import jakarta.servlet.http.*;
import java.lang.reflect.*;
import java.nio.file.*;
import java.util.*;
import org.hamcrest.Matchers;
import org.springframework.http.*;
import org.springframework.stereotype.Controller;
import org.springframework.test.web.servlet.*;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;
import org.springframework.test.web.servlet.result.MockMvcResultMatchers;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.*;
import org.springframework.web.context.request.async.DeferredResult;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import org.springframework.web.servlet.view.*;
import tools.jackson.databind.json.JsonMapper;

/**
 * Tries each line of matchers.txt on each of requests.txt, and prints the requests on which it passes.
 * With spring-test, spring-webmvc, Jackson, Hamcrest and the Servlet API on the class path:
 * java -Dfile.encoding=UTF-8 Record.java > answers.txt
 */
public class Record {
  public static void main(String[] args) throws Exception {
    MockMvc mvc = MockMvcBuilders.standaloneSetup(new Api(), new Pages())
        .setViewResolvers(new InternalResourceViewResolver("/views/", ".html")).build();
    Map<String, MvcResult> results = new LinkedHashMap<>();
    for (String line : Files.readAllLines(Path.of("requests.txt"))) {
      String[] request = line.split(" ");
      results.put(request[0], mvc.perform(MockMvcRequestBuilders.get(request[1])).andReturn());
    }
    for (String line : Files.readAllLines(Path.of("matchers.txt"))) {
      ResultMatcher matcher = matcherOf(line);
      StringBuilder answer = new StringBuilder(line + " =>");
      results.forEach((name, result) -> {
        try {
          // Without a result, Spring would wait for one.
          if (line.startsWith("request.asyncResult") && !result.getRequest().isAsyncStarted()) return;
          matcher.match(result);
          answer.append(" " + name);
        } catch (Exception | AssertionError fails) {
        }
      });
      System.out.println(answer);
    }
  }

  /** `header.string("A", "b")`, whose arguments are JSON. `{"is": [1]}` is Hamcrest's, and `{"class": "Api"}` a class. */
  static ResultMatcher matcherOf(String line) throws Exception {
    int open = line.indexOf('(');
    String[] names = line.substring(0, open).split("\\.");
    List<?> args = new JsonMapper().readValue("[" + line.substring(open + 1, line.length() - 1) + "]", List.class);
    if (names.length == 1) return (ResultMatcher) call(MockMvcResultMatchers.class, null, names[0], args);
    Object group = call(MockMvcResultMatchers.class, null, names[0], List.of());
    return (ResultMatcher) call(group.getClass(), group, names[1], args);
  }

  static Object valueOf(Object json) throws Exception {
    if (!(json instanceof Map<?, ?> map)) return json;
    var only = map.entrySet().iterator().next();
    if (only.getKey().equals("class")) return Class.forName("Record$" + only.getValue());
    return call(Matchers.class, null, (String) only.getKey(), (List<?>) only.getValue());
  }

  static Object call(Class<?> type, Object target, String name, List<?> json) throws Exception {
    List<Object> args = new ArrayList<>();
    for (Object each : json) args.add(valueOf(each));
    boolean hasMatcher = args.stream().anyMatch(org.hamcrest.Matcher.class::isInstance);
    Method[] methods = type.getMethods();
    Arrays.sort(methods, Comparator.comparing(Method::isVarArgs).thenComparing(Method::toString));
    for (Method method : methods) {
      List<Class<?>> types = List.of(method.getParameterTypes());
      if (!method.getName().equals(name) || hasMatcher != types.contains(org.hamcrest.Matcher.class)) continue;
      if (args.contains(null) && types.contains(MediaType.class)) continue;
      try {
        List<Object> given = new ArrayList<>(args);
        if (method.isVarArgs()) {
          List<Object> rest = given.subList(types.size() - 1, given.size());
          Object array = rest.toArray((Object[]) Array.newInstance(types.get(types.size() - 1).getComponentType(), 0));
          rest.clear();
          given.add(array);
        }
        return method.invoke(target, given.toArray());
      } catch (IllegalArgumentException | ArrayStoreException anotherOverload) {
      }
    }
    throw new NoSuchMethodException(name + args);
  }

  @ResponseStatus(code = HttpStatus.GONE, reason = "Sold")
  static class Sold extends RuntimeException {}

  public static class Pet {
    private String name;
    private Integer age;
    public String getName() { return name; }
    public void setName(String name) { this.name = name; }
    public Integer getAge() { return age; }
    public void setAge(Integer age) { this.age = age; }
  }

  @RestController
  public static class Api {
    @GetMapping("/text") String text() { return "Leo"; }
    @GetMapping("/json") Map<String, String> json() { return Map.of("name", "Léo"); }
    @GetMapping("/nothing") void nothing() {}
    @GetMapping("/typed") ResponseEntity<String> typed(@RequestParam("type") String type) {
      return ResponseEntity.ok().header("Content-Type", type).body("Léo");
    }
    @GetMapping("/status/{code}") ResponseEntity<Void> status(@PathVariable("code") int code) {
      return ResponseEntity.status(code).build();
    }
    @GetMapping("/header") ResponseEntity<Void> header(@RequestParam("name") String name, HttpServletRequest request) {
      return ResponseEntity.ok().header(name, request.getParameter("value").replace('~', ' ').split("\\|")).build();
    }
    @GetMapping("/refused") void refused() { throw new ResponseStatusException(HttpStatus.CONFLICT, "Taken"); }
    @GetMapping("/no-reason") void noReason() { throw new ResponseStatusException(HttpStatus.CONFLICT); }
    @GetMapping("/sold") void sold() { throw new Sold(); }
    @GetMapping("/reason") @ResponseStatus(code = HttpStatus.ACCEPTED, reason = "Queued") void reason() {}
    @GetMapping("/needs") String needs(@RequestParam("id") int id) { return "ok"; }
    @GetMapping("/body") String body(@RequestBody String body) { return body; }
    @GetMapping("/clash") void clash() { throw new IllegalStateException(); }
    @ExceptionHandler(IllegalStateException.class) @ResponseStatus(code = HttpStatus.CONFLICT, reason = "Taken") void clashed() {}
    @PostMapping("/post-only") void postOnly() {}
    @GetMapping("/remember") void remember(HttpSession session, HttpServletRequest request) {
      session.setAttribute("user", "ann");
      request.setAttribute("tenant", "acme");
    }
    @GetMapping("/later") DeferredResult<String> later() {
      DeferredResult<String> result = new DeferredResult<>();
      result.setResult("Leo");
      return result;
    }
  }

  @Controller
  @SessionAttributes("cart")
  public static class Pages {
    @GetMapping("/page") String page(Model model) {
      model.addAttribute("name", "Leo").addAttribute("count", 2).addAttribute("tags", List.of("a", "b")).addAttribute("none", null);
      return "pets/show";
    }
    @GetMapping("/bare") String bare() { return "bare"; }
    @GetMapping("/unnamed") void unnamed(Model model) { model.addAttribute("name", "Max"); }
    @GetMapping("/mav") ModelAndView mav() { return new ModelAndView("pets/show", Map.of("name", "Max"), HttpStatus.CREATED); }
    @GetMapping("/cart") String cart(Model model) { model.addAttribute("cart", "full"); return "bare"; }
    @GetMapping("/form") String form(@ModelAttribute("pet") Pet pet, BindingResult errors) {
      if ("bad".equals(pet.name)) { errors.rejectValue("name", "rude"); errors.rejectValue("name", "short"); }
      if ("twin".equals(pet.name)) errors.reject("duplicate");
      return "pets/form";
    }
    @GetMapping("/strict") String strict(@ModelAttribute("pet") Pet pet) { return "pets/form"; }
    @GetMapping("/saved") String saved(@ModelAttribute("pet") Pet pet, BindingResult errors, Model model) {
      model.addAttribute("name", "Leo");
      return "redirect:/pets/7";
    }
    @GetMapping("/flash") String flash(RedirectAttributes redirect) {
      redirect.addAttribute("id", 7).addAttribute("tab", "a b").addFlashAttribute("message", "Saved").addFlashAttribute("count", 2);
      return "redirect:/pets/{id}";
    }
    @GetMapping("/flash-unused") String flashUnused(RedirectAttributes redirect) {
      redirect.addFlashAttribute("message", "Saved");
      return "bare";
    }
    @GetMapping("/redirect-view") RedirectView redirectView() { return new RedirectView("/pets/7"); }
    @GetMapping("/to") String to(@RequestParam("view") String view) { return view; }
    @GetMapping("/handled") String handled() { throw new IllegalStateException(); }
    @ExceptionHandler(IllegalStateException.class) String failed(Model model) { model.addAttribute("name", "Oops"); return "error"; }
  }
}
