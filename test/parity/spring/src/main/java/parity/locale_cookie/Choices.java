package parity.locale_cookie;

import jakarta.servlet.http.*;
import java.util.*;
import org.springframework.context.annotation.*;
import org.springframework.context.i18n.SimpleTimeZoneAwareLocaleContext;
import org.springframework.web.bind.annotation.*;
import org.springframework.web.servlet.LocaleContextResolver;
import org.springframework.web.servlet.config.annotation.*;
import org.springframework.web.servlet.i18n.*;

@RestController
class Choices {
  @Configuration
  static class Config implements WebMvcConfigurer {
    @Bean LocaleContextResolver localeResolver() { return new CookieLocaleResolver(); }

    @Override public void addInterceptors(InterceptorRegistry registry) {
      registry.addInterceptor(new LocaleChangeInterceptor());
      var lenient = new LocaleChangeInterceptor();
      lenient.setParamName("lang");
      lenient.setHttpMethods("POST");
      lenient.setIgnoreInvalidLocale(true);
      registry.addInterceptor(lenient);
    }
  }

  private final LocaleContextResolver resolver;
  Choices(LocaleContextResolver resolver) { this.resolver = resolver; }

  @RequestMapping("/show") String show(Locale locale, TimeZone zone) {
    return locale + " " + (zone.equals(TimeZone.getDefault()) ? "server" : zone.getID());
  }
  @GetMapping("/nothing") String nothing() { return "nothing"; }
  @GetMapping("/zone") String zone(@RequestParam String id, HttpServletRequest request, HttpServletResponse response) {
    resolver.setLocaleContext(request, response, new SimpleTimeZoneAwareLocaleContext(Locale.FRANCE, TimeZone.getTimeZone(id)));
    return resolver.resolveLocale(request).toString();
  }
}
