package parity.cors;

import org.springframework.context.annotation.Configuration;
import org.springframework.http.*;
import org.springframework.web.bind.annotation.*;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.servlet.config.annotation.*;

@Configuration
class Config implements WebMvcConfigurer {
  @Override public void addCorsMappings(CorsRegistry registry) {
    registry.addMapping("/global/strict/**").allowedOrigins("http://a.example").allowedMethods("PUT", "GET")
        .allowedHeaders("X-A").exposedHeaders("X-Out").allowCredentials(true).maxAge(60);
    registry.addMapping("/global/**");
  }
}

@RestController
class Plain {
  @GetMapping({"/none", "/global/open", "/global/strict/get"}) String none() { return "none"; }
  @PutMapping({"/global/open", "/global/strict/put"}) String put() { return "put"; }
  @RequestMapping(path = "/options", method = RequestMethod.OPTIONS) String options() { return "options"; }
  @CrossOrigin @GetMapping("/bare") String bare() { return "bare"; }
  @DeleteMapping("/bare") String remove() { return "removed"; }
  @CrossOrigin @RequestMapping("/any") String any() { return "any"; }
  @CrossOrigin @GetMapping("/fails") String fails() { throw new ResponseStatusException(HttpStatus.CONFLICT); }
  @CrossOrigin @GetMapping("/varies") ResponseEntity<String> varies() { return ResponseEntity.ok().varyBy("X-A").body("varies"); }
  @CrossOrigin @PostMapping(path = "/conditions", consumes = "application/json", produces = "text/csv", headers = "X-A", params = "p")
  String conditions() { return "conditions"; }
  @CrossOrigin("http://a.example") @GetMapping(path = "/twins", produces = "text/csv") String csv() { return "csv"; }
  @CrossOrigin("http://a.example") @GetMapping(path = "/twins", produces = "text/plain") String text() { return "text"; }
  @GetMapping(path = "/closed", headers = "X-A") String closedA() { return "a"; }
  @GetMapping(path = "/closed", headers = "X-B") String closedB() { return "b"; }
  @CrossOrigin(originPatterns = {"https://*.a.example", "http://b.example:[81,82]", "http://c.example:[*]"}, allowCredentials = "true")
  @GetMapping("/patterns") String patterns() { return "patterns"; }
  @CrossOrigin(origins = "http://a.example/, http://B.example", allowPrivateNetwork = "true") @GetMapping("/list") String list() { return "list"; }
  @CrossOrigin(origins = "http://b.example", allowedHeaders = "X-B", exposedHeaders = "X-More", maxAge = 5)
  @PostMapping({"/global/strict/both", "/global/both"}) String both() { return "both"; }
  @CrossOrigin @GetMapping("/global/strict/bare") String strictBare() { return "bare"; }
  @CrossOrigin(originPatterns = "http://*.b.example") @GetMapping("/global/patterns") String globalPatterns() { return "patterns"; }
}

@RestController
@RequestMapping("/class")
@CrossOrigin(origins = "http://a.example", allowCredentials = "true", maxAge = 10)
class Shared {
  @GetMapping("/inherits") String inherits() { return "inherits"; }
  @CrossOrigin(origins = "http://b.example", methods = {RequestMethod.PUT, RequestMethod.GET}, allowCredentials = "false", maxAge = 20)
  @RequestMapping("/adds") String adds() { return "adds"; }
}
