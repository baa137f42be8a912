package parity.core;

import org.springframework.web.bind.annotation.*;

@RestController
@RequestMapping("/when")
class Conditions {
  @RequestMapping("/any") String anyMethod() { return "any"; }
  @GetMapping("/verbs") String get() { return "get"; }
  @RequestMapping(path = "/verbs", method = {RequestMethod.PUT, RequestMethod.PATCH}) String change() { return "change"; }

  @GetMapping("/param") String plain() { return "plain"; }
  @GetMapping(path = "/param", params = "a") String hasA() { return "a"; }
  @GetMapping(path = "/param", params = "a=1") String aIsOne() { return "a=1"; }
  @GetMapping(path = "/param", params = {"a", "b", "!c"}) String three() { return "a b !c"; }
  @GetMapping(path = "/not", params = "mode!=debug") String notDebug() { return "not debug"; }
  @PostMapping(path = "/form", params = "save") String save() { return "save"; }
  @PostMapping(path = "/form", params = "cancel") String cancel() { return "cancel"; }

  @GetMapping(path = "/header", headers = "X-Version=1") String v1() { return "v1"; }
  @GetMapping(path = "/header", headers = "X-Version=2") String v2() { return "v2"; }
  @GetMapping(path = "/header", headers = "!X-Version") String unversioned() { return "unversioned"; }
  @PostMapping(path = "/text", headers = "content-type=text/*") String anyText() { return "text"; }
  @GetMapping(path = "/accept", headers = "Accept=application/json") String accept() { return "{}"; }

  @PostMapping(path = "/in", consumes = "application/json") String inJson() { return "json"; }
  @PostMapping(path = "/in", consumes = "application/*+json") String inSuffix() { return "suffix"; }
  @PostMapping(path = "/in", consumes = "text/*") String inText() { return "text"; }
  @PostMapping(path = "/in", consumes = "text/csv") String inCsv() { return "csv"; }
  @PostMapping(path = "/negated", consumes = "!text/plain") String notPlain() { return "not plain"; }
  @PostMapping(path = "/optional-body", consumes = "application/json")
  String optionalBody(@RequestBody(required = false) String body) { return "body " + body; }

  @GetMapping(path = "/out", produces = "application/json") String outJson() { return "\"json\""; }
  @GetMapping(path = "/out", produces = "text/html") String outHtml() { return "html"; }
  @GetMapping(path = "/out", produces = "text/csv") String outCsv() { return "csv"; }
  @GetMapping(path = "/through/title", produces = "text/plain") String title() { return "title"; }
  @GetMapping("/through/{no}") String number(@PathVariable String no) { return "\"number " + no + "\""; }

  @RestController
  @RequestMapping(path = "/typed", params = "key", consumes = "application/json", produces = "application/json")
  static class TypeLevel {
    @PostMapping("/inherits") String inherits() { return "\"inherits\""; }
    @PostMapping(path = "/overrides", params = "more", consumes = "text/plain", produces = "text/plain")
    String overrides() { return "overrides"; }
  }
}
