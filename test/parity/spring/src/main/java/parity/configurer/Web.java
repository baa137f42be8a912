package parity.configurer;

import jakarta.servlet.http.*;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.convert.converter.Converter;
import org.springframework.format.FormatterRegistry;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.*;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.config.annotation.*;

@Configuration
class Web implements WebMvcConfigurer {
  static class Code { String text; }

  @RestController
  static class Api {
    @GetMapping("/api/code") String code(@RequestParam Code v) { return v.text; }
    @GetMapping("/api/open") String open() { return "open"; }
    @GetMapping("/assets/live.txt") String live() { return "live"; }
  }

  @Override public void addInterceptors(InterceptorRegistry registry) {
    registry.addInterceptor(new HandlerInterceptor() {
      @Override public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        response.setHeader("X-Seen", "1");
        return true;
      }
    }).addPathPatterns("/api/**", "/assets/css/**", "/old").excludePathPatterns("/api/open");
  }

  @Override public void addCorsMappings(CorsRegistry registry) {
    registry.addMapping("/api/**").allowedOrigins("https://app.example").allowedMethods("GET").maxAge(60);
  }

  @Override public void addFormatters(FormatterRegistry registry) {
    registry.addConverter(new Converter<String, Code>() {
      @Override public Code convert(String text) { var code = new Code(); code.text = text.toUpperCase(); return code; }
    });
  }

  @Override public void addViewControllers(ViewControllerRegistry registry) {
    registry.addRedirectViewController("/old", "/api/open");
    registry.addRedirectViewController("/moved", "/api/open").setStatusCode(HttpStatus.MOVED_PERMANENTLY);
    registry.addStatusController("/gone", HttpStatus.GONE);
    registry.addViewController("/home").setViewName("forward:/api/open");
  }

  @Override public void addResourceHandlers(ResourceHandlerRegistry registry) {
    registry.addResourceHandler("/assets/**").addResourceLocations("classpath:/files/first/", "classpath:/files/second/")
        .setCachePeriod(60).setUseLastModified(false);
  }
}
