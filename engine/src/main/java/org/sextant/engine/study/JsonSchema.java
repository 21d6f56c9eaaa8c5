package org.sextant.engine.study;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.sextant.engine.parameter.Parameter;
import org.sextant.engine.parameter.Section;
import org.sextant.engine.parameter.Type;

/**
 * The study format as a JSON Schema, for completion and help in editors. It checks keys and structure, and leaves
 * units, ranges and the spelling of choices to {@link Study#read}.
 */
public final class JsonSchema {
    private static final String VALUE = "value";

    private JsonSchema() {}

    public static String ofStudy() {
        ObjectNode root = rooted(Vocabulary.study());
        for (Part part : Part.values()) {
            ObjectNode properties = root.withObjectProperty("properties");
            ObjectNode inPlace = (ObjectNode) properties.get(part.key());
            properties.set(part.key(), anyOf(inPlace, typed("string").put("description", "A reference to a file.")));
        }
        return root.toPrettyString();
    }

    /** For a mission profile, sensor suite or error budget in a file of its own. */
    public static String of(Part part) {
        return rooted(part.section()).toPrettyString();
    }

    private static ObjectNode rooted(Section section) {
        ObjectNode root = object().put("$schema", "http://json-schema.org/draft-07/schema#");
        root.setAll(keys(section));
        ObjectNode annotated = typed("object").put("additionalProperties", false);
        annotations(annotated.putObject("properties"))
                .<ObjectNode>set(VALUE, object())
                .set("range", typed("array"));
        annotated.putArray("required").add(VALUE);
        ObjectNode plain = object();
        plain.putArray("type").add("string").add("number").add("boolean").add("array");
        root.putObject("definitions").set(VALUE, anyOf(plain, annotated));
        return root;
    }

    private static ObjectNode keys(Section section) {
        ObjectNode schema = typed("object")
                .put("title", section.label())
                .put("description", section.help())
                .put("additionalProperties", false);
        ObjectNode properties = annotations(schema.putObject("properties"));
        ArrayNode required = schema.putArray("required");
        for (Parameter parameter : section.parameters()) {
            ObjectNode property = describe(parameter.type()).put("description", parameter.help());
            if (parameter.fallback() != null) {
                property.put("default", parameter.fallback());
            }
            properties.set(parameter.key(), property);
            if (parameter.required()) {
                required.add(parameter.key());
            }
        }
        return schema;
    }

    private static ObjectNode describe(Type type) {
        ObjectNode value = object().put("$ref", "#/definitions/" + VALUE);
        if (type instanceof Type.Group group) {
            return group.section().shorthand() == null ? keys(group.section()) : anyOf(keys(group.section()), value);
        }
        if (type instanceof Type.Variants variants) {
            return anyOf(variants.sections().stream().map(JsonSchema::variant).toArray(ObjectNode[]::new));
        }
        if (type instanceof Type.ListOf list) {
            ObjectNode array = typed("array").put("maxItems", list.max()).set("items", describe(list.item()));
            return list.item().isValue() ? anyOf(array, value) : array;
        }
        if (type instanceof Type.Choice choice) {
            ObjectNode options = object();
            choice.options().forEach(options.putArray("enum")::add);
            return anyOf(options, value);
        }
        // Draft 7 ignores what stands beside a reference, so the reference goes one level down.
        return type instanceof Type.Open ? object() : anyOf(value);
    }

    private static ObjectNode variant(Section section) {
        ObjectNode schema = keys(section);
        schema.withObjectProperty("properties").putObject("type").put("const", section.name());
        schema.withArrayProperty("required").add("type");
        return schema;
    }

    private static ObjectNode annotations(ObjectNode properties) {
        ArrayNode bases = properties.putObject("basis").putArray("enum");
        List.of("published", "assumed", "calibrated", "unstated").forEach(bases::add);
        return properties.set("note", object());
    }

    private static ObjectNode anyOf(ObjectNode... options) {
        ObjectNode schema = object();
        schema.putArray("anyOf").addAll(List.of(options));
        return schema;
    }

    private static ObjectNode typed(String type) {
        return object().put("type", type);
    }

    private static ObjectNode object() {
        return JsonNodeFactory.instance.objectNode();
    }
}
