package parity.generated;

import java.io.File;
import java.util.*;
import org.springframework.beans.factory.annotation.*;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Component;
import org.springframework.web.bind.annotation.*;
import org.springframework.web.servlet.mvc.method.RequestMappingInfo;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;
import tools.jackson.databind.json.JsonMapper;

/** Registers the generated mappings, in the order of the file that the recorder wrote. */
@Component
class Tables {
  record Mapping(String id, String[] path, RequestMethod[] method, String[] params, String[] headers, String[] consumes, String[] produces) {}

  record Handler(String id) {
    public ResponseEntity<String> handle(@PathVariable Map<String, String> variables) {
      var body = new StringBuilder(id);
      new TreeMap<>(variables).forEach((name, value) -> body.append(' ').append(name).append('=').append(value));
      return ResponseEntity.ok().header("X-Handler", id).body(body.toString());
    }
  }

  Tables(@Qualifier("requestMappingHandlerMapping") RequestMappingHandlerMapping registry, JsonMapper json, @Value("${parity.mappings}") String file) throws Exception {
    for (Mapping mapping : json.readValue(new File(file), Mapping[].class)) {
      var info = RequestMappingInfo.paths(mapping.path()).methods(mapping.method()).params(mapping.params())
          .headers(mapping.headers()).consumes(mapping.consumes()).produces(mapping.produces())
          .options(registry.getBuilderConfiguration()).build();
      registry.registerMapping(info, new Handler(mapping.id()), Handler.class.getMethod("handle", Map.class));
    }
  }
}
