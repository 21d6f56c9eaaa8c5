package org.sextant.ui.editor;

import org.sextant.domain.account.Actor;
import org.sextant.domain.item.Items;
import org.sextant.domain.item.Pins;
import org.sextant.domain.item.Revisions;
import org.sextant.ui.review.Comments;
import org.sextant.ui.session.CurrentActor;
import org.sextant.ui.session.Live;

/** The services that an editor's parts share. */
record EditorServices(
        CurrentActor current,
        Items items,
        Revisions revisions,
        Pins pins,
        Comments comments,
        Live live,
        FlightPreviews previews) {
    Actor actor() {
        return current.get();
    }
}
