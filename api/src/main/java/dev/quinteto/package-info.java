/**
 * Embeds Heza, Hasya, EnderLang, WardScript and DeVaNix. Start at {@link dev.quinteto.Quinteto#builder(String)}.
 *
 * <p>Nothing here takes or gives null unless it is marked {@code @Nullable}; a null elsewhere is a
 * {@link java.lang.NullPointerException}. Hosts implement {@link dev.quinteto.HostFunction} and
 * {@link dev.quinteto.Console}; the other interfaces are implemented by the engines and may gain methods.
 */
@NullMarked
package dev.quinteto;

import org.jspecify.annotations.NullMarked;
