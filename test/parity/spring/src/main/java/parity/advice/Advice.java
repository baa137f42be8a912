package parity.advice;

import java.util.*;
import org.springframework.http.*;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.web.HttpRequestMethodNotSupportedException;
import org.springframework.web.bind.MissingServletRequestParameterException;
import org.springframework.web.bind.annotation.*;
import org.springframework.web.context.request.WebRequest;
import org.springframework.web.servlet.mvc.method.annotation.ResponseEntityExceptionHandler;

@RestControllerAdvice
class Advice extends ResponseEntityExceptionHandler {
  @Override
  protected ResponseEntity<Object> handleMissingServletRequestParameter(
      MissingServletRequestParameterException ex, HttpHeaders headers, HttpStatusCode status, WebRequest request) {
    return ResponseEntity.status(422).body(new TreeMap<>(Map.of("missing", ex.getParameterName(), "was", status.value())));
  }

  @Override
  protected ResponseEntity<Object> handleHttpRequestMethodNotSupported(
      HttpRequestMethodNotSupportedException ex, HttpHeaders headers, HttpStatusCode status, WebRequest request) {
    return handleExceptionInternal(ex, Map.of("refused", ex.getMethod()), headers, status, request);
  }

  @Override
  protected ResponseEntity<Object> handleHttpMessageNotReadable(
      HttpMessageNotReadableException ex, HttpHeaders headers, HttpStatusCode status, WebRequest request) {
    return handleExceptionInternal(ex, ProblemDetail.forStatusAndDetail(status, "Send JSON"), headers, status, request);
  }

  @Override
  protected ResponseEntity<Object> handleExceptionInternal(
      Exception ex, Object body, HttpHeaders headers, HttpStatusCode status, WebRequest request) {
    var entity = super.handleExceptionInternal(ex, body, headers, status, request);
    return ResponseEntity.status(status).headers(entity.getHeaders())
        .header("X-Exception", ex.getClass().getSimpleName()).body(entity.getBody());
  }

  @ExceptionHandler(Exception.class)
  ResponseEntity<Object> anythingElse() {
    return ResponseEntity.status(503).body(Map.of("caught", true));
  }
}
