package parity.json;

import com.fasterxml.jackson.annotation.*;
import com.fasterxml.jackson.annotation.JsonInclude.Include;
import java.math.BigInteger;
import java.time.*;
import java.util.*;
import org.springframework.web.bind.annotation.*;

@RestController
class Bodies {
  enum Size { SMALL, LARGE }

  @JsonInclude(Include.NON_NULL)
  public static class Scalars {
    public String text;
    public Integer count;
    public Long id;
    public BigInteger huge;
    public Double ratio;
    public Boolean flag;
    public Size size;
    public UUID key;
    public byte[] data;
    public List<Integer> list;
    public Set<String> set;
    public Map<String, Long> map;
    public Object any;
  }

  public static class Named {
    public String name;
  }

  public static class Category extends Named {
    public Integer rank = 5;
    public Category parent;
    public List<Category> children = new ArrayList<>();
  }

  public static class Account {
    @JsonProperty("user_name") @JsonAlias("login") public String userName;
    @JsonIgnore public String secret = "hidden";
    @JsonProperty(access = JsonProperty.Access.READ_ONLY) public Integer id = 7;
    @JsonProperty(access = JsonProperty.Access.WRITE_ONLY) public String password;
    @JsonInclude(Include.NON_NULL) public String note;
    @JsonInclude(Include.NON_EMPTY) public List<String> tags;
    @JsonInclude(Include.NON_EMPTY) public String motto;
    @JsonInclude(Include.NON_EMPTY) public Integer visits;
    @JsonInclude(Include.NON_DEFAULT) public Integer level;
    @JsonFormat(shape = JsonFormat.Shape.STRING) public Long balance;
    @JsonFormat(shape = JsonFormat.Shape.NUMBER) public Size size;

    public String getSummary() { return secret + ":" + id + ":" + password; }
  }

  @JsonInclude(Include.NON_DEFAULT)
  public static class Defaults {
    public Integer rank = 5;
    public String name = "x";
    public String note;
  }

  @JsonInclude(Include.NON_NULL)
  public static class Dates {
    public Date date;
    public Instant instant;
    public LocalDate day;
    public LocalTime time;
    public LocalDateTime local;
    public OffsetDateTime offset;
    public ZonedDateTime zoned;
    public Duration duration;
    public YearMonth month;
    @JsonFormat(pattern = "dd/MM/yyyy") public LocalDate british;
    @JsonFormat(pattern = "dd/MM/yyyy") public List<LocalDate> days;
    @JsonFormat(pattern = "yyyy-MM-dd HH:mm") public Date stamp;
    @JsonFormat(pattern = "yyyy-MM-dd HH:mm", timezone = "GMT+8") public Date eastern;
    @JsonFormat(shape = JsonFormat.Shape.NUMBER) public Date millis;
  }

  record Declared(String zebra, String apple, String mango) {}

  @JsonPropertyOrder(value = "mango", alphabetic = true)
  public static class Sorted {
    public String zebra, apple, mango;
  }

  @PostMapping("/scalars") Scalars scalars(@RequestBody Scalars body) { return body; }
  @PostMapping("/category") Category category(@RequestBody Category body) { return body; }
  @PostMapping("/account") Account account(@RequestBody Account body) { return body; }
  @PostMapping("/defaults") Defaults defaults(@RequestBody Defaults body) { return body; }
  @PostMapping("/dates") Dates dates(@RequestBody Dates body) { return body; }
  @PostMapping("/named") Named named(@RequestBody Named body) { return body; }
  @PostMapping("/any") Map<String, Object> any(@RequestBody Map<String, Object> body) { return body; }

  @PostMapping("/wrapped")
  Map<String, Object> wrapped(@RequestBody List<Account> body) {
    return Map.of("items", body, "first", Map.of("set", Set.of(body.get(0))));
  }

  @GetMapping("/times")
  Map<String, Object> times() {
    return Map.of("local", LocalDateTime.of(2024, 1, 2, 3, 4), "time", LocalTime.of(3, 4), "date", new Date(0));
  }

  // Not a JSON media type to the harness, so the bytes, and with them the order, are compared.
  @GetMapping(path = "/order", produces = "text/plain")
  String order() {
    return tools.jackson.databind.json.JsonMapper.shared().writeValueAsString(List.of(new Declared(null, null, null), new Sorted()));
  }

  @GetMapping("/text") String text() { return "café € 中"; }
}
