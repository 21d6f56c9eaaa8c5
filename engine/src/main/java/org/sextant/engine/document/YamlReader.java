package org.sextant.engine.document;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/** Turns YAML into a tree without constructing any object that the text names. */
final class YamlReader {
    private static final int MAX_DEPTH = 30;
    private static final int MAX_ALIASES = 100;
    private static final int MAX_VALUES = 300_000;

    private final Source source;
    private final List<Problem> problems = new ArrayList<>();
    private int values;

    YamlReader(Source source) {
        this.source = source;
    }

    Mapping read() {
        if (source.text().length() > Source.MAX_BYTES) {
            throw Source.tooLarge(source.name());
        }
        org.yaml.snakeyaml.nodes.Node root = compose();
        if (root == null) {
            throw refuse(0, "The file is empty.");
        }
        if (!(convert(root, Address.ROOT, line(root.getStartMark())) instanceof Mapping mapping)) {
            throw refuse(1, "Expected keys and values, such as 'title: My study'.");
        }
        if (!problems.isEmpty()) {
            throw new InvalidInputException(problems);
        }
        return mapping;
    }

    private org.yaml.snakeyaml.nodes.@Nullable Node compose() {
        LoaderOptions options = new LoaderOptions();
        options.setMaxAliasesForCollections(MAX_ALIASES);
        options.setNestingDepthLimit(MAX_DEPTH);
        try {
            return new org.yaml.snakeyaml.Yaml(options).compose(new StringReader(tidy(source.text())));
        } catch (MarkedYAMLException e) {
            String cause = String.valueOf(e.getProblem());
            String fix = cause.contains("TAB")
                    ? "Indent with spaces, not tabs."
                    : "Check the indentation and brackets, and put text that holds ': ' or '#' in quotes.";
            throw refuse(line(e.getProblemMark()), "This is not valid YAML (" + cause + "). " + fix);
        } catch (YAMLException e) {
            String limits = "at most " + MAX_DEPTH + " levels deep, with at most " + MAX_ALIASES + " aliases.";
            throw refuse(0, "This cannot be read as YAML (" + e.getMessage() + "). It must be text, " + limits);
        }
    }

    /** Undoes what editors add unseen: a byte-order mark, an end-of-file mark, no-break spaces, tabs as padding. */
    private static String tidy(String text) {
        String clean = text.replace("\uFEFF", "").replace("\u001A", "").replace('\u00A0', ' ');
        if (clean.stripLeading().startsWith("{")) {
            return clean.replace('\t', ' ');
        }
        return clean.replaceAll("(?m)(?<![ \\t])[ \\t]++$", "").replaceAll("(?<=\\S)\\t++", " ");
    }

    private Node convert(org.yaml.snakeyaml.nodes.Node node, Address address, int line) {
        if (++values > MAX_VALUES || address.segments().size() > MAX_DEPTH) {
            String limit = MAX_VALUES + " values or " + MAX_DEPTH + " levels.";
            throw refuse(line, "With its aliases expanded, the file passes the limit of " + limit);
        }
        Origin origin = new Origin(source.name(), line);
        if (node instanceof MappingNode mapping) {
            return new Mapping(entries(mapping, address), origin);
        }
        if (node instanceof SequenceNode sequence) {
            List<Node> items = new ArrayList<>();
            for (org.yaml.snakeyaml.nodes.Node item : sequence.getValue()) {
                items.add(convert(item, address.then(String.valueOf(items.size() + 1)), line(item.getStartMark())));
            }
            return new Sequence(items, origin);
        }
        return new Scalar(((ScalarNode) node).getValue().strip(), origin);
    }

    private Map<String, Node> entries(MappingNode mapping, Address address) {
        Map<String, Node> entries = new LinkedHashMap<>();
        for (NodeTuple tuple : mapping.getValue()) {
            int line = line(tuple.getKeyNode().getStartMark());
            if (!(tuple.getKeyNode() instanceof ScalarNode keyNode)) {
                throw refuse(line, "A key must be a plain word.");
            }
            String key = keyNode.getValue().strip();
            if (tuple.getValueNode().getTag().equals(Tag.NULL)) {
                continue;
            }
            Node first = entries.putIfAbsent(key, convert(tuple.getValueNode(), address.then(key), line));
            if (first != null) {
                String cause =
                        "This key is already given on line " + first.origin().line() + ". Remove one of the two.";
                problems.add(new Problem(new Origin(source.name(), line), address.then(key), cause));
            }
        }
        return entries;
    }

    private static int line(@Nullable Mark mark) {
        return mark == null ? 0 : mark.getLine() + 1;
    }

    private InvalidInputException refuse(int line, String message) {
        return Source.refusal(source.name(), line, message);
    }
}
