package parity.binding_basics;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.*;
import org.springframework.format.annotation.DateTimeFormat;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.annotation.*;
import org.springframework.web.multipart.MultipartFile;

@RestController
@RequestMapping("/args")
class Arguments {
  record Pet(String name, Integer age, Long chip) {}

  public static class Address {
    private String city;
    public String getCity() { return city; }
    public void setCity(String city) { this.city = city; }
  }
  public static class Owner {
    private Integer id, age;
    private String name;
    private boolean active = true;
    private Address address;
    private List<String> tags = new ArrayList<>();
    public Integer getId() { return id; }
    public void setId(Integer id) { this.id = id; }
    public Integer getAge() { return age; }
    public void setAge(Integer age) { this.age = age; }
    public String getName() { return name; }
    public void setName(String name) { this.name = name; }
    public boolean isActive() { return active; }
    public void setActive(boolean active) { this.active = active; }
    public Address getAddress() { return address; }
    public void setAddress(Address address) { this.address = address; }
    public List<String> getTags() { return tags; }
    public void setTags(List<String> tags) { this.tags = tags; }
  }

  @GetMapping("/iso") String iso(@RequestParam @DateTimeFormat(iso = DateTimeFormat.ISO.DATE) LocalDate v) { return v.toString(); }
  @GetMapping("/pattern") String pattern(@RequestParam @DateTimeFormat(pattern = "dd.MM.yyyy") LocalDate v) { return v.toString(); }

  @PostMapping("/json") Pet json(@RequestBody Pet pet) { return pet; }
  @PostMapping("/json-list") List<Pet> jsonList(@RequestBody List<Pet> pets) { return pets; }
  @PostMapping("/raw") String raw(@RequestBody String body) { return "[" + body + "]"; }

  @InitBinder("guarded") void guard(WebDataBinder binder) { binder.setDisallowedFields("id"); }
  @PostMapping({"/owner", "/owner/{id}"}) Owner owner(@ModelAttribute Owner owner) { return owner; }
  @PostMapping("/guarded") Owner guarded(@ModelAttribute("guarded") Owner owner) { return owner; }
  @PostMapping("/errors") List<String> errors(@ModelAttribute Owner owner, BindingResult result) {
    return result.getFieldErrors().stream().map(e -> e.getField() + " " + e.getCode() + " " + e.getRejectedValue()).toList();
  }
  @PostMapping("/upload") String upload(@RequestParam MultipartFile file, @RequestParam(defaultValue = "-") String note) throws IOException {
    return String.join("|", file.getOriginalFilename(), file.getContentType(), "" + file.getSize(), new String(file.getBytes(), StandardCharsets.UTF_8), note);
  }
  @PostMapping("/part") Pet part(@RequestPart Pet pet) { return pet; }
}
