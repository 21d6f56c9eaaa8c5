package org.sextant.engine.document;

import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.DumperOptions.FlowStyle;
import org.yaml.snakeyaml.DumperOptions.ScalarStyle;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.NodeId;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.resolver.Resolver;

/** Writes a tree in the style of a hand-written file: short groups on one line, the rest as blocks. */
final class YamlWriter {
    private static final int ONE_LINE = 80;
    private static final Resolver RESOLVER = new Resolver();

    private YamlWriter() {}

    static String write(Node node) {
        DumperOptions options = new DumperOptions();
        options.setIndicatorIndent(2);
        options.setIndentWithIndicator(true);
        options.setWidth(120);
        StringWriter text = new StringWriter();
        new org.yaml.snakeyaml.Yaml(options).serialize(convert(node, true), text);
        return text.toString();
    }

    private static org.yaml.snakeyaml.nodes.Node convert(Node node, boolean top) {
        if (node instanceof Mapping mapping) {
            List<NodeTuple> tuples = new ArrayList<>();
            mapping.entries().forEach((key, value) -> tuples.add(new NodeTuple(scalar(key), convert(value, false))));
            FlowStyle style = top ? FlowStyle.BLOCK : style(mapping.entries().values(), node);
            return new MappingNode(Tag.MAP, tuples, style);
        }
        if (node instanceof Sequence sequence) {
            List<org.yaml.snakeyaml.nodes.Node> items =
                    sequence.items().stream().map(item -> convert(item, false)).toList();
            return new SequenceNode(Tag.SEQ, items, style(sequence.items(), node));
        }
        return scalar(((Scalar) node).text());
    }

    private static FlowStyle style(Collection<Node> children, Node parent) {
        boolean flat = children.stream().allMatch(Scalar.class::isInstance);
        return flat && parent.content().toString().length() <= ONE_LINE ? FlowStyle.FLOW : FlowStyle.BLOCK;
    }

    /** A number keeps the tag that a reader would give it, so that it needs no quotes. */
    private static ScalarNode scalar(String text) {
        Tag implied = RESOLVER.resolve(NodeId.scalar, text, true);
        Tag tag = implied.equals(Tag.INT) || implied.equals(Tag.FLOAT) ? implied : Tag.STR;
        return new ScalarNode(tag, text, null, null, ScalarStyle.PLAIN);
    }
}
