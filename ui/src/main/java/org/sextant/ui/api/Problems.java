package org.sextant.ui.api;

import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.exc.InvalidFormatException;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.sextant.domain.RefusedException;
import org.sextant.domain.item.SaveConflictException;
import org.sextant.domain.storage.Outage;
import org.sextant.engine.document.InvalidInputException;
import org.springframework.beans.TypeMismatchException;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;
import org.springframework.http.ResponseEntity;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.web.HttpMediaTypeNotSupportedException;
import org.springframework.web.bind.MethodArgumentNotValidException;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.context.request.WebRequest;
import org.springframework.web.multipart.MaxUploadSizeExceededException;
import org.springframework.web.multipart.MultipartException;
import org.springframework.web.servlet.mvc.method.annotation.ResponseEntityExceptionHandler;

/** Turns every failure into problem details (RFC 9457). */
@RestControllerAdvice
class Problems extends ResponseEntityExceptionHandler {
    private final ObjectMapper json;

    Problems(ObjectMapper json) {
        this.json = json;
    }

    void send(HttpServletResponse response, HttpStatus status, String detail) throws IOException {
        response.setStatus(status.value());
        response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
        json.writeValue(response.getOutputStream(), ProblemDetail.forStatusAndDetail(status, detail));
    }

    @ExceptionHandler
    ProblemDetail refused(RefusedException refusal) {
        HttpStatus status = switch (refusal.reason()) {
            case NOT_SIGNED_IN -> HttpStatus.UNAUTHORIZED;
            case FORBIDDEN -> HttpStatus.FORBIDDEN;
            case NOT_FOUND -> HttpStatus.NOT_FOUND;
            case INVALID -> HttpStatus.BAD_REQUEST;
            case CONFLICT -> HttpStatus.CONFLICT;
            case TOO_MANY -> HttpStatus.TOO_MANY_REQUESTS;
        };
        ProblemDetail problem = ProblemDetail.forStatusAndDetail(status, refusal.getMessage());
        refusal.field().ifPresent(field -> problem.setProperty("field", field));
        if (refusal instanceof SaveConflictException conflict) {
            problem.setProperty("latest", conflict.latest());
            problem.setProperty("theirChanges", InputDifference.of(conflict.theirChanges()));
        }
        return problem;
    }

    @ExceptionHandler
    ProblemDetail invalid(InvalidInputException invalid) {
        ProblemDetail problem = ProblemDetail.forStatusAndDetail(HttpStatus.UNPROCESSABLE_ENTITY, invalid.getMessage());
        problem.setProperty("problems", InputProblem.of(invalid.problems()));
        return problem;
    }

    @ExceptionHandler(MultipartException.class)
    ProblemDetail unreadableUpload() {
        return ProblemDetail.forStatusAndDetail(HttpStatus.BAD_REQUEST, "The upload is not a readable multipart form.");
    }

    @ExceptionHandler
    ProblemDetail fault(RuntimeException fault) {
        Optional<Outage> outage = Outage.behind(fault);
        if (outage.isPresent()) {
            return ProblemDetail.forStatusAndDetail(
                    HttpStatus.SERVICE_UNAVAILABLE, outage.get().message());
        }
        logger.error("A request failed", fault);
        return ProblemDetail.forStatusAndDetail(
                HttpStatus.INTERNAL_SERVER_ERROR, "Sextant met a fault of its own. The portal's log has the details.");
    }

    @Override
    protected ResponseEntity<Object> handleMethodArgumentNotValid(
            MethodArgumentNotValidException invalid, HttpHeaders headers, HttpStatusCode status, WebRequest request) {
        return badRequest(invalid.getFieldErrors().stream()
                .map(error -> error.isBindingFailure()
                        ? mismatch(error.getField(), error.unwrap(TypeMismatchException.class))
                        : "'" + error.getField() + "' is missing.")
                .sorted()
                .collect(Collectors.joining(" ")));
    }

    @Override
    protected ResponseEntity<Object> handleHttpMessageNotReadable(
            HttpMessageNotReadableException unreadable,
            HttpHeaders headers,
            HttpStatusCode status,
            WebRequest request) {
        if (unreadable.getCause() instanceof UnrecognizedPropertyException unknown) {
            return badRequest("'" + unknown.getPropertyName() + "' is not a field here. The fields are "
                    + unknown.getKnownPropertyIds() + ".");
        }
        if (unreadable.getCause() instanceof JsonMappingException wrong
                && !wrong.getPath().isEmpty()) {
            String field = wrong.getPath().stream()
                    .map(JsonMappingException.Reference::getFieldName)
                    .filter(Objects::nonNull)
                    .collect(Collectors.joining("."));
            return badRequest(
                    wrong instanceof InvalidFormatException format
                                    && format.getTargetType().isEnum()
                            ? "'" + field + "' must be one of "
                                    + Arrays.toString(format.getTargetType().getEnumConstants()) + "."
                            : "'" + field + "' has the wrong type or form. See /api/v1/openapi.json.");
        }
        return badRequest(
                unreadable.getCause() == null
                        ? "This route needs a body. Where every field is optional, send {}."
                        : "The body must be a JSON object. See /api/v1/openapi.json.");
    }

    @Override
    protected ResponseEntity<Object> handleTypeMismatch(
            TypeMismatchException wrong, HttpHeaders headers, HttpStatusCode status, WebRequest request) {
        return badRequest(mismatch(String.valueOf(wrong.getPropertyName()), wrong));
    }

    @Override
    protected ResponseEntity<Object> handleHttpMediaTypeNotSupported(
            HttpMediaTypeNotSupportedException wrong, HttpHeaders headers, HttpStatusCode status, WebRequest request) {
        return answer(status, "Set the Content-Type header to one of " + wrong.getSupportedMediaTypes() + ".");
    }

    @Override
    protected ResponseEntity<Object> handleMaxUploadSizeExceededException(
            MaxUploadSizeExceededException large, HttpHeaders headers, HttpStatusCode status, WebRequest request) {
        return answer(status, "An upload can have at most 50 files, 10 MB in each and 20 MB in all.");
    }

    private static String mismatch(String name, TypeMismatchException wrong) {
        Class<?> type = wrong.getRequiredType();
        return "'" + name + "' cannot be '" + wrong.getValue() + "'. "
                + (type != null && type.isEnum()
                        ? "It must be one of " + Arrays.toString(type.getEnumConstants()) + "."
                        : "See /api/v1/openapi.json.");
    }

    private static ResponseEntity<Object> answer(HttpStatusCode status, String detail) {
        return ResponseEntity.status(status).body(ProblemDetail.forStatusAndDetail(status, detail));
    }

    private static ResponseEntity<Object> badRequest(String detail) {
        return answer(HttpStatus.BAD_REQUEST, detail);
    }
}
