package parity.formats;

import java.time.*;
import java.util.*;
import org.springframework.core.convert.converter.Converter;
import org.springframework.format.annotation.*;
import org.springframework.format.annotation.DateTimeFormat.ISO;
import org.springframework.stereotype.Component;
import org.springframework.web.bind.annotation.*;

@RestController
class Formats {
  record Sku(String code, int length) {}

  @Component
  static class ToSku implements Converter<String, Sku> {
    public Sku convert(String text) {
      if (text.equals("bad")) throw new IllegalArgumentException();
      return text.equals("none") ? null : new Sku(text, text.length());
    }
  }

  @GetMapping("/skus") List<Sku> skus(@RequestParam("v") List<Sku> v) { return v; }
  @GetMapping("/sku") Sku sku(@RequestParam("v") Sku v) { return v; }
  @GetMapping("/iso-day") String isoDay(@RequestParam("v") @DateTimeFormat(iso = ISO.DATE) LocalDate v) { return "" + v; }
  @GetMapping("/iso-time") String isoTime(@RequestParam("v") @DateTimeFormat(iso = ISO.DATE_TIME) LocalDateTime v) { return "" + v; }
  @GetMapping("/day") String day(@RequestParam("v") @DateTimeFormat(pattern = "dd/MM/yyyy") LocalDate v) { return "" + v; }
  @GetMapping("/names") String names(@RequestParam("v") @DateTimeFormat(pattern = "EEE d MMMM yy h:mm a", fallbackPatterns = "yyyyMMddHHmmss") LocalDateTime v) { return "" + v; }
  @GetMapping("/date") String date(@RequestParam("v") @DateTimeFormat(iso = ISO.DATE) Date v) { return "" + v.getTime(); }
  @GetMapping("/moment") String moment(@RequestParam("v") @DateTimeFormat(iso = ISO.DATE_TIME) Date v) { return "" + v.getTime(); }
  @GetMapping("/number") String number(@RequestParam("v") @NumberFormat(pattern = "#,##0.00") Double v) { return "" + v; }
  @GetMapping("/percent") String percent(@RequestParam("v") @NumberFormat(style = NumberFormat.Style.PERCENT) Double v) { return "" + v; }
  @GetMapping("/money") String money(@RequestParam("v") @NumberFormat(style = NumberFormat.Style.CURRENCY) Double v) { return "" + v; }
  @GetMapping("/int") String whole(@RequestParam("v") @NumberFormat(style = NumberFormat.Style.NUMBER) Integer v) { return "" + v; }
}
