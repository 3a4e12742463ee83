package dev.quinteto.core.typed;

import dev.quinteto.core.ir.Type;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.value.Preview;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Records of one shape. The scalar fields of a value share a {@code long[]}, and the other fields share an
 * {@code Object[]}. A record that needs only one of the two arrays is that array, and so takes one allocation.
 * Otherwise the record is the {@code Object[]}, and its element 0 is the {@code long[]}.
 *
 * <p>Fields can be grouped into <em>choices</em>, numbered from 1, of which at most one is active in a value, as in a
 * union or a variant record. Each choice has storage of its own. In the core, only the conversions and the debugger's
 * view look at choices; the language checks that a field's choice is active.
 */
public final class RecordType extends ContainerType {
    /** The choice of a field that is always there, and the active choice of a new record. */
    public static final int NO_CHOICE = 0;

    /** One field. For an array, {@code lengths} gives the dimensions of its zero value. */
    public record Field(String name, StaticType type, Lengths lengths, int choice) {
        public Field(String name, StaticType type) {
            this(name, type, Lengths.NONE, NO_CHOICE);
        }

        boolean isPresentWith(int activeChoice) {
            return choice == NO_CHOICE || choice == activeChoice;
        }
    }

    public final List<Field> fields;

    final int scalarCount;
    final int referenceCount;

    private final String name;
    private final boolean structural;
    private final boolean hasChoices;
    private final List<StaticType> stored = new ArrayList<>();
    private final Map<String, Integer> indexes = new LinkedHashMap<>();
    private final int[] slots;

    /** A type that equals only itself. */
    public static RecordType nominal(String name, List<Field> fields) {
        return new RecordType(name, fields, false);
    }

    /** A type that equals any other structural type with the same field names and types, in the same order. */
    public static RecordType structural(String name, List<Field> fields) {
        return new RecordType(name, fields, true);
    }

    private RecordType(String name, List<Field> fields, boolean structural) {
        super(typesOf(fields), hasMutableParts(fields), hash(fields));
        this.name = name;
        this.fields = List.copyOf(fields);
        this.structural = structural;
        this.hasChoices = hasChoices(fields);
        this.slots = new int[fields.size()];
        if (isMixed(fields)) {
            stored.add(new ArrayType(new ScalarType(ScalarType.Kind.INTEGER, "bits"), "block", false));
        }
        // The active choice comes first among the scalars.
        int scalars = hasChoices ? 1 : 0;
        for (int i = 0; i < slots.length; i++) {
            StaticType type = fields.get(i).type();
            indexes.put(fields.get(i).name(), i);

            if (type.register == Type.REFERENCE) {
                slots[i] = stored.size();
                stored.add(type);
            } else {
                slots[i] = scalars++;
            }
        }
        this.scalarCount = scalars;
        this.referenceCount = stored.size();
    }

    private static List<StaticType> typesOf(List<Field> fields) {
        List<StaticType> types = new ArrayList<>(fields.size());
        for (Field field : fields) {
            types.add(field.type());
        }
        return types;
    }

    private static boolean hasChoices(List<Field> fields) {
        boolean any = false;
        for (Field field : fields) {
            any |= field.choice() != NO_CHOICE;
        }
        return any;
    }

    /** Tells whether a record needs both a {@code long[]} and an {@code Object[]}. */
    private static boolean isMixed(List<Field> fields) {
        int references = 0;
        for (Field field : fields) {
            references += field.type().register == Type.REFERENCE ? 1 : 0;
        }
        return references > 0 && (references < fields.size() || hasChoices(fields));
    }

    private static boolean hasMutableParts(List<Field> fields) {
        boolean any = isMixed(fields);
        for (Field field : fields) {
            any |= field.type().isMutable();
        }
        return any;
    }

    private static int hash(List<Field> fields) {
        int hash = 0;
        for (Field field : fields) {
            hash = (hash * 31 + field.name().hashCode()) * 31 + field.type().hashCode();
        }
        return hash;
    }

    /** The index of a field in {@link #fields}, or -1. */
    public int indexOf(String fieldName) {
        return indexes.getOrDefault(fieldName, -1);
    }

    public Set<String> fieldNames() {
        return Collections.unmodifiableSet(indexes.keySet());
    }

    /** Reads a field, boxed, for code that handles all field types alike. */
    public Object get(Object record, int field) {
        int slot = slots[field];
        return switch (fields.get(field).type().register) {
            case LONG -> scalars(record)[slot];
            case DOUBLE -> Fields.readDouble(scalars(record), slot);
            case BOOLEAN -> Fields.readBoolean(scalars(record), slot);
            case REFERENCE -> ((Object[]) record)[slot];
        };
    }

    public void set(Object record, int field, Object value) {
        int slot = slots[field];
        switch (fields.get(field).type().register) {
            case LONG -> scalars(record)[slot] = (Long) value;
            case DOUBLE -> Fields.writeDouble(scalars(record), slot, (Double) value);
            case BOOLEAN -> Fields.writeBoolean(scalars(record), slot, (Boolean) value);
            case REFERENCE -> ((Object[]) record)[slot] = value;
        }
    }

    public int activeChoice(Object record) {
        return hasChoices ? (int) scalars(record)[0] : NO_CHOICE;
    }

    public void setActiveChoice(Object record, int choice) {
        scalars(record)[0] = choice;
    }

    int slot(int field) {
        return slots[field];
    }

    /** Allocates a record whose scalars are zero. The caller must set the other fields. */
    Object blank(Meter meter) {
        if (referenceCount == 0) {
            return Allocator.longs(meter, scalarCount);
        }
        Object[] record = Allocator.references(meter, referenceCount);
        if (scalarCount > 0) {
            record[0] = Allocator.longs(meter, scalarCount);
        }
        return record;
    }

    private static long[] scalars(Object record) {
        return record instanceof long[] scalars ? scalars : Fields.scalars((Object[]) record);
    }

    @Override
    public StaticType storedAt(int index) {
        return stored.get(index);
    }

    @Override
    boolean isShapedLike(ContainerType other) {
        return structural && other instanceof RecordType that && that.structural && indexes.equals(that.indexes);
    }

    @Override
    public String toString() {
        return name;
    }

    @Override
    public void preview(Object record, Preview out) {
        out.children(this, record, '{', '}');
    }

    @Override
    public int childCount(Object record) {
        return children(record, 0, fields.size()).size();
    }

    @Override
    public boolean isIndexed(Object record) {
        return false;
    }

    /** The fields of inactive choices are left out. */
    @Override
    public List<Child> children(Object record, int start, int count) {
        int active = activeChoice(record);
        return fields.stream()
                .filter(field -> field.isPresentWith(active))
                .skip(start)
                .limit(count)
                .map(field -> new Child(field.name(), get(record, indexOf(field.name())), field.type()))
                .toList();
    }
}
