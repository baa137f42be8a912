package parity.scopes;

import jakarta.annotation.PostConstruct;
import jakarta.servlet.http.HttpSession;
import java.util.*;
import org.springframework.beans.factory.annotation.*;
import org.springframework.context.annotation.*;
import org.springframework.core.annotation.Order;
import org.springframework.core.env.Environment;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.*;
import org.springframework.web.bind.annotation.*;
import org.springframework.web.context.annotation.*;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;
import org.springframework.web.servlet.support.ServletUriComponentsBuilder;

abstract class Greeter { abstract String word(); }
@Service @Order(2) class Plain extends Greeter { String word() { return "plain"; } }
@Service @Primary @Order(3) class Warm extends Greeter { String word() { return "warm"; } }
@Service("curt") @Order(1) @Profile("shop & !test") class Brief extends Greeter { String word() { return "brief"; } }
@Service @Profile("test") class Fake extends Greeter { String word() { return "fake"; } }

class Till { }
class Shop { final Till till; Shop(Till till) { this.till = till; } }

@Configuration
class Wiring {
  @Bean Till till() { return new Till(); }
  @Bean Shop shop() { return new Shop(till()); }
}

@Component @RequestScope
class Tally {
  private int count;
  @PostConstruct void start() { count = 10; }
  public int next() { return ++count; }
}

@Component @SessionScope
class Basket {
  private final List<String> items = new ArrayList<>();
  public List<String> add(String item) { items.add(item); return items; }
}

@RestController
class Scopes {
  @Autowired Greeter plain;
  @Autowired @Qualifier("curt") Greeter named;
  @Autowired List<Greeter> all;
  @Autowired Shop shop;
  @Autowired Till till;
  @Autowired Tally tally;
  @Autowired Basket basket;
  @Autowired Environment environment;
  @Value("${shop.page-size}") int size;
  @Value("${shop.open}") boolean open;
  @Value("${shop.tags}") List<String> tags;
  @Value("${shop.absent:${shop.name}}!") String fallback;

  @GetMapping("/wiring") List<Object> wiring() {
    return List.of(plain.word(), named.word(), all.stream().map(Greeter::word).toList(), shop.till == till);
  }
  @GetMapping("/values") List<Object> values() { return List.of(size, open, tags, fallback); }
  @GetMapping("/profiles") String[] profiles() { return environment.getActiveProfiles(); }
  @GetMapping("/property") List<String> property(@RequestParam String key) { return List.of(environment.getProperty(key, "(none)")); }
  @GetMapping("/tally") List<Integer> tally() { return List.of(tally.next(), tally.next()); }
  @PostMapping("/basket/{item}") List<String> add(@PathVariable String item) { return basket.add(item); }
  @PostMapping("/leave") void leave(HttpSession session) { session.invalidate(); }
  @GetMapping("/holder") String holder() {
    return ((ServletRequestAttributes) RequestContextHolder.currentRequestAttributes()).getRequest().getHeader("x-tenant");
  }
  @GetMapping("/uris/**") List<String> uris() {
    return List.of(
        ServletUriComponentsBuilder.fromCurrentContextPath().build().toUriString(),
        ServletUriComponentsBuilder.fromCurrentRequestUri().build().toUriString(),
        ServletUriComponentsBuilder.fromCurrentRequest().build().toUriString(),
        ServletUriComponentsBuilder.fromCurrentRequest().replaceQueryParam("page", 2).build().toUriString());
  }
  @PostMapping("/pets") ResponseEntity<Void> create() {
    return ResponseEntity.created(ServletUriComponentsBuilder.fromCurrentRequest().path("/{id}").buildAndExpand(7).toUri()).build();
  }
}
