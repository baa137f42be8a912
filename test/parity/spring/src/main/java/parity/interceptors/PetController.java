package parity.interceptors;

import static org.springframework.web.servlet.mvc.method.annotation.MvcUriComponentsBuilder.*;

import java.util.*;
import org.springframework.web.bind.annotation.*;
import org.springframework.web.util.UriComponentsBuilder;

@RestController
@RequestMapping("/owners/{owner}")
public class PetController {
  @GetMapping("/pets")
  public Object list(@PathVariable String owner, @RequestParam(required = false) String q,
      @RequestParam(name = "tag", required = false) List<String> tags, @RequestParam(defaultValue = "20") Integer size) {
    return owner;
  }

  @GetMapping(path = {"/pets/{id:\\d+}", "/animals/{id}"}, name = "pet")
  public Object show(@PathVariable int id, @RequestHeader(name = "x-a", required = false) String header) { return id; }

  @GetMapping("/base")
  public String base(UriComponentsBuilder builder) { return builder.path("/x/{id}").buildAndExpand(7).toUriString(); }

  @GetMapping("/links")
  public List<String> links() {
    return List.of(
        fromController(PetController.class).buildAndExpand("ada").toUriString(),
        fromMethodName(PetController.class, "list", "ada", "rex", List.of("a", "b"), 5).build().toUriString(),
        fromMethodName(PetController.class, "list", "ada", null, null, null).build().toUriString(),
        fromMethodName(PetController.class, "show", 7, "h").buildAndExpand("ada").toUriString(),
        fromMethodCall(on(PetController.class).list("ada", "", null, 1)).build().toUriString(),
        fromMappingName("PC#list").arg(0, "ada").arg(3, 9).build(),
        fromMappingName("pet").arg(0, 7).buildAndExpand("ada"));
  }
}
