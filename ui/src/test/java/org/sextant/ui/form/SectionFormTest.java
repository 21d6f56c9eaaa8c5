package org.sextant.ui.form;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.textfield.TextField;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sextant.engine.document.Address;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.document.Source;
import org.sextant.engine.document.Yaml;
import org.sextant.engine.parameter.Annotated;
import org.sextant.engine.parameter.Basis;
import org.sextant.engine.parameter.Input;
import org.sextant.engine.parameter.Section;
import org.sextant.engine.study.Part;

class SectionFormTest {
    private static final String SUITE = """
            sensors:
              - {name: camera, type: star-landmark, basis: published, interval: 10 s, noise: 3 arcsec}
            """;
    private static final Address NOISE = Address.parse("sensors.camera.noise");

    private Mapping tree;

    static Stream<Path> libraryFiles() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("../sample-studies/library"))) {
            return files.filter(file -> file.toString().endsWith(".yaml")).sorted().toList().stream();
        }
    }

    @ParameterizedTest
    @MethodSource("libraryFiles")
    void everyTypedValueOfASampleHasAFieldAndDrawingItChangesNothing(Path file) {
        Mapping read = Yaml.read(Source.read(file));
        Section section =
                (read.has("trajectory") ? Part.MISSION : read.has("sensors") ? Part.SUITE : Part.BUDGET).section();
        SectionForm form = form(section, read);

        for (Input input : section.inputs(section.expand(read), Address.ROOT)) {
            Address address = Address.parse(input.address());
            if (input.basis() != Basis.DEFAULT && !address.last().equals("type")) {
                SectionForm.reveal(form, address);
                assertThat(all(form, ValueField.class))
                        .as(input.address())
                        .anyMatch(field -> field.address().startsWith(address));
            }
        }
        assertThat(tree).isSameAs(read);
    }

    @Test
    void aChangedValueStopsClaimingItsSourceUntilItIsChangedBack() {
        TextField noise = noiseOf(form(Part.SUITE.section(), Yaml.read(new Source("", SUITE))));

        noise.setValue("5 arcsec");
        noise.setValue("6 arcsec");
        Annotated changed = Annotated.of(tree.at(NOISE).orElseThrow());
        assertThat(List.of(changed.text(), changed.basis(), changed.note()))
                .isEqualTo(List.of("6 arcsec", Basis.ASSUMED, "Changed from the published 3 arcsec"));

        noise.setValue("3 arcsec");
        assertThat(tree.content()).isEqualTo(Yaml.read(new Source("", SUITE)).content());
    }

    @Test
    void aProblemShowsAtItsFieldUntilItIsCorrected() {
        SectionForm form = form(Part.SUITE.section(), Yaml.read(new Source("", SUITE)));
        TextField noise = noiseOf(form);

        noise.setValue("3 km");
        SectionForm.showProblems(form, Part.SUITE.check(new Source("", Yaml.write(tree))));
        assertThat(all(form, TextField.class).filter(TextField::isInvalid)).containsExactly(noise);

        SectionForm.showProblems(form, List.of());
        assertThat(noise.isInvalid()).isFalse();
    }

    private SectionForm form(Section section, Mapping start) {
        tree = start;
        return new SectionForm(
                section,
                NodeHandle.root(Address.ROOT, () -> tree, changed -> tree = changed),
                any -> true,
                FormSupport.NONE);
    }

    private static TextField noiseOf(SectionForm form) {
        return all(form, TextField.class)
                .filter(field -> field.getAriaLabel().equals(Optional.of("Noise")))
                .findFirst()
                .orElseThrow();
    }

    private static <T> Stream<T> all(Component component, Class<T> type) {
        return Stream.concat(
                Stream.of(component).filter(type::isInstance).map(type::cast),
                component.getChildren().flatMap(child -> all(child, type)));
    }
}
