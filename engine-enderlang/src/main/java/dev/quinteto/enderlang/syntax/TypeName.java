package dev.quinteto.enderlang.syntax;

import org.jspecify.annotations.Nullable;

/** A type as it is written. An element type that is left out is open. */
public sealed interface TypeName {
    int position();

    /** A type that is no container, by its words: {@code "emerald"}, {@code "egg compass"}, {@code "item_frame"}. */
    record Simple(int position, String words) implements TypeName {}

    record Structure(int position, String name) implements TypeName {}

    /** One pair of brackets; the element of {@code bundle[r][c]} is {@code bundle[c]}. */
    record Bundle(
            int position, @Nullable Expr size, @Nullable TypeName element) implements TypeName {}

    record BannerPattern(int position, @Nullable TypeName element) implements TypeName {}
}
