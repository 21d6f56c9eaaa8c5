package org.sextant.engine.sheet;

import static org.sextant.engine.sheet.ColumnRole.optional;
import static org.sextant.engine.sheet.ColumnRole.required;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.sextant.engine.document.Address;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.document.Sequence;
import org.sextant.engine.parameter.Type;
import org.sextant.engine.study.Part;

/** The lists of a sensor that a table can fill. A column's key is that of the list's items. */
enum CatalogueKind {
    STARS(
            "star-catalogue",
            optional("name", "Name", "name, star").perhaps("proper, designation, id, hip, hr, hd, number"),
            required("right-ascension", "Right ascension", "right ascension, ra")
                    .perhaps("r a, raj2000, radeg, ra icrs, raicrs, alpha, α"),
            required("declination", "Declination", "declination, dec")
                    .perhaps("decl, de, dej2000, dedeg, deicrs, delta, δ"),
            optional("magnitude", "Magnitude", "magnitude, mag, vmag").perhaps("v, hpmag")),
    LANDMARKS(
            "landmark-catalogue",
            required("name", "Name", "name, landmark").perhaps("feature name, crater, feature, id, code"),
            latitude(),
            longitude()),
    STATIONS(
            "stations",
            required("name", "Name", "name, station").perhaps("code, site, id, antenna"),
            latitude(),
            longitude(),
            optional("height", "Height", "height").perhaps("altitude, alt, elevation, elev, h"),
            optional("role", "Role", "role").perhaps("mode"));

    /** That of the list in a sensor. */
    final String key;

    @SuppressWarnings("ImmutableEnumChecker") // The list and its records are unmodifiable.
    final List<ColumnRole> columns;

    CatalogueKind(String key, ColumnRole... columns) {
        this.key = key;
        this.columns = List.of(columns);
    }

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The names of the suite's sensors that take it, each with the type of its list. */
    Map<String, Type.ListOf> takers(Mapping suite) {
        Map<String, Type.ListOf> takers = new LinkedHashMap<>();
        if (suite.child("sensors").orElse(null) instanceof Sequence sensors) {
            for (int index = 0; index < sensors.items().size(); index++) {
                String name = sensors.segment(index);
                Optional<Type> type = Part.SUITE.section().typeAt(suite, Address.of("sensors", name, key));
                if (type.orElse(null) instanceof Type.ListOf list) {
                    takers.put(name, list);
                }
            }
        }
        return takers;
    }

    private static ColumnRole latitude() {
        return required("latitude", "Latitude", "latitude, lat").perhaps("φ");
    }

    private static ColumnRole longitude() {
        return required("longitude", "Longitude", "longitude, lon, long").perhaps("lng, λ");
    }
}
