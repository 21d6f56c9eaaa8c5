package org.sextant.engine.sheet;

import java.util.Optional;
import org.sextant.engine.document.Origin;
import org.sextant.engine.parameter.Basis;
import org.sextant.engine.parameter.Type;

/**
 * What one row asks of one entry.
 *
 * @param value empty to remove it; for a whole vector, that of every component
 * @param basis empty to leave it to {@link Provenance}, as is {@code note}
 */
record Edit(Entry entry, String value, Optional<Basis> basis, Optional<String> note, Origin origin) {
    boolean changesValue() {
        Type type = entry.cellType();
        return !CellValue.canonical(type, value).equals(CellValue.canonical(type, entry.value()));
    }

    boolean changesGrounds() {
        Entry.Grounds old = entry.grounds();
        boolean newBasis = basis.orElse(old.basis()) != old.basis();
        boolean newNote = !CellValue.plain(note.orElse(old.note())).equals(CellValue.plain(old.note()));
        return entry.takesGrounds() && !value.isEmpty() && (newBasis || newNote);
    }
}
