package parity.xml;

import com.fasterxml.jackson.annotation.*;
import java.util.*;
import org.springframework.http.*;
import org.springframework.web.bind.annotation.*;
import tools.jackson.dataformat.xml.annotation.*;

@RestController
class Documents {
  static class Owner { public String name; public Integer age; }

  static class Pet {
    public String name;
    public Integer age;
    public Boolean tame;
    public Double weight;
    public Owner owner;
    public List<String> tags;
    public List<Owner> keepers;
    public Map<String, Integer> scores;
    public byte[] photo;
  }

  static class Price {
    @JacksonXmlProperty(isAttribute = true) public String currency;
    @JacksonXmlText public String amount;
  }

  @JacksonXmlRootElement(localName = "order")
  static class Order {
    @JacksonXmlProperty(localName = "Note") public String note;
    @JacksonXmlProperty(isAttribute = true) public Integer id;
    @JacksonXmlElementWrapper(localName = "lines") @JacksonXmlProperty(localName = "line") public List<String> lines;
    @JacksonXmlElementWrapper(useWrapping = false) public List<Integer> code;
    @JsonProperty("ship_to") public String shipTo;
    @JsonIgnore public String secret;
    @JsonInclude(JsonInclude.Include.NON_NULL) public String gift;
    @JacksonXmlCData public String script;
    public Price price;
  }

  @JsonRootName(value = "feed", namespace = "urn:feed")
  static class Feed {
    @JacksonXmlProperty(namespace = "urn:feed") public String title;
    public String plain;
    @JacksonXmlProperty(namespace = "urn:other") public Owner other;
  }

  @PostMapping("/pet") Pet pet(@RequestBody Pet pet) { return pet; }
  @PostMapping("/owner") Owner owner(@RequestBody Owner owner) { return owner; }
  @PostMapping("/order") Order order(@RequestBody Order order) { return order; }
  @PostMapping("/feed") Feed feed(@RequestBody Feed feed) { return feed; }
  @PostMapping("/owners") List<Owner> owners(@RequestBody List<Owner> owners) { return owners; }
  @PostMapping("/set") Set<Integer> set(@RequestBody Set<Integer> set) { return set; }
  @PostMapping("/map") Map<String, Integer> map(@RequestBody Map<String, Integer> map) { return map; }
  @PostMapping("/any") Object any(@RequestBody Object any) { return any; }
  @PostMapping("/number") Integer number(@RequestBody Integer number) { return number; }
  @PostMapping("/text") String text(@RequestBody String text) { return text; }
  @GetMapping("/owner") Owner one() { Owner owner = new Owner(); owner.name = "Ada"; owner.age = 36; return owner; }
  @GetMapping(path = "/either", produces = "application/json") String asJson() { return "{\"as\":\"json\"}"; }
  @GetMapping(path = "/either", produces = "application/xml") String asXml() { return "<xml/>"; }
  @GetMapping("/problem") ProblemDetail problem() {
    ProblemDetail problem = ProblemDetail.forStatusAndDetail(HttpStatus.CONFLICT, "a < b");
    problem.setProperty("names", List.of("x", "y"));
    return problem;
  }
}
