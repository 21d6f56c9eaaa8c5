package org.sextant.engine.model.metric;

import java.util.Map;
import java.util.stream.Stream;
import org.sextant.engine.input.Description;
import org.sextant.engine.parameter.Type;

/** What a metric reads: a quantity of the state, a total of the burns, or a burden of the suite. */
public sealed interface MetricQuantity permits StateQuantity, MetricQuantity.Total, MetricQuantity.Burden {
    Type.Choice CHOICE = new Type.Choice(all().map(MetricQuantity::word).toList(), Map.of(), Map.of());

    enum Total implements MetricQuantity {
        TOTAL,
        JOINT_TOTAL;

        @Override
        public String word() {
            return Description.word(this);
        }
    }

    enum Burden implements MetricQuantity {
        MASS,
        POWER,
        COST;

        @Override
        public String word() {
            return Description.word(this);
        }
    }

    String word();

    static MetricQuantity named(String word) {
        return all().filter(each -> each.word().equals(word)).findFirst().orElseThrow();
    }

    private static Stream<MetricQuantity> all() {
        return Stream.<MetricQuantity[]>of(StateQuantity.values(), Total.values(), Burden.values())
                .flatMap(Stream::of);
    }
}
