package parity.extensions;

import java.io.*;
import java.lang.annotation.*;
import java.lang.reflect.Type;
import java.util.*;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.MethodParameter;
import org.springframework.http.*;
import org.springframework.http.converter.*;
import org.springframework.http.server.*;
import org.springframework.util.*;
import org.springframework.web.bind.annotation.*;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.*;
import org.springframework.web.servlet.config.annotation.*;
import org.springframework.web.servlet.mvc.method.annotation.*;

@Retention(RetentionPolicy.RUNTIME) @interface Tenant {}
@Retention(RetentionPolicy.RUNTIME) @interface Wrapped {}
@Retention(RetentionPolicy.RUNTIME) @interface Shouted {}
record Point(int x, int y) {}
record Teapot(String tea) {}

class PointConverter extends AbstractHttpMessageConverter<Point> {
  PointConverter() { super(MediaType.parseMediaType("text/csv")); }
  protected boolean supports(Class<?> type) { return type == Point.class; }
  protected Point readInternal(Class<? extends Point> type, HttpInputMessage input) throws IOException {
    String[] parts = new String(input.getBody().readAllBytes()).split(",");
    if (parts.length != 2) throw new HttpMessageNotReadableException("Not a point", input);
    return new Point(Integer.parseInt(parts[0]), Integer.parseInt(parts[1]));
  }
  protected void writeInternal(Point point, HttpOutputMessage output) throws IOException {
    output.getHeaders().set("X-Columns", "2");
    output.getBody().write((point.x() + "," + point.y()).getBytes());
  }
}

@Configuration
class Extensions implements WebMvcConfigurer {
  public void configureMessageConverters(HttpMessageConverters.ServerBuilder builder) { builder.addCustomConverter(new PointConverter()); }
  public void configureContentNegotiation(ContentNegotiationConfigurer negotiation) {
    negotiation.favorParameter(true).parameterName("as").mediaType("csv", MediaType.parseMediaType("text/csv"))
        .defaultContentType(MediaType.APPLICATION_JSON, MediaType.ALL);
  }
  public void addArgumentResolvers(List<HandlerMethodArgumentResolver> resolvers) {
    resolvers.add(new HandlerMethodArgumentResolver() {
      public boolean supportsParameter(MethodParameter parameter) { return parameter.hasParameterAnnotation(Tenant.class); }
      public Object resolveArgument(MethodParameter parameter, ModelAndViewContainer container, NativeWebRequest request, WebDataBinderFactory binders) {
        return "tenant " + request.getHeader("X-Tenant");
      }
    });
  }
  public void addReturnValueHandlers(List<HandlerMethodReturnValueHandler> handlers) {
    handlers.add(new HandlerMethodReturnValueHandler() {
      public boolean supportsReturnType(MethodParameter returnType) { return returnType.getParameterType() == Teapot.class; }
      public void handleReturnValue(Object value, MethodParameter returnType, ModelAndViewContainer container, NativeWebRequest request) {
        container.setRequestHandled(true);
        HttpServletResponse response = request.getNativeResponse(HttpServletResponse.class);
        response.setStatus(202);
        response.setHeader("X-Tea", ((Teapot) value).tea());
      }
    });
  }
}

@ControllerAdvice
class Shouting extends RequestBodyAdviceAdapter {
  public boolean supports(MethodParameter parameter, Type type, Class<? extends HttpMessageConverter<?>> converter) { return parameter.hasParameterAnnotation(Shouted.class); }
  public HttpInputMessage beforeBodyRead(HttpInputMessage input, MethodParameter parameter, Type type, Class<? extends HttpMessageConverter<?>> converter) throws IOException {
    byte[] loud = new String(input.getBody().readAllBytes()).toUpperCase().getBytes();
    return new HttpInputMessage() {
      public InputStream getBody() { return new ByteArrayInputStream(loud); }
      public HttpHeaders getHeaders() { return input.getHeaders(); }
    };
  }
  public Object afterBodyRead(Object body, HttpInputMessage input, MethodParameter parameter, Type type, Class<? extends HttpMessageConverter<?>> converter) { return body instanceof String ? body + "!" : body; }
  public Object handleEmptyBody(Object body, HttpInputMessage input, MethodParameter parameter, Type type, Class<? extends HttpMessageConverter<?>> converter) { return "silence"; }
}

@ControllerAdvice
class Wrapping implements ResponseBodyAdvice<Object> {
  public boolean supports(MethodParameter returnType, Class<? extends HttpMessageConverter<?>> converter) { return returnType.hasMethodAnnotation(Wrapped.class); }
  public Object beforeBodyWrite(Object body, MethodParameter returnType, MediaType type, Class<? extends HttpMessageConverter<?>> converter, ServerHttpRequest request, ServerHttpResponse response) {
    response.getHeaders().set("X-Selected", type.toString());
    if (body instanceof String) return body.equals("drop") ? null : "[" + body + "]";
    return Collections.singletonMap("data", body);
  }
}

@org.springframework.stereotype.Controller
class Kitchen {
  @GetMapping("/tea") Teapot tea() { return new Teapot("green"); }
}

@RestController
class Extended {
  @GetMapping("/tenant") String tenant(@Tenant String tenant) { return tenant; }
  @GetMapping("/tenant/param") String both(@Tenant @RequestParam("t") String tenant) { return tenant; }
  @GetMapping("/tea/body") Teapot tea() { return new Teapot("green"); }
  @PostMapping("/point") Point point(@RequestBody Point point) { return point; }
  @PostMapping("/shout") String shout(@Shouted @RequestBody String text) { return text; }
  @PostMapping("/shout/json") Object shoutJson(@Shouted @RequestBody Object value) { return value; }
  @Wrapped @GetMapping("/wrapped/list") List<Integer> list() { return List.of(1); }
  @Wrapped @GetMapping("/wrapped/text") String text(@RequestParam("v") String v) { return v; }
  @Wrapped @GetMapping("/wrapped/null") Object nothing() { return null; }
  @Wrapped @GetMapping("/wrapped/void") void none() {}
  @Wrapped @GetMapping("/wrapped/entity") ResponseEntity<List<Integer>> entity() { return ResponseEntity.status(201).body(List.of(1)); }
  @Wrapped @GetMapping("/wrapped/empty") ResponseEntity<Object> empty() { return ResponseEntity.notFound().build(); }
  @Wrapped @GetMapping("/wrapped/error") Object error() { throw new IllegalStateException(); }
  @Wrapped @ExceptionHandler ResponseEntity<List<String>> failed(IllegalStateException error) { return ResponseEntity.status(409).body(List.of("failed")); }
  @PostMapping("/form") MultiValueMap<String, String> form(@RequestBody MultiValueMap<String, String> form) { return form; }
  @PutMapping("/form") MultiValueMap<String, String> put(@RequestBody MultiValueMap<String, String> form) { return form; }
}
