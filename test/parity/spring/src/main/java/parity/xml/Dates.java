package parity.xml;

import com.fasterxml.jackson.annotation.*;
import java.time.*;
import java.util.*;
import org.springframework.web.bind.annotation.*;
import tools.jackson.dataformat.xml.annotation.*;

@RestController
class Dates {
  @JsonInclude(JsonInclude.Include.NON_NULL)
  static class Moments {
    public Date date;
    public Instant instant;
    public LocalDate day;
    public LocalDateTime local;
    public LocalTime time;
    public OffsetDateTime offset;
    public Duration span;
    public List<LocalDate> days;
    @JacksonXmlProperty(isAttribute = true) public LocalDate since;
    @JsonFormat(pattern = "dd/MM/yyyy") public LocalDate french;
    @JsonFormat(pattern = "yyyy-MM-dd HH:mm", timezone = "Asia/Tokyo") public Date tokyo;
    @JsonFormat(shape = JsonFormat.Shape.NUMBER) public Date millis;
  }

  @PostMapping("/dates") Moments dates(@RequestBody Moments moments) { return moments; }
}
