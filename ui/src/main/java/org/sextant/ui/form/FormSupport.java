package org.sextant.ui.form;

import com.vaadin.flow.component.Component;
import java.util.List;
import java.util.Optional;
import org.sextant.engine.document.Address;
import org.sextant.engine.parameter.Parameter;

/** What a form needs to know about the document around it. Each default suits a form that stands alone. */
public interface FormSupport {
    FormSupport NONE = new FormSupport() {};

    default boolean readOnly() {
        return false;
    }

    /** Names to offer for a {@link Type.Reference} to that sort of thing. Any other name can still be typed. */
    default List<String> suggestions(String to) {
        return List.of();
    }

    /** An editor for what a description alone cannot explain, such as a factor's levels. */
    default Optional<Component> special(NodeHandle owner, Parameter parameter) {
        return Optional.empty();
    }

    /** Empty, or what the author should know before changing the value at an address. */
    default String remark(Address address) {
        return "";
    }

    /** Something to stand at the end of a value's row, such as its comments. */
    default Optional<Component> beside(Address address, String label) {
        return Optional.empty();
    }
}
