package org.sextant.engine.sheet;

import java.util.List;
import org.sextant.engine.document.Address;
import org.sextant.engine.document.Node;
import org.sextant.engine.parameter.Annotated;
import org.sextant.engine.parameter.Basis;
import org.sextant.engine.parameter.Parameter;
import org.sextant.engine.parameter.Type;

/**
 * One value that a tree has, or could have.
 *
 * @param holder the address of its key, which the components of a vector share
 * @param axis its place in a vector, from 1; 0 if it is a whole value
 * @param group words for what holds it, outermost first
 * @param type of the key: that of the whole vector, for a component
 * @param value as typed; empty if it is not set
 */
record Entry(
        Address holder,
        int axis,
        List<String> group,
        String label,
        Type type,
        Parameter parameter,
        String value,
        Grounds grounds) {
    /** The basis and note that hold at a place, whether they stand there or on a group above. */
    record Grounds(Basis basis, String note) {
        static final Grounds NONE = new Grounds(Basis.UNSTATED, "");

        Grounds at(Node node) {
            Annotated own = Annotated.of(node);
            Basis stated = own.basis();
            return stated != null
                    ? new Grounds(stated, own.note())
                    : new Grounds(basis, own.note().isEmpty() ? note : own.note());
        }
    }

    String address() {
        return holder + (axis == 0 ? "" : "." + axis);
    }

    /** What one cell holds. */
    Type cellType() {
        return type instanceof Type.Vector vector ? vector.element() : type;
    }

    boolean isWholeVector() {
        return axis == 0 && type instanceof Type.Vector;
    }

    boolean isSigma() {
        return cellType() instanceof Type.Amount amount && amount.sigma();
    }

    /** Whether a file can give it a basis and a note. */
    boolean takesGrounds() {
        return type.isValue() && !(type instanceof Type.Text) && !holder.last().equals(Entries.TYPE);
    }

    String words() {
        return String.join(" › ", group) + (group.isEmpty() ? "" : " › ") + label;
    }
}
