package dev.quinteto.wardscript.runtime;

import static java.util.Objects.requireNonNull;

import dev.quinteto.core.ir.Code;
import dev.quinteto.core.ir.Effect;
import dev.quinteto.core.ir.Op;
import dev.quinteto.core.value.Footprint;
import dev.quinteto.core.value.Measurable;
import dev.quinteto.core.vm.Environment;
import dev.quinteto.core.vm.run.Resource;
import dev.quinteto.core.vm.run.Run;
import dev.quinteto.core.vm.scope.Box;
import dev.quinteto.core.vm.scope.Boxes;
import dev.quinteto.core.vm.scope.Cell;
import org.jspecify.annotations.Nullable;

/**
 * The last place in which a name is sought: the variables of the calls under way. Only those that the resolver cannot
 * rule out are put on this stack, and only if the name is not at the top level, where the search would end first.
 */
public final class Callers implements Resource, Measurable {
    private static final int EXPOSURE_BYTES = 40;
    private static final int EXPOSURES_PER_STEP = 4;

    private @Nullable Exposure top;
    private int highest;

    /** One variable of one call. */
    public static final class Exposure {
        private final Callers stack;
        private final @Nullable Exposure below;
        private final int height;
        private final Cell name;
        private final Code source;

        /** The variable's box, or else a copy of its value; null until it is stored. */
        private @Nullable Object content;

        private Exposure(Callers stack, Cell name, Code source) {
            this.stack = stack;
            this.below = stack.top;
            this.height = below == null ? 1 : below.height + 1;
            this.name = name;
            this.source = source;
        }

        private @Nullable Object value() {
            return content instanceof Box box ? box.peek() : content;
        }
    }

    private Callers() {}

    /** Starts to show a variable to callees; gives null if there is no need. */
    @Op
    public static @Nullable Exposure expose(Run run, Environment environment, Cell name) {
        return name.isSet() ? null : push(run, environment, name);
    }

    private static Exposure push(Run run, Environment environment, Cell name) {
        Callers stack = run.resource(Callers.class, Callers::new);
        Exposure exposure = new Exposure(stack, name, environment.main);
        // An exposure ends with its call, so only growth takes memory.
        if (exposure.height > stack.highest) {
            run.allocate(EXPOSURE_BYTES);
            stack.highest = exposure.height;
        }
        stack.top = exposure;
        return exposure;
    }

    @Op
    public static void update(@Nullable Exposure exposure, Object content) {
        if (exposure != null) {
            exposure.content = content;
        }
    }

    /** Must come in the reverse order of {@link #expose}. An error needs none, as it ends the run and its stack. */
    @Op
    public static void withdraw(@Nullable Exposure exposure) {
        if (exposure != null) {
            exposure.stack.top = exposure.below;
        }
    }

    /** A box that only callees share. It ends with its call, so it is not charged. */
    @Op
    public static Box box() {
        return new Box();
    }

    /** Passes over {@code own}, the running call's exposure of the name if it has one. */
    @Op
    public static Object read(Run run, Environment environment, Cell name, @Nullable Object own, Surroundings around) {
        Exposure found = find(run, environment, name, own);
        if (found == null) {
            throw Names.unknown(environment, name, around, "unknown name {0}");
        }
        return requireNonNull(found.value());
    }

    /** As {@link #read}, but gives null if no caller has the name. */
    @Op(effect = Effect.NONE)
    public static @Nullable Object findValue(Run run, Environment environment, Cell name, @Nullable Object own) {
        Exposure found = find(run, environment, name, own);
        return found == null ? null : found.value();
    }

    @Op
    public static void write(
            Run run, Environment environment, Cell name, @Nullable Object own, Surroundings around, Object value) {
        Exposure found = find(run, environment, name, own);
        if (found == null) {
            Names.failToStore(environment, name, around);
        } else {
            Boxes.write((Box) requireNonNull(found.content), value);
        }
    }

    private static @Nullable Exposure find(Run run, Environment environment, Cell name, @Nullable Object own) {
        int passed = 0;
        for (Run caller = run; caller != null; caller = caller.parent()) {
            Callers stack = caller.findResource(Callers.class);
            for (Exposure at = stack == null ? null : stack.top; at != null; at = at.below) {
                if (at.name == name && at.source == environment.main && at != own && at.value() != null) {
                    return at;
                }
                if (++passed % EXPOSURES_PER_STEP == 0) {
                    run.step();
                }
            }
        }
        return null;
    }

    @Override
    public void measure(Footprint footprint) {
        for (Exposure at = top; at != null; at = at.below) {
            footprint.addBytes(EXPOSURE_BYTES);
            footprint.add(at.content instanceof Long ? null : at.content);
        }
    }
}
