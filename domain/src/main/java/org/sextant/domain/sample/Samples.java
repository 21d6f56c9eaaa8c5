package org.sextant.domain.sample;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.sextant.domain.Event;
import org.sextant.domain.access.Permissions;
import org.sextant.domain.account.People;
import org.sextant.domain.account.Person;
import org.sextant.domain.item.ItemKind;
import org.sextant.domain.item.StoredStudies;
import org.sextant.domain.run.RunQueue;
import org.sextant.engine.document.InvalidInputException;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.document.Source;
import org.sextant.engine.document.Yaml;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.context.event.EventListener;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * At each start, stores and queues the packaged samples that are not stored yet. Everyone can see and copy them, and the
 * first admin owns them.
 */
@Component
@ConditionalOnBooleanProperty(name = "sextant.worker", havingValue = false, matchIfMissing = true)
class Samples implements SmartInitializingSingleton {
    private static final Logger LOG = LoggerFactory.getLogger(Samples.class);

    private final StoredStudies studies;
    private final RunQueue queue;
    private final Permissions permissions;
    private final People people;
    private final TransactionTemplate transaction;
    private final List<String> wanted;

    Samples(
            StoredStudies studies,
            RunQueue queue,
            Permissions permissions,
            People people,
            TransactionTemplate transaction,
            @Value("${sextant.samples:*}") String wanted) {
        this.studies = studies;
        this.queue = queue;
        this.permissions = permissions;
        this.people = people;
        this.transaction = transaction;
        this.wanted = Stream.of(wanted.split(",", -1)).map(String::strip).toList();
    }

    @Override
    public void afterSingletonsInstantiated() {
        files("library/", "*").forEach(file -> add(kindOf(file), file));
        // What is stored last runs first: the headline trades, and then the shortest.
        wanted.stream()
                .flatMap(pattern -> files("", pattern).stream())
                .sorted(Comparator.comparing((Source file) ->
                                HeadlineTrades.NAMES.contains(file.name().replace(".yaml", "")))
                        .thenComparing(file -> -file.text().length())
                        .thenComparing(Source::name))
                .forEach(file -> add(ItemKind.STUDY, file));
    }

    @EventListener
    void adopt(Event.FirstAccountCreated first) {
        permissions.handOver(People.SEXTANT, first.accountId());
    }

    private void add(ItemKind kind, Source file) {
        try {
            transaction.executeWithoutResult(status -> studies.addSample(
                            kind, file, people.firstAdmin().map(Person::id).orElse(People.SEXTANT))
                    .filter(id -> kind == ItemKind.STUDY)
                    .ifPresent(queue::addSample));
        } catch (InvalidInputException e) {
            // A sample that a newer version adds may not fit a library item that the team has since changed.
            LOG.warn("The sample {} was left out: {}", file.name(), e.getMessage());
        }
    }

    private static ItemKind kindOf(Source file) {
        Mapping tree = Yaml.read(file);
        if (tree.has("trajectory")) {
            return ItemKind.MISSION;
        }
        return tree.has("sensors") ? ItemKind.SUITE : ItemKind.BUDGET;
    }

    private static List<Source> files(String folder, String pattern) {
        try {
            List<Source> files = new ArrayList<>();
            for (Resource file : new PathMatchingResourcePatternResolver()
                    .getResources("classpath*:sample-studies/" + folder + pattern + ".yaml")) {
                files.add(Source.decode(folder + file.getFilename(), file.getContentAsByteArray()));
            }
            return files;
        } catch (IOException e) {
            throw new UncheckedIOException("The packaged samples cannot be read", e);
        }
    }
}
