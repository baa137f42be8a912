package parity.forms;

import java.util.*;
import org.springframework.beans.propertyeditors.StringTrimmerEditor;
import org.springframework.format.Formatter;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.annotation.*;
import org.springframework.web.multipart.MultipartFile;
import parity.forms.Beans.*;

@RestController
class Forms {
  static class Roman implements Formatter<Integer> {
    public Integer parse(String text, Locale locale) {
      if (!text.matches("I+")) throw new IllegalArgumentException(text);
      return text.length();
    }
    public String print(Integer value, Locale locale) { return "I".repeat(value); }
  }

  @ControllerAdvice
  static class Shared {
    @InitBinder({"advised", "overruled"}) void guard(WebDataBinder binder) { binder.setDisallowedFields("id"); }
  }

  static Map<String, Object> show(Object target, BindingResult result) {
    var errors = result.getFieldErrors().stream()
        .map(e -> Arrays.asList(e.getObjectName(), e.getField(), e.getCode(), e.getRejectedValue(), e.isBindingFailure())).toList();
    return Map.of("target", target, "errors", errors);
  }

  @InitBinder("overruled") void overrule(WebDataBinder binder) { binder.setDisallowedFields("name"); }
  @InitBinder("allowed") void allow(WebDataBinder binder) { binder.setAllowedFields("name", "address.*", "*.qty", "extras[a]"); }
  @InitBinder("denied") void deny(WebDataBinder binder) { binder.setDisallowedFields("ID", "gift", "*.zip", "extras[a]", "tags", "lines[0].qty"); }
  @InitBinder("required") void require(WebDataBinder binder) { binder.setRequiredFields("name", "address.city"); }
  @InitBinder({"trimmed", "word", "words"}) void trim(WebDataBinder binder) { binder.registerCustomEditor(String.class, new StringTrimmerEditor(true)); }
  @InitBinder({"roman", "count"}) void roman(WebDataBinder binder) { binder.addCustomFormatter(new Roman()); }
  @InitBinder("partly") void partly(WebDataBinder binder) { binder.addCustomFormatter(new Roman(), "lines.qty", "codes"); }
  @InitBinder("strict") void strict(WebDataBinder binder) { binder.setIgnoreUnknownFields(false); }
  @InitBinder("asked") void asked(WebDataBinder binder, @RequestParam String deny) { binder.setDisallowedFields(deny); }

  @RequestMapping({"/order", "/order/{id}"}) Object order(@ModelAttribute Order order, BindingResult result) { return show(order, result); }
  @GetMapping("/plain") Address plain(Address address) { return address; }
  @GetMapping("/unbound") Address unbound(@ModelAttribute(binding = false) Address address) { return address; }
  @GetMapping("/client") Client client(Client client) { return client; }
  @GetMapping("/advised") Object advised(@ModelAttribute("advised") Order order, BindingResult result) { return show(order, result); }
  @GetMapping("/overruled") Object overruled(@ModelAttribute("overruled") Order order, BindingResult result) { return show(order, result); }
  @GetMapping("/allowed") Object allowed(@ModelAttribute("allowed") Order order, BindingResult result) { return show(order, result); }
  @GetMapping({"/denied", "/denied/{id}"}) Object denied(@ModelAttribute("denied") Order order, BindingResult result) { return show(order, result); }
  @GetMapping("/required") Object required(@ModelAttribute("required") Order order, BindingResult result) { return show(order, result); }
  @GetMapping("/trimmed") Object trimmed(@ModelAttribute("trimmed") Order order, BindingResult result) { return show(order, result); }
  @GetMapping("/roman") Object roman(@ModelAttribute("roman") Order order, BindingResult result) { return show(order, result); }
  @GetMapping("/partly") Object partly(@ModelAttribute("partly") Order order, BindingResult result) { return show(order, result); }
  @GetMapping("/strict") Address strict(@ModelAttribute("strict") Address address) { return address; }
  @GetMapping("/asked") Address asked(@ModelAttribute("asked") Address address) { return address; }

  @GetMapping("/word") String word(@RequestParam String word) { return "[" + word + "]"; }
  @GetMapping("/word/default") String wordOr(@RequestParam(defaultValue = " none ") String word) { return "[" + word + "]"; }
  @GetMapping("/words") List<String> words(@RequestParam List<String> words) { return words; }
  @GetMapping("/count/{count}") Integer count(@PathVariable Integer count) { return count; }

  @PostMapping("/upload") List<Object> upload(Upload upload, BindingResult result) {
    return Arrays.asList(
        upload.getNote(),
        upload.getFile() == null ? null : upload.getFile().getOriginalFilename(),
        upload.getMore() == null ? null : upload.getMore().stream().map(MultipartFile::getOriginalFilename).toList(),
        result.getFieldErrors().stream().map(e -> e.getField() + " " + e.getCode()).toList());
  }
}
