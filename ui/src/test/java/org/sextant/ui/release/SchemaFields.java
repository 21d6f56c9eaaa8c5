package org.sextant.ui.release;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Lists what JSON Schemas allow, a line for each field, type and choice, whatever the definitions are called. */
public final class SchemaFields {
    private final JsonNode document;
    private final Set<String> lines = new TreeSet<>();
    private final Set<String> entered = new HashSet<>();

    private SchemaFields(JsonNode document) {
        this.document = document;
    }

    public static Set<String> ofSchema(JsonNode schema) {
        var fields = new SchemaFields(schema);
        fields.walk("", schema);
        return fields.lines;
    }

    /** Each route, with its parameters, its bodies and its answers. */
    public static Set<String> ofOpenApi(JsonNode description) {
        var fields = new SchemaFields(description);
        description
                .get("paths")
                .forEachEntry((path, methods) ->
                        methods.forEachEntry((method, operation) -> fields.operation(method + " " + path, operation)));
        return fields.lines;
    }

    private void operation(String route, JsonNode operation) {
        lines.add(route);
        for (JsonNode parameter : operation.path("parameters")) {
            String name = route + " " + parameter.get("in").asText() + " "
                    + parameter.get("name").asText();
            walk(name, parameter.path("schema"));
            if (!parameter.path("required").asBoolean()) {
                lines.add(name + " is optional");
            }
        }
        content(route + " takes ", operation.path("requestBody"));
        operation.path("responses").forEachEntry((status, answer) -> {
            lines.add(route + " gives " + status);
            content(route + " gives " + status + " ", answer);
        });
    }

    private void content(String place, JsonNode body) {
        body.path("content").forEachEntry((type, content) -> walk(place + type + " ", content.path("schema")));
    }

    private void walk(String place, JsonNode schema) {
        if (schema.isMissingNode()) {
            return;
        }
        lines.add(place);
        String reference = schema.path("$ref").asText();
        if (!reference.isEmpty() && entered.add(reference)) {
            walk(place, document.at(reference.substring(1)));
            entered.remove(reference);
        }
        values(schema.path("type")).forEach(type -> lines.add(place + ": " + type));
        choices(schema).forEach(choice -> lines.add(place + " = " + choice));
        // One kind of sensor may lose a key that another still has.
        List<String> kinds = choices(schema.path("properties").path("type")).toList();
        String owner = kinds.size() == 1 ? place + kinds : place;
        schema.path("properties").forEachEntry((name, field) -> walk(owner + "." + name, field));
        walk(place + "[]", schema.path("items"));
        if (schema.path("additionalProperties").isObject()) {
            walk(place + ".*", schema.get("additionalProperties"));
        }
        Stream.of("anyOf", "oneOf", "allOf")
                .flatMap(word -> schema.path(word).valueStream())
                .forEach(each -> walk(place, each));
    }

    private static Stream<String> choices(JsonNode schema) {
        return Stream.concat(values(schema.path("enum")), values(schema.path("const")));
    }

    private static Stream<String> values(JsonNode oneOrMany) {
        return (oneOrMany.isValueNode() ? Stream.of(oneOrMany) : oneOrMany.valueStream()).map(JsonNode::asText);
    }
}
