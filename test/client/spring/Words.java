import java.net.URI;
import java.net.http.*;
import java.nio.charset.*;
import java.time.*;
import java.util.*;
import org.springframework.boot.*;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.core.*;
import org.springframework.core.io.*;
import org.springframework.http.*;
import org.springframework.http.HttpHeaders;
import org.springframework.test.web.reactive.server.WebTestClient;
import org.springframework.util.*;
import org.springframework.web.client.*;
import tools.jackson.databind.json.JsonMapper;

/** What the cases may say, as words.ts has it for TypeScript. record.ts compiles the cases into a subclass. */
public class Words {
  @EnableAutoConfiguration
  static class App {}

  public static class Pet {
    public int id;
    public String name = "";

    @Override
    public boolean equals(Object other) {
      return other instanceof Pet pet && id == pet.id && Objects.equals(name, pet.name);
    }
  }

  interface Case {
    Object run(String reply) throws Exception;
  }

  static final JsonMapper JSON = new JsonMapper();
  static final HttpClient REPORTER = HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  static String url;
  static org.springframework.context.ApplicationContext context;
  static RestClient client;
  static WebTestClient web;

  static void start(String server) {
    url = server;
    context = new SpringApplicationBuilder(App.class).web(WebApplicationType.NONE).bannerMode(Banner.Mode.OFF)
        .properties("logging.level.root=off").run();
    client = builder().build();
    web = webBuilder().build();
  }

  /** Runs a case on each reply, and tells the server what came of it. */
  static void record(String[] replies, Case each) throws Exception {
    Map<String, Object> outcomes = new LinkedHashMap<>();
    for (String reply : replies) {
      try {
        outcomes.put(reply, describe(each.run(reply)));
      } catch (Exception | AssertionError thrown) {
        String name = thrown.getClass().getName().replaceAll(".*\\.", "").replace('$', '.');
        String message = thrown instanceof RestClientResponseException ? ": " + thrown.getMessage() : "";
        outcomes.put(reply, "throws " + name + message);
      }
    }
    var report = java.net.http.HttpRequest.newBuilder(URI.create(url + "/outcomes"))
        .POST(java.net.http.HttpRequest.BodyPublishers.ofString(JSON.writeValueAsString(outcomes)));
    REPORTER.send(report.build(), HttpResponse.BodyHandlers.discarding());
  }

  static String describe(Object value) {
    if (value instanceof ResponseEntity<?> entity) return entity.getStatusCode().value() + " " + describe(entity.getBody());
    if (value instanceof ProblemDetail problem)
      return describe(list(problem.getStatus(), problem.getTitle(), problem.getDetail(), problem.getProperties()));
    if (value instanceof Pet pet) return describe(list(pet.id, pet.name));
    if (value != null && value.getClass().getName().contains(".test.")) return "passes";
    return JSON.writeValueAsString(value);
  }

  /** The builder that Boot injects. */
  static RestClient.Builder builder() { return context.getBean(RestClient.Builder.class).baseUrl(url); }
  static WebTestClient.Builder webBuilder() { return WebTestClient.bindToServer().baseUrl(url); }
  static RestClient.ResponseSpec answer(String reply) { return client.get().uri("/replies/" + reply).retrieve(); }
  static WebTestClient.ResponseSpec response(String reply) { return web.get().uri("/replies/" + reply).exchange(); }
  static MediaType type(String text) { return MediaType.parseMediaType(text); }
  static Charset charset(String name) { return Charset.forName(name); }
  static URI address(String text) { return URI.create(text); }
  static ZonedDateTime time(String text) { return ZonedDateTime.parse(text); }
  static Instant instant(String text) { return Instant.parse(text); }
  static long millis(String text) { return instant(text).toEpochMilli(); }
  static Duration seconds(int count) { return Duration.ofSeconds(count); }
  static Duration duration(int seconds) { return seconds(seconds); }
  static byte[] bytes(String text) { return text.getBytes(StandardCharsets.UTF_8); }
  static List<Object> list(Object... items) { return Arrays.asList(items); }
  static void same(Object actual, Object expected) { if (!Objects.equals(actual, expected)) throw new AssertionError(); }

  static <T> ParameterizedTypeReference<List<T>> listOf(Class<T> element) {
    return ParameterizedTypeReference.forType(ResolvableType.forClassWithGenerics(List.class, element).getType());
  }

  static Pet pet(int id, String name) {
    Pet pet = new Pet();
    pet.id = id;
    pet.name = name;
    return pet;
  }

  static Map<String, Object> map(Object... pairs) {
    Map<String, Object> map = new LinkedHashMap<>();
    for (int at = 0; at < pairs.length; at += 2) map.put((String) pairs[at], pairs[at + 1]);
    return map;
  }

  static MultiValueMap<String, Object> fields(Object... pairs) {
    MultiValueMap<String, Object> map = new LinkedMultiValueMap<>();
    for (int at = 0; at < pairs.length; at += 2) map.add((String) pairs[at], pairs[at + 1]);
    return map;
  }

  static Resource file(String name, String content) {
    return new ByteArrayResource(bytes(content)) {
      @Override
      public String getFilename() { return name; }
    };
  }

  static HttpEntity<Object> entity(Object body, String header, String value) {
    HttpHeaders headers = new HttpHeaders();
    headers.add(header, value);
    return new HttpEntity<>(body, headers);
  }
}
