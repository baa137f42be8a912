package parity.uris;

import java.util.*;
import org.springframework.web.bind.annotation.*;
import org.springframework.web.util.UriComponentsBuilder;

@RestController
class Uris {
  @GetMapping("/expand") String expand(@RequestParam String template, @RequestParam String v) {
    return UriComponentsBuilder.fromUriString(template).encode().buildAndExpand(Map.of("v", v)).toUriString();
  }

  @GetMapping("/parts") String parts(@RequestParam String v) {
    return UriComponentsBuilder.newInstance().scheme("https").host("pets.example").port(8443).path("/a/").path("/b")
        .pathSegment(v).queryParam("q", v, 2).queryParam("flag").fragment(v).toUriString();
  }

  @GetMapping("/replace") String replace() {
    return UriComponentsBuilder.fromUriString("http://pets.example/a?x=1&y=2&x=3").replacePath("/b")
        .replaceQueryParam("x", 4).replaceQueryParam("y").toUriString();
  }

  @GetMapping("/unencoded") String unencoded(@RequestParam String v) {
    return UriComponentsBuilder.fromPath("/pets/{v}").buildAndExpand(v).toUriString();
  }
}
