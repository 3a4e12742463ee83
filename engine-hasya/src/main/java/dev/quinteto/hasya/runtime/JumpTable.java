package dev.quinteto.hasya.runtime;

import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.ir.Op;
import dev.quinteto.core.number.Integers;
import dev.quinteto.core.source.Message;
import java.util.List;

/**
 * The lines that the {@code ir a} statements of one body can name. A target is an index into {@code lines}, or their
 * count for the end of the file.
 *
 * @param lastLine the line on which the file's last logical line begins, or {@link #NO_END} in a function
 */
public record JumpTable(List<Line> lines, int lastLine) {
    public static final int NO_END = -1;

    private static final int BELOW_ONE = -1;
    private static final int OTHER_BODY = -2;
    private static final int CASE_LINE = -3;
    private static final int INTO_LOOP = -4;

    /**
     * A logical line. The numbers from {@code first} to its own lead to it, for an {@code ir a} whose position lies
     * between {@code fenceStart} and {@code fenceEnd}.
     */
    public record Line(int first, int number, int position, int fenceStart, int fenceEnd, boolean isCase) {}

    /** The target for an {@code ir a} at a position; negative if the jump is an error. */
    public int find(long number, int from) {
        if (number < 1) {
            return BELOW_ONE;
        }
        int low = 0;
        int high = lines.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (lines.get(middle).number() < number) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        if (low == lines.size()) {
            return lastLine != NO_END && number > lastLine ? low : OTHER_BODY;
        }
        Line line = lines.get(low);
        if (number < line.first()) {
            return OTHER_BODY;
        }
        return line.isCase() ? CASE_LINE : from < line.fenceStart() || from >= line.fenceEnd() ? INTO_LOOP : low;
    }

    @Op
    public static long target(JumpTable table, Object line, int from) {
        if (!Integers.isInteger(line)) {
            throw Errors.expected("expected an integer after 'ir a', but found {0}", line);
        }
        long number = Integers.clamp((Number) line);
        int target = table.find(number, from);
        if (target < 0) {
            throw new ScriptError("cannot go to line {0}: {1}", Errors.brief((Number) line), table.reason(target));
        }
        return target;
    }

    private Message reason(int failure) {
        return switch (failure) {
            case BELOW_ONE -> Message.of("lines count from 1");
            case CASE_LINE -> Message.of("it is a 'caso' line");
            case INTO_LOOP -> Message.of("it is inside a 'para' or 'cada' that is not running");
            default ->
                lastLine == NO_END
                        ? Message.of("it is not a line of this function's own")
                        : Message.of("it is inside a function");
        };
    }

    /** Tells whether a target lies after a loop's header, and before the end of its block. */
    @Op
    public static boolean isWithin(JumpTable table, int target, int header, int end) {
        if (target == table.lines.size()) {
            return false;
        }
        int position = table.lines.get(target).position();
        return position > header && position < end;
    }
}
