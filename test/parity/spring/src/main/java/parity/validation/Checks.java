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
    @Null public String nothing; public String getNothing() { return nothing; } @AssertTrue public Boolean yes; public Boolean getYes() { return yes; } @AssertFalse public Boolean no; public Boolean getNo() { return no; }
    @Min(2) @Max(5) public Integer n; public Integer getN() { return n; }
    @DecimalMin("0.5") @DecimalMax(value = "9.5", inclusive = false) public String decimal; public String getDecimal() { return decimal; }
    @Positive @Negative public Double strict; public Double getStrict() { return strict; } @PositiveOrZero @NegativeOrZero public Double zero; public Double getZero() { return zero; }
    @Digits(integer = 2, fraction = 1) public Double digits; public Double getDigits() { return digits; } @Size(min = 2, max = 3) public String size; public String getSize() { return size; }
    @Past @FutureOrPresent public Date a; public Date getA() { return a; } @Future @PastOrPresent public Date b; public Date getB() { return b; }
    @Pattern(regexp = "[a-z]+|\\d") public String pattern; public String getPattern() { return pattern; } @Email public String email; public String getEmail() { return email; }
    @Size(max = 1, message = "${validatedValue} is over {max} \\{x\\} {unknown}") public String custom; public String getCustom() { return custom; }
  }
  static class Line { @Min(1) public Integer qty; public Integer getQty() { return qty; } public void setQty(Integer qty) { this.qty = qty; } }
  static class Order {
    @NotBlank public String name; public String getName() { return name; } @NotNull(groups = Create.class) public Integer id; public Integer getId() { return id; }
    @NotEmpty public List<@Valid Line> lines; public List<Line> getLines() { return lines; } @Valid public Line first; public Line getFirst() { return first; } public Map<String, @Valid Line> extras; public Map<String, Line> getExtras() { return extras; }
    public List<@NotBlank String> tags; public List<String> getTags() { return tags; }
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
  @GetMapping("/form") String form(@Valid Line line) { return "ok"; }
  @GetMapping("/form-kept") List<String> formKept(@Valid Line line, BindingResult r) {
    return r.getFieldErrors().stream().map(e -> e.isBindingFailure() + "|" + String.join(",", e.getCodes())).toList();
  }
}

@RestController
class Reported {
  @GetMapping("/reported") String find(@RequestParam @Min(1) Integer n) { return "ok"; }
  @ExceptionHandler List<String> invalid(org.springframework.web.method.annotation.HandlerMethodValidationException e) {
    return e.getAllErrors().stream().map(each -> each.getDefaultMessage() + "|" + String.join(",", each.getCodes())).toList();
  }
}

@Validated
@RestController
class Proxied {
  @GetMapping("/proxied") public String find(@RequestParam @Min(1) Integer n) { return "ok"; }
}
