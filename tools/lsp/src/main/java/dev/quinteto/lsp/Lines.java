package dev.quinteto.lsp;

import dev.quinteto.Diagnostic;
import dev.quinteto.core.source.Source;
import dev.quinteto.core.symbols.Lexeme;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;

/**
 * Converts between the protocol's positions and ours, which are offsets into a {@link Source}. The protocol counts
 * lines and UTF-16 units from 0. A source has LF for every kind of line end, which moves no line or column.
 */
final class Lines {
    private final String text;
    private final int[] starts;

    /** How many units the editor's first line has before the source's: 1 if there is a byte-order mark. */
    private final int markLength;

    Lines(Source source, boolean hasByteOrderMark) {
        text = source.text();
        starts = IntStream.rangeClosed(0, text.length())
                .filter(at -> at == 0 || text.charAt(at - 1) == '\n')
                .toArray();
        markLength = hasByteOrderMark ? 1 : 0;
    }

    /** A position past the end of its line, or of the text, means that end. */
    int offset(Position position) {
        int line = Math.max(0, position.getLine());
        if (line >= starts.length) {
            return text.length();
        }
        int end = line + 1 < starts.length ? starts[line + 1] - 1 : text.length();
        int column = Math.max(0, Math.max(0, position.getCharacter()) - (line == 0 ? markLength : 0));
        return starts[line] + Math.min(column, end - starts[line]);
    }

    /** The offset of a diagnostic, whose column counts code points; 0 if it has no place. */
    int offset(Diagnostic diagnostic) {
        return diagnostic.line() < 1
                ? 0
                : text.offsetByCodePoints(starts[diagnostic.line() - 1], diagnostic.column() - 1);
    }

    Range range(int start, int end) {
        return new Range(position(start), position(end));
    }

    Range range(Lexeme token) {
        return range(token.start(), token.end());
    }

    private Position position(int offset) {
        int found = Arrays.binarySearch(starts, offset);
        int line = found >= 0 ? found : -found - 2;
        return new Position(line, offset - starts[line] + (line == 0 ? markLength : 0));
    }
}
