package parity.forms;

import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import java.util.*;
import org.springframework.validation.*;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.annotation.*;
import parity.forms.Beans.*;

@RestController
class Binders {
  public static class Account {
    @NotBlank private String name;
    public String getName() { return name; }
    public void setName(String name) { this.name = name; }
  }

  record Refusing(String name) implements Validator {
    public boolean supports(Class<?> type) { return type == Account.class; }
    public void validate(Object target, Errors errors) {
      if (name.equals(((Account) target).getName())) errors.rejectValue("name", name);
    }
  }

  static List<String> codes(BindingResult result) {
    return result.getFieldErrors().stream().map(e -> e.getField() + " " + e.getCode()).toList();
  }

  @InitBinder("few") void few(WebDataBinder binder) { binder.setAutoGrowCollectionLimit(2); }
  @InitBinder("many") void many(WebDataBinder binder) { binder.setAutoGrowCollectionLimit(300); }
  @InitBinder({"account", "address"}) void set(WebDataBinder binder) { binder.setValidator(new Refusing("root")); }
  @InitBinder("replaced") void replaced(WebDataBinder binder) {
    binder.addValidators(new Refusing("admin"));
    binder.setValidator(new Refusing("root"));
    binder.addValidators(new Refusing("guest"));
  }

  @GetMapping("/few") Order few(@ModelAttribute("few") Order order) { return order; }
  @GetMapping("/many") Order many(@ModelAttribute("many") Order order) { return order; }
  @GetMapping("/account") List<String> form(@Valid Account account, BindingResult result) { return codes(result); }
  @PostMapping("/account") List<String> body(@Valid @RequestBody Account account, BindingResult result) { return codes(result); }
  @GetMapping("/account/unmarked") List<String> unmarked(Account account, BindingResult result) { return codes(result); }
  @GetMapping("/account/thrown") Account thrown(@Valid Account account) { return account; }
  @GetMapping("/account/replaced") List<String> replaced(@Valid @ModelAttribute("replaced") Account account, BindingResult result) { return codes(result); }
  @GetMapping("/unsupported") Address unsupported(@Valid Address address) { return address; }
}
