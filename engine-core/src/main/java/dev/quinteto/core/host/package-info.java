/**
 * The operations by which the scripts of every language use Java objects and functions.
 *
 * <p>A language keeps a host object as it is, and comes here once a value has turned out to be none of its own:
 *
 * <ul>
 *   <li>{@link dev.quinteto.core.host.Members}: {@code o.p}, {@code o.p = v} and {@code o.m(a)}, each with a
 *       {@link dev.quinteto.core.host.InlineCache} made while lowering;
 *   <li>{@link dev.quinteto.core.host.HostElements}: {@code o[k]}, length, membership and iteration;
 *   <li>{@link dev.quinteto.core.host.HostFunctions}: what {@code Language.call} does with a Java function;
 *   <li>{@link dev.quinteto.core.host.HostObjects}: text form, equality, and a name for messages.
 * </ul>
 *
 * <p>Operands and results are in the calling language's own form: they go through its {@code toJava} and
 * {@code fromJava}, and through {@code coerce} where nothing else fits. A typed language passes host values. A language
 * whose numbers are {@code Long} and {@code Double} says so in {@code Language.hasPlainNumbers}, which keeps them
 * unboxed. Everything here charges its own steps, and fails with a message in the script's terms. A call can pause a
 * task, so an operation that wraps a call must return the result unchanged.
 *
 * <p>It may import its sub-packages, which do the work and are one layer with it, and the layers up to {@code vm}.
 */
package dev.quinteto.core.host;
