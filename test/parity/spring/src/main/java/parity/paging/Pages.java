package parity.paging;

import java.util.List;
import org.springframework.data.domain.*;
import org.springframework.data.web.*;
import org.springframework.web.bind.annotation.*;

@RestController
class Pages {
  @GetMapping("/plain") String plain(Pageable p) { return p.toString(); }
  @GetMapping("/sort") String sort(Sort s) { return s.toString(); }
  @GetMapping("/bare") String bare(@PageableDefault Pageable p) { return p.toString(); }
  @GetMapping("/defaults") String defaults(@PageableDefault(page = 1, size = 5, sort = {"a", "b"}, direction = Sort.Direction.DESC) Pageable p) { return p.toString(); }
  @GetMapping("/sorted") String sorted(@SortDefault(sort = "a", caseSensitive = false) @SortDefault(sort = "b", direction = Sort.Direction.DESC) Pageable p) { return p.toString(); }
  @GetMapping("/page") Page<String> page(Pageable p) { return new PageImpl<>(List.of("a", "b"), p, 5); }
  @GetMapping("/unpaged") Page<String> unpaged() { return new PageImpl<>(List.of("a", "b")); }
  @GetMapping("/empty") Page<String> empty() { return Page.empty(); }
  @GetMapping("/model") PagedModel<String> model(Pageable p) { return new PagedModel<>(page(p)); }
}
