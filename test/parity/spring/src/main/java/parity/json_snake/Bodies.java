package parity.json_snake;

import com.fasterxml.jackson.annotation.*;
import java.util.*;
import org.springframework.web.bind.annotation.*;
import tools.jackson.databind.PropertyNamingStrategies;
import tools.jackson.databind.annotation.JsonNaming;

@RestController
class Bodies {
  @JsonNaming(PropertyNamingStrategies.KebabCaseStrategy.class)
  public static class Link {
    public String homeURLPath = "a", line2Text = "b", userID = "c", address1 = "d";
  }

  public static class Person {
    public String firstName, homeURLPath = "a", line2Text = "b", userID = "c", _hidden = "d", already_Snake = "e";
    @JsonProperty("keptName") public String renamed;
    @JsonInclude(JsonInclude.Include.ALWAYS) public String nickName;
    public Map<String, String> extraValues;
    public Person bestFriend;
    public Link webLink = new Link();
  }

  @PostMapping("/person") Person person(@RequestBody Person body) { return body; }
}
