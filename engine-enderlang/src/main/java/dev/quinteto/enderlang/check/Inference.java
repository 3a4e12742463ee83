package dev.quinteto.enderlang.check;

import static dev.quinteto.enderlang.runtime.Types.EMERALD;
import static dev.quinteto.enderlang.runtime.Types.HOST;
import static dev.quinteto.enderlang.runtime.Types.TEXT;

import dev.quinteto.core.source.Diagnostics;
import dev.quinteto.core.typed.ArrayType;
import dev.quinteto.core.typed.RecordType;
import dev.quinteto.core.typed.StaticType;
import dev.quinteto.enderlang.runtime.SetType;
import dev.quinteto.enderlang.runtime.Types;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/**
 * Fixes open element types, by unification. Types share their parts, so every walk remembers where it has been, and
 * none goes deeper than {@link Types#MAX_DEPTH}.
 */
public final class Inference {
    private static final int FIELDS_PER_PULSE = 100_000;

    private record Fixed(StaticType type, int depth) {}

    private final Diagnostics diagnostics;
    private final IdentityHashMap<StaticType, Set<StaticType>> sameStructures = new IdentityHashMap<>(0);
    private final IdentityHashMap<StaticType, Fixed> fixedTypes = new IdentityHashMap<>(0);
    private final Set<StaticType> closedTypes = newIdentitySet();
    private int fieldsWalked;

    Inference(Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
    }

    private static Set<StaticType> newIdentitySet() {
        return Collections.newSetFromMap(new IdentityHashMap<>(0));
    }

    /** The element type of a bundle or set, which may be open. */
    static StaticType elementOf(StaticType container) {
        return OpenType.resolve(container instanceof SetType set ? set.element : ((ArrayType) container).element);
    }

    /** The element type of a bundle or set whose element is used, which fixes it by default if nothing else has. */
    static StaticType usedElementOf(StaticType container) {
        if (elementOf(container) instanceof OpenType open) {
            open.binding = open.ofSet ? TEXT : EMERALD;
        }
        return elementOf(container);
    }

    /** Makes two types the same, if fixing or tying open types can do that. */
    boolean unify(int position, StaticType left, StaticType right) {
        return unify(position, left, right, 0);
    }

    private boolean unify(int position, StaticType left, StaticType right, int depth) {
        StaticType one = OpenType.resolve(left);
        StaticType other = OpenType.resolve(right);
        if (one == other) {
            return true;
        }
        requireShallow(position, depth);
        if (one instanceof OpenType open) {
            return bind(position, open, other);
        }
        if (other instanceof OpenType open) {
            return bind(position, open, one);
        }
        if (one instanceof RecordType first && other instanceof RecordType second) {
            return unifyStructures(position, first, second, depth);
        }
        boolean alike = (one instanceof ArrayType && other instanceof ArrayType)
                || (one instanceof SetType && other instanceof SetType);
        return alike && unify(position, elementOf(one), elementOf(other), depth + 1);
    }

    private boolean unifyStructures(int position, RecordType one, RecordType other, int depth) {
        Set<StaticType> same = sameStructures.computeIfAbsent(one, type -> newIdentitySet());
        if (same.contains(other)) {
            return true;
        }
        if (one.fields.size() != other.fields.size()) {
            return false;
        }
        for (int i = 0; i < one.fields.size(); i++) {
            RecordType.Field field = one.fields.get(i);
            RecordType.Field twin = other.fields.get(i);
            if (!field.name().equals(twin.name()) || !unify(position, field.type(), twin.type(), depth + 1)) {
                return false;
            }
        }
        return same.add(other);
    }

    private boolean bind(int position, OpenType open, StaticType type) {
        if (open.ofSet && !(type instanceof OpenType) && !Types.suitsSet(type)) {
            diagnostics.error(position, badSetElement(type));
            throw new Mistake();
        }
        if (Types.isContainer(type) && openParts(position, type).contains(open)) {
            diagnostics.error(position, "this would make a type that contains itself");
            throw new Mistake();
        }
        open.binding = type;
        return true;
    }

    static String badSetElement(StaticType type) {
        return "a banner_pattern holds emerald, gold_nugget, book, book_and_quill or redstone_torch, but found " + type;
    }

    /** Fixes all that is open in a type that a host value is given to. */
    void fixForHost(int position, StaticType type) {
        for (OpenType open : openParts(position, type)) {
            open.binding = open.ofSet ? TEXT : HOST;
        }
    }

    private List<OpenType> openParts(int position, StaticType type) {
        List<OpenType> parts = new ArrayList<>();
        collectOpenParts(position, type, 0, newIdentitySet(), parts);
        return parts;
    }

    /** Tells whether there is any. */
    private boolean collectOpenParts(
            int position, StaticType type, int depth, Set<StaticType> seen, List<OpenType> parts) {
        if (type instanceof OpenType open) {
            return parts.add(open);
        }
        if (!Types.isContainer(type) || closedTypes.contains(type)) {
            return false;
        }
        if (!seen.add(type)) {
            return true;
        }
        requireShallow(position, depth + 1);
        boolean isOpen = false;
        if (type instanceof RecordType structure) {
            // Every use of a wide structure with an open field walks it again.
            fieldsWalked += structure.fields.size();
            if (fieldsWalked > FIELDS_PER_PULSE) {
                fieldsWalked = 0;
                diagnostics.pulse();
            }
            for (RecordType.Field field : structure.fields) {
                isOpen |= collectOpenParts(position, field.type(), depth + 1, seen, parts);
            }
        } else {
            isOpen = collectOpenParts(position, elementOf(type), depth + 1, seen, parts);
        }
        if (!isOpen) {
            closedTypes.add(type);
        }
        return isOpen;
    }

    /** The type for the running code, with whatever is still open fixed by default. For use after all checking. */
    public StaticType fixed(int position, StaticType type) {
        return Types.isContainer(type) ? fix(position, type, 1).type() : type;
    }

    private Fixed fix(int position, StaticType type, int level) {
        if (!Types.isContainer(type)) {
            return new Fixed(type, 0);
        }
        Fixed fixed = fixedTypes.get(type);
        if (fixed == null) {
            requireShallow(position, level);
            fixed = type instanceof RecordType structure
                    ? fixFields(position, structure, level)
                    : fixElement(position, type, level);
            requireShallow(position, fixed.depth());
            fixedTypes.put(type, fixed);
        }
        return fixed;
    }

    private Fixed fixElement(int position, StaticType container, int level) {
        Fixed element = fix(position, usedElementOf(container), level + 1);
        StaticType type = container instanceof SetType ? new SetType(element.type()) : Types.bundleOf(element.type());
        return new Fixed(type, element.depth() + 1);
    }

    private Fixed fixFields(int position, RecordType structure, int level) {
        List<RecordType.Field> fields = new ArrayList<>();
        int depth = 0;
        for (RecordType.Field field : structure.fields) {
            Fixed part = fix(position, field.type(), level + 1);
            fields.add(new RecordType.Field(field.name(), part.type(), field.lengths(), field.choice()));
            depth = Math.max(depth, part.depth());
        }
        return new Fixed(RecordType.structural(structure.toString(), fields), depth + 1);
    }

    void requireShallow(int position, int depth) {
        if (depth > Types.MAX_DEPTH) {
            throw diagnostics.fatal(position, "this type is nested deeper than " + Types.MAX_DEPTH + " levels");
        }
    }
}
