package parity.interceptors;

import jakarta.servlet.http.*;
import java.util.*;
import java.util.concurrent.*;
import org.springframework.context.annotation.*;
import org.springframework.core.Ordered;
import org.springframework.http.*;
import org.springframework.web.bind.annotation.*;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.servlet.*;
import org.springframework.web.servlet.config.annotation.*;
import org.springframework.web.servlet.handler.SimpleMappingExceptionResolver;

class Trace implements HandlerInterceptor {
  static final List<String> events = new CopyOnWriteArrayList<>();
  final String name;
  Trace(String name) { this.name = name; }
  boolean step(String step, HttpServletRequest request, String detail) {
    events.add(name + "." + step + detail);
    if ((name + "." + step).equals(request.getHeader("x-throw"))) throw new Handled();
    return !(name + "." + step).equals(request.getHeader("x-stop"));
  }
  public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
    boolean go = step("pre", request, " " + (handler instanceof HandlerMethod m ? m.getMethod().getName() : "other"));
    if (!go && request.getHeader("x-silent") == null) response.setStatus(401);
    return go;
  }
  public void postHandle(HttpServletRequest request, HttpServletResponse response, Object handler, ModelAndView view) {
    response.setHeader("x-post", name);
    step("post", request, view == null ? "" : " " + view.getViewName());
  }
  public void afterCompletion(HttpServletRequest request, HttpServletResponse response, Object handler, Exception error) {
    step("after", request, error == null ? "" : " " + error.getClass().getSimpleName());
  }
}

class Handled extends RuntimeException {}
class Unhandled extends RuntimeException {}
class Shelf extends RuntimeException {}
class ShelfFull extends Shelf {}
class ShelfGone extends Shelf {}
class ShelfHidden extends Shelf {}
@ResponseStatus(HttpStatus.GONE) class Annotated extends RuntimeException {}

class Resolver implements HandlerExceptionResolver, Ordered {
  final int order;
  Resolver(int order) { this.order = order; }
  public int getOrder() { return order; }
  public ModelAndView resolveException(HttpServletRequest request, HttpServletResponse response, Object handler, Exception error) {
    if (!String.valueOf(order).equals(request.getHeader("x-resolver"))) return null;
    response.setStatus(418);
    response.setHeader("x-handler", handler instanceof HandlerMethod m ? m.getMethod().getName() : "none");
    return new ModelAndView();
  }
}

@Configuration
class Around implements WebMvcConfigurer {
  public void addInterceptors(InterceptorRegistry registry) {
    registry.addInterceptor(new Trace("a")).addPathPatterns("/t/**");
    registry.addInterceptor(new Trace("b")).addPathPatterns("/t/**").excludePathPatterns("/t/item/open");
    registry.addInterceptor(new Trace("c")).addPathPatterns("/t/item/*", "/t/ok").order(-1);
  }
  @Bean Resolver early() { return new Resolver(-1); }
  @Bean Resolver late() { return new Resolver(1); }
  @Bean SimpleMappingExceptionResolver mapped() {
    var resolver = new SimpleMappingExceptionResolver();
    var mappings = new Properties();
    mappings.put("Shelf", "redirect:/shelf");
    mappings.put("ShelfFull", "redirect:/full");
    resolver.setExceptionMappings(mappings);
    resolver.setExcludedExceptions(ShelfHidden.class);
    resolver.setExceptionAttribute(null);
    return resolver;
  }
}

@RestController
class Traced {
  @GetMapping("/trace") List<String> trace() throws Exception {
    Thread.sleep(50);
    var seen = List.copyOf(Trace.events);
    Trace.events.clear();
    return seen;
  }
  @GetMapping("/t/ok") String ok() { Trace.events.add("handler"); return "ok"; }
  @GetMapping("/t/item/{name}") String item(@PathVariable String name) { return name; }
  @GetMapping("/t/number") int number(@RequestParam int n) { return n; }
  @GetMapping("/t/redirect") ModelAndView redirect() { return new ModelAndView("redirect:/t/ok"); }
  @GetMapping("/t/forward") ModelAndView forward() { return new ModelAndView("forward:/t/ok"); }
  @GetMapping("/t/fail/{kind}") String fail(@PathVariable String kind) {
    throw switch (kind) {
      case "handled" -> new Handled();
      case "annotated" -> new Annotated();
      case "status" -> new ResponseStatusException(HttpStatus.CONFLICT);
      case "full" -> new ShelfFull();
      case "gone" -> new ShelfGone();
      case "hidden" -> new ShelfHidden();
      default -> new Unhandled();
    };
  }
  @ExceptionHandler(Handled.class) ResponseEntity<String> handled() {
    Trace.events.add("exceptionHandler");
    return ResponseEntity.status(422).body("handled");
  }
  @GetMapping("/who") String who(java.security.Principal principal) { return principal == null ? "nobody" : principal.getName(); }
}
