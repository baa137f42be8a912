package parity.locale;

import jakarta.validation.Valid;
import jakarta.validation.constraints.*;
import java.util.*;
import org.springframework.context.MessageSource;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.*;
import org.springframework.web.servlet.i18n.AcceptHeaderLocaleResolver;
import jakarta.servlet.http.HttpServletRequest;

@RestController
class Messages {
  public static class Member {
    @NotBlank(message = "{member.name}") public String name;
    @Size(min = 2, max = 4, message = "{member.code}") public String code;
    @Min(value = 1000, message = "isn''t {value} {missing}") public int points;
    @NotNull(message = "can't be absent") public String town;
    public void setName(String name) { this.name = name; }
    public String getName() { return name; }
    public void setCode(String code) { this.code = code; }
    public String getCode() { return code; }
    public void setPoints(int points) { this.points = points; }
    public int getPoints() { return points; }
    public void setTown(String town) { this.town = town; }
    public String getTown() { return town; }
  }

  private final MessageSource messages;
  Messages(MessageSource messages) { this.messages = messages; }

  @GetMapping("/locale") String locale(Locale locale) { return locale + " " + locale.toLanguageTag(); }
  @GetMapping("/param") String param(@RequestParam Locale value) { return value.toString(); }
  @GetMapping("/supported") String supported(HttpServletRequest request) {
    var resolver = new AcceptHeaderLocaleResolver();
    resolver.setSupportedLocales(List.of(Locale.GERMAN, new Locale("de", "CH"), Locale.FRANCE, Locale.ENGLISH));
    resolver.setDefaultLocale(Locale.ITALIAN);
    return resolver.resolveLocale(request).toString();
  }
  @GetMapping("/plain/{code}") String plain(@PathVariable String code, Locale locale) {
    return messages.getMessage(code, null, locale);
  }
  @GetMapping("/filled/{code}") String filled(@PathVariable String code, @RequestParam double n, Locale locale) {
    return messages.getMessage(code, new Object[] {n, "O'Neil {0}", null}, "it''s {0}", locale);
  }
  @GetMapping("/date/{code}") String date(@PathVariable String code, Locale locale) {
    return messages.getMessage(code, new Object[] {new Date(1709640000000L)}, locale);
  }
  @PostMapping("/members") List<String> add(@Valid Member member, BindingResult result, Locale locale) {
    return result.getFieldErrors().stream()
        .map(e -> e.getField() + ": " + (e.isBindingFailure() ? "" : e.getDefaultMessage()) + " / " + messages.getMessage(e, locale))
        .sorted().toList();
  }
}
