package org.sextant.ui.editor;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.router.QueryParameters;
import com.vaadin.flow.spring.annotation.SpringComponent;
import java.util.Map;
import java.util.function.Supplier;
import org.sextant.domain.item.Item;
import org.sextant.domain.item.Items;
import org.sextant.domain.item.Pins;
import org.sextant.domain.item.Revisions;
import org.sextant.ui.review.Comments;
import org.sextant.ui.session.CurrentActor;
import org.sextant.ui.session.Live;

/** Makes the editor of a study or library item. */
@SpringComponent
public class ItemEditors {
    private final EditorServices services;

    ItemEditors(
            CurrentActor actor,
            Items items,
            Revisions revisions,
            Pins pins,
            Comments comments,
            Live live,
            FlightPreviews previews) {
        services = new EditorServices(actor, items, revisions, pins, comments, live, previews);
    }

    /**
     * An editor that opens on the query's {@code tab}, or at its {@code input}.
     *
     * @param place the address of the screen that holds it
     * @param more further tabs, by their titles
     */
    public ItemEditor of(Item item, String place, QueryParameters query, Map<String, Supplier<Component>> more) {
        var editor = new ItemEditor(services, item, place, more);
        editor.open(query);
        return editor;
    }
}
