package parity.uploads;

import java.io.*;
import java.nio.charset.StandardCharsets;
import java.util.*;
import org.springframework.http.*;
import org.springframework.util.MultiValueMap;
import org.springframework.web.bind.annotation.*;
import org.springframework.web.multipart.*;

@RestController
public class Uploads {
  public record Pet(String name, int age) {}

  static String show(MultipartFile file) {
    if (file == null) return "none";
    try {
      String content = file.getSize() > 100 ? "..." : new String(file.getBytes(), StandardCharsets.UTF_8);
      return file.getName() + "|" + file.getOriginalFilename() + "|" + file.getContentType() + "|" + file.getSize() + "|" + file.isEmpty() + "|" + content;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String show(List<MultipartFile> files) { return files == null ? "none" : String.join(" + ", files.stream().map(Uploads::show).toList()); }

  @RequestMapping("/file") String file(@RequestParam("f") MultipartFile f) { return show(f); }
  @PostMapping("/optional") String optional(@RequestParam(name = "f", required = false) MultipartFile f) { return show(f); }
  @PostMapping("/bare") String bare(MultipartFile f) { return show(f); }
  @PostMapping("/list") String list(@RequestParam("f") List<MultipartFile> f) { return show(f); }
  @PostMapping("/optional-list") String optionalList(@RequestParam(name = "f", required = false) List<MultipartFile> f) { return show(f); }
  @PostMapping("/map") String map(@RequestParam Map<String, MultipartFile> all) { return show(new ArrayList<>(all.values())); }
  @RequestMapping("/fields") Object fields(@RequestParam MultiValueMap<String, String> all) { return all; }
  @PostMapping("/both") String both(@RequestParam("n") int n, @RequestParam("f") MultipartFile f) { return n + " " + show(f); }
  @PostMapping("/text") String text(@RequestParam("f") String f) { return f; }
  @PostMapping("/nothing") String nothing() { return "nothing"; }
  @PostMapping("/part/file") String partFile(@RequestPart("f") MultipartFile f) { return show(f); }
  @PostMapping("/part/list") String partList(@RequestPart("f") List<MultipartFile> f) { return show(f); }
  @PostMapping("/part/pet") String pet(@RequestPart("f") Pet f) { return f.name() + " " + f.age(); }
  @PostMapping("/part/ints") Object ints(@RequestPart("f") List<Integer> f) { return f; }
  @PostMapping("/part/int") String integer(@RequestPart("f") int f) { return "" + f; }
  @PostMapping("/part/text") String partText(@RequestPart("f") String f) { return f; }
  @PostMapping("/part/bytes") String bytes(@RequestPart("f") byte[] f) { return HexFormat.of().formatHex(f); }
  @PostMapping("/part/optional") String partOptional(@RequestPart(name = "f", required = false) Pet f) { return f == null ? "none" : f.name(); }
  @PostMapping(path = "/action", params = "save") String save(MultipartFile f) { return "save " + show(f); }
  @PostMapping(path = "/action", params = "drop") String drop() { return "drop"; }
  @PostMapping(path = "/again/fixed", params = "save") String fixed(MultipartFile f) { return "fixed " + show(f); }
  @PostMapping("/again/{any}") String any(MultipartFile f) { return "any " + show(f); }
  @RequestMapping("/stream") String stream(InputStream body) throws IOException { return "[" + new String(body.readAllBytes(), StandardCharsets.UTF_8) + "]"; }
  @RequestMapping("/count") String count(@RequestParam MultiValueMap<String, String> all) { return "" + all.values().stream().mapToInt(List::size).sum(); }

  @RestControllerAdvice
  public static class Advice {
    @ExceptionHandler
    ResponseEntity<String> tooLarge(MaxUploadSizeExceededException e, org.springframework.web.context.request.WebRequest request) {
      if (request.getHeader("x-advice") == null) throw e;
      return ResponseEntity.status(422).body("too large");
    }
  }
}
