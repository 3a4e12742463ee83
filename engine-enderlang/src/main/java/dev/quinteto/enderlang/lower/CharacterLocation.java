package dev.quinteto.enderlang.lower;

import dev.quinteto.core.ir.CodeBuilder;
import dev.quinteto.core.ir.Register;
import dev.quinteto.core.text.TextsOps;
import dev.quinteto.core.typed.StorageLocation;
import dev.quinteto.enderlang.runtime.BooksOps;
import dev.quinteto.enderlang.runtime.HooksOps;

/** A character of a text. Texts do not change, so storing one stores a new text. */
final class CharacterLocation extends StorageLocation {
    private final StorageLocation text;
    private final Register index;

    CharacterLocation(CodeBuilder code, StorageLocation text, Register index) {
        super(code, TextsOps.CODE_POINT_AT, null, null);
        this.text = text;
        this.index = index;
    }

    @Override
    protected Register[] operands() {
        return new Register[] {text.read(), index};
    }

    @Override
    public void write(Register value) {
        text.write(code.apply(BooksOps.REPLACE_AT, text.read(), index, value));
    }

    @Override
    public Register lvalue() {
        return code.apply(HooksOps.ON_LETTER, text.lvalue(), index);
    }
}
