package org.sextant.domain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sextant.domain.RefusedException.Reason.INVALID;
import static org.sextant.domain.RefusedException.Reason.NOT_SIGNED_IN;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.sextant.domain.account.Actor;
import org.sextant.domain.item.Item;
import org.sextant.domain.item.ItemFilter;
import org.sextant.domain.item.ItemKind;
import org.sextant.domain.review.Anchor;
import org.sextant.engine.document.InvalidInputException;
import org.sextant.engine.document.Source;

/** H2 would store one and PostgreSQL cannot, so neither is ever given one. */
class NulCharacterTest extends ServiceTest {
    private static final String TYPED = "ab\0c";

    @Test
    void inWhatIsTypedItIsRefusedWithItsFieldAndPosition() {
        Actor author = join("author");
        Item study = study(author);
        ItemFilter studies = ItemFilter.of(ItemKind.STUDY);
        List<Map.Entry<String, ThrowingCallable>> fields = List.of(
                Map.entry("search", () -> items.list(author, studies.withSearch(TYPED), ALL)),
                Map.entry("search", () -> accounts.people(author, TYPED, ALL)),
                Map.entry("search", () -> accounts.list(admin(), TYPED, ALL)),
                Map.entry("search", () -> teams.list(author, TYPED, ALL)),
                Map.entry("tag", () -> items.list(author, studies.withTag(TYPED), ALL)),
                Map.entry("tag", () -> items.setTags(author, study.id(), Set.of(TYPED))),
                Map.entry("title", () -> items.copy(author, study.id(), TYPED)),
                Map.entry("name", () -> accounts.rename(author, TYPED)),
                Map.entry("note", () -> revisions.save(author, study.id(), 1, Texts.study("Changed", 1), TYPED)),
                Map.entry("comment", () -> discussions.start(author, study.id(), Anchor.STUDY, TYPED)),
                Map.entry(
                        "anchor",
                        () -> discussions.start(author, study.id(), new Anchor(Anchor.Kind.CASE, TYPED, null), "Why?")),
                Map.entry(
                        "file name", () -> items.upload(author, new Source(TYPED, Texts.study("Sent", 1)), List.of())));

        assertThat(fields)
                .allSatisfy(field -> assertThat(refused(INVALID, field.getValue()))
                        .hasMessageContainingAll("The " + field.getKey() + " holds a NUL character", "position 3"));
    }

    @Test
    void inAFileItIsRefusedWithItsLineHoweverItIsWritten() {
        Actor author = join("author");
        Item study = study(author);

        for (String title : List.of(TYPED, "A # " + TYPED, "\"a\\0\"", "\"a\\x00\"", "\"a\\u0000\"")) {
            String suite = Texts.suite(title, "1 arcsec");
            List<ThrowingCallable> ways = List.of(
                    () -> items.create(author, ItemKind.SUITE, suite, ""),
                    () -> revisions.save(author, study.id(), 1, Texts.study(title, 1), ""),
                    () -> items.upload(author, new Source("study.yaml", Texts.study(title, 1)), List.of()),
                    () -> items.upload(
                            author,
                            new Source("study.yaml", Texts.study("Sent", "suite.yaml", 1)),
                            List.of(new Source("suite.yaml", suite))));
            assertThat(ways)
                    .allSatisfy(way -> assertThatThrownBy(way)
                            .isInstanceOfSatisfying(
                                    InvalidInputException.class,
                                    invalid -> assertThat(invalid.problems())
                                            .singleElement()
                                            .satisfies(problem -> {
                                                assertThat(problem.message()).contains("NUL character");
                                                assertThat(problem.origin().line())
                                                        .isEqualTo(2);
                                            })));
        }
        assertThat(items.check(author, ItemKind.STUDY, Texts.study("Refers", "\"library/\\0.yaml\"", 1)))
                .singleElement()
                .asString()
                .contains("suite", "NUL character");
        assertThat(items.create(author, ItemKind.SUITE, Texts.suite("'a\\0'", "1 arcsec"), "")
                        .name())
                .as("a backslash that escapes nothing")
                .isEqualTo("a\\0");
    }

    @Test
    void inASecretItIsMerelyWrong() {
        assertThat(links.open(TYPED)).isEmpty();
        assertThat(tokens.authenticate(TYPED)).isEmpty();
        assertThat(invitations.find(TYPED)).isEmpty();
        refused(NOT_SIGNED_IN, () -> items.get(new Actor.Visitor(TYPED), 1));
        refused(NOT_SIGNED_IN, () -> signIns.signIn(TYPED, TYPED, "desk"));
    }
}
