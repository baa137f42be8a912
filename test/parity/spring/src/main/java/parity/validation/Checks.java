package parity.validation;

import jakarta.validation.Valid;
import jakarta.validation.constraints.*;
import java.util.*;
import org.springframework.validation.*;
import org.springframework.validation.annotation.Validated;
import org.springframework.web.bind.annotation.*;

@RestController
class Checks {
  interface Create {}
  static class All {
    @Null public String nothing; @AssertTrue public Boolean yes; @AssertFalse public Boolean no;
    @Min(2) @Max(5) public Integer n;
    @DecimalMin("0.5") @DecimalMax(value = "9.5", inclusive = false) public String decimal;
    @Positive @Negative public Double strict; @PositiveOrZero @NegativeOrZero public Double zero;
    @Digits(integer = 2, fraction = 1) public Double digits; @Size(min = 2, max = 3) public String size;
    @Past @FutureOrPresent public Date a; @Future @PastOrPresent public Date b;
    @Pattern(regexp = "[a-z]+|\\d") public String pattern; @Email public String email;
    @Size(max = 1, message = "${validatedValue} is over {max} \\{x\\} {unknown}") public String custom;
  }
  static class Line { @Min(1) public Integer qty; }
  static class Order {
    @NotBlank public String name; @NotNull(groups = Create.class) public Integer id;
    @NotEmpty public List<@Valid Line> lines; @Valid public Line first; public Map<String, @Valid Line> extras;
    public List<@NotBlank String> tags;
  }
  static List<String> show(BindingResult result) {
    return result.getFieldErrors().stream()
        .map(e -> e.getObjectName() + "|" + e.getField() + "|" + e.getDefaultMessage() + "|" + String.join(",", e.getCodes()))
        .sorted().toList();
  }
  @PostMapping("/all") List<String> all(@Valid @RequestBody All body, BindingResult r) { return show(r); }
  @PostMapping("/order") List<String> order(@Valid @RequestBody Order body, BindingResult r) { return show(r); }
  @PostMapping("/group") List<String> group(@Validated(Create.class) @RequestBody Order body, BindingResult r) { return show(r); }
  @PostMapping("/errors") List<ObjectError> errors(@Valid @RequestBody Line body, BindingResult r) { return r.getAllErrors(); }
  @PostMapping("/throw") String thrown(@Valid @RequestBody Line body) { return "ok"; }
  @PostMapping("/list") String list(@Valid @RequestBody List<Line> body) { return "ok"; }
  @PostMapping("/mixed") String mixed(@Valid @RequestBody Line body, @RequestParam @Min(1) int n) { return "ok"; }
  @PostMapping("/kept") List<String> kept(@Valid @RequestBody Line body, BindingResult r, @RequestParam @Min(1) int n) { return show(r); }
  @GetMapping("/param") String param(@RequestParam(required = false) @NotNull @Min(1) Integer n) { return "ok"; }
}
