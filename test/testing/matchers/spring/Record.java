import java.nio.file.*;
import java.util.*;
import net.minidev.json.JSONValue;
import org.springframework.test.json.*;
import org.springframework.test.util.*;

/** Puts cases.txt to Spring. With spring-boot-starter-test on the class path: java Record.java > answers.txt */
public class Record {
  public static void main(String[] args) throws Exception {
    String body = Files.readString(Path.of("body.json"));
    for (String line : Files.readAllLines(Path.of("cases.txt"))) {
      String answer;
      try {
        answer = run(line.split(" :: "), body);
      } catch (Exception | AssertionError e) {
        answer = "fails";
      }
      System.out.println(line + " => " + answer);
    }
  }

  static String run(String[] c, String body) throws Exception {
    switch (c[0]) {
      case "read" -> { return JSONValue.toJSONString(new JsonPathExpectationsHelper(c[1]).evaluateJsonPath(body)); }
      case "value" -> new JsonPathExpectationsHelper(c[1]).assertValue(body, JSONValue.parse(c[2]));
      case "lenient", "strict" -> JsonAssert.comparator(JsonCompareMode.valueOf(c[0].toUpperCase())).assertIsMatch(c[1], c[2]);
      case "xml" -> new XmlExpectationsHelper().assertXmlEqual(c[1], c[2]);
      case "xpath" -> new XpathExpectationsHelper(c[1], null).exists(c[2].getBytes(), "UTF-8");
      default -> {
        String name = c[0].startsWith("is") ? "assertValueI" + c[0].substring(1) : c[0];
        JsonPathExpectationsHelper.class.getMethod(name, String.class).invoke(new JsonPathExpectationsHelper(c[1]), body);
      }
    }
    return "passes";
  }
}
