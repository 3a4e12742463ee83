package dev.quinteto.enderlang.check;

import static dev.quinteto.enderlang.runtime.Types.EMERALD;
import static dev.quinteto.enderlang.runtime.Types.HOST;
import static dev.quinteto.enderlang.runtime.Types.TEXT;

import dev.quinteto.core.source.Diagnostics;
import dev.quinteto.core.source.Message;
import dev.quinteto.core.typed.ArrayType;
import dev.quinteto.core.typed.RecordType;
import dev.quinteto.core.typed.StaticType;
import dev.quinteto.enderlang.runtime.SetType;
import dev.quinteto.enderlang.runtime.Types;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * Fixes open element types, by unification. Types share their parts, so every walk remembers where it has been, and
 * none goes deeper than {@link Types#MAX_DEPTH}.
 *
 * <p>No type may come to contain itself. Searching a wide type for that at each use would take quadratic time, so each
 * type with open parts has a <em>rank</em> below the ranks of its parts. Fixing an open type raises the other type to
 * its rank, and only a raise that comes back to it shows a cycle. The depth of types bounds how often a rank can rise.
 */
public final class Inference {
    private static final int PARTS_PER_CHARGE = 100_000;

    /** The rank of a type in which nothing is open. */
    private static final int CLOSED = Integer.MAX_VALUE;

    private final Diagnostics diagnostics;
    private final IdentityHashMap<StaticType, Integer> ranks = new IdentityHashMap<>(0);
    private final IdentityHashMap<StaticType, StaticType> fixedTypes = new IdentityHashMap<>(0);

    /** Leads from a structure towards the one that stands for all that it has been unified with. */
    private final IdentityHashMap<StaticType, StaticType> sameStructures = new IdentityHashMap<>(0);

    private int partsWalked;

    Inference(Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
    }

    /** The element type of a bundle or set, which may be open. */
    static StaticType elementOf(StaticType container) {
        return TypeVariable.resolve(container instanceof SetType set ? set.element : ((ArrayType) container).element);
    }

    /** The element type of a bundle or set whose element is used, which fixes it by default if nothing else has. */
    static StaticType usedElementOf(StaticType container) {
        if (elementOf(container) instanceof TypeVariable open) {
            open.binding = open.ofSet ? TEXT : EMERALD;
        }
        return elementOf(container);
    }

    static Message badSetElement(StaticType type) {
        return Message.of(
                "a banner_pattern holds emerald, gold_nugget, book, book_and_quill or redstone_torch, but found {0}",
                type);
    }

    /** Makes two types the same, if fixing or tying open types can do that. */
    boolean unify(int position, StaticType left, StaticType right) {
        return unify(position, left, right, 0);
    }

    private boolean unify(int position, StaticType left, StaticType right, int depth) {
        StaticType one = TypeVariable.resolve(left);
        StaticType other = TypeVariable.resolve(right);
        if (one == other || !(one.isProvisional() || other.isProvisional())) {
            return one.equals(other);
        }
        requireShallow(position, depth);
        if (one instanceof TypeVariable open) {
            return bind(position, open, other);
        }
        if (other instanceof TypeVariable open) {
            return bind(position, open, one);
        }
        if (one instanceof RecordType first && other instanceof RecordType second) {
            return standIn(first) == standIn(second) || unifyStructures(position, first, second, depth);
        }
        boolean alike = (one instanceof ArrayType && other instanceof ArrayType)
                || (one instanceof SetType && other instanceof SetType);
        return alike && unify(position, elementOf(one), elementOf(other), depth + 1);
    }

    private StaticType standIn(StaticType structure) {
        StaticType end = structure;
        for (StaticType next = sameStructures.get(end); next != null; next = sameStructures.get(end)) {
            // Halving the way keeps a long row of structures from being walked again and again.
            StaticType beyond = sameStructures.getOrDefault(next, next);
            sameStructures.put(end, beyond);
            end = beyond;
        }
        return end;
    }

    private boolean unifyStructures(int position, RecordType one, RecordType other, int depth) {
        boolean same = one.fields.size() == other.fields.size();
        for (int i = 0; same && i < one.fields.size(); i++) {
            RecordType.Field field = one.fields.get(i);
            RecordType.Field twin = other.fields.get(i);
            same = field.name().equals(twin.name()) && unify(position, field.type(), twin.type(), depth + 1);
        }
        if (same) {
            sameStructures.put(standIn(one), standIn(other));
        }
        return same;
    }

    private boolean bind(int position, TypeVariable open, StaticType type) {
        if (open.ofSet && !(type instanceof TypeVariable) && !Types.suitsSet(type)) {
            diagnostics.error(position, badSetElement(type));
            throw new ReportedError();
        }
        raise(position, type, rank(position, open, 0), open, 0);
        open.binding = type;
        return true;
    }

    private int rank(int position, StaticType type, int depth) {
        Integer known = type.isProvisional() ? ranks.get(type) : Integer.valueOf(CLOSED);
        if (known != null || type instanceof TypeVariable) {
            return known != null ? known : 0;
        }
        int lowest = CLOSED;
        for (StaticType part : parts(position, type, depth)) {
            lowest = Math.min(lowest, rank(position, part, depth + 1));
        }
        int rank = lowest == CLOSED ? CLOSED : Math.min(0, lowest - 1);
        ranks.put(type, rank);
        return rank;
    }

    /** The parts come first, so that the ranks are in order even if it fails. */
    private void raise(int position, StaticType type, int least, TypeVariable being, int depth) {
        if (type == being) {
            diagnostics.error(position, "this would make a type that contains itself");
            throw new ReportedError();
        }
        if (rank(position, type, depth) < least) {
            // There are at least so many containers around it.
            requireShallow(position, least);
            for (StaticType part : parts(position, type, depth)) {
                raise(position, part, least + 1, being, depth + 1);
            }
            ranks.put(type, least);
        }
    }

    /** The types of the fields or elements, for a walk that has come so deep. */
    private List<StaticType> parts(int position, StaticType type, int depth) {
        if (type instanceof TypeVariable) {
            return List.of();
        }
        requireShallow(position, depth + 1);
        List<StaticType> parts = type instanceof RecordType structure ? structure.parts : List.of(elementOf(type));
        partsWalked += parts.size();
        if (partsWalked > PARTS_PER_CHARGE) {
            partsWalked = 0;
            diagnostics.chargeGrowth();
        }
        return parts;
    }

    /** Fixes all that is open in a type that a host value is given to. */
    void fixForHost(int position, StaticType type) {
        fixForHost(position, type, 0);
    }

    private void fixForHost(int position, StaticType type, int depth) {
        if (type instanceof TypeVariable open) {
            open.binding = open.ofSet ? TEXT : HOST;
        } else if (rank(position, type, depth) != CLOSED) {
            for (StaticType part : parts(position, type, depth)) {
                fixForHost(position, part, depth + 1);
            }
            ranks.put(type, CLOSED);
        }
    }

    /** The type for the running code, with whatever is still open fixed by default. For use after all checking. */
    public StaticType resolved(int position, StaticType type) {
        return Types.isContainer(type) ? fix(position, type, 1) : type;
    }

    private StaticType fix(int position, StaticType type, int level) {
        StaticType fixed = type.isProvisional() ? fixedTypes.get(type) : type;
        if (fixed == null) {
            requireShallow(position, level);
            if (type instanceof RecordType structure) {
                fixed = fixFields(position, structure, level);
            } else {
                StaticType element = fix(position, usedElementOf(type), level + 1);
                fixed = type instanceof SetType ? new SetType(element) : Types.bundleOf(element);
            }
            fixedTypes.put(type, fixed);
        }
        requireShallow(position, fixed.depth());
        return fixed;
    }

    private StaticType fixFields(int position, RecordType structure, int level) {
        List<RecordType.Field> fields = new ArrayList<>();
        for (RecordType.Field field : structure.fields) {
            StaticType part = fix(position, field.type(), level + 1);
            fields.add(new RecordType.Field(field.name(), part, field.lengths(), field.choice()));
        }
        return RecordType.structural(structure.toString(), fields);
    }

    void requireShallow(int position, int depth) {
        if (depth > Types.MAX_DEPTH) {
            throw diagnostics.fatal(position, "this type is nested deeper than {0} levels", Types.MAX_DEPTH);
        }
    }
}
