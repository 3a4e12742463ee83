/**
 * Java objects and functions, as the scripts of every language use them.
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
 * <p>The other classes serve those four. They share package-private types, above all {@code Target} and {@code Callee},
 * which is why they are one package:
 *
 * <ul>
 *   <li><b>Finding members.</b> {@code HostTypes} caches a {@code HostType} for each class, which asks
 *       {@code Declarations} and {@code PropertyNames}. {@code PublicMembers}, {@code StandIn}, {@code GuessedMembers}
 *       and {@code ClassFiles} cope with a class that names an absent class.
 *   <li><b>Calling.</b> {@code Overloads} picks a {@code Callee}. Bytecode has {@code DirectCall}, {@code VariadicCall}
 *       and {@code OverloadSpeculation}. {@code ErasedLambdas} and {@code LambdaSites} find a lambda's parameter types.
 *   <li><b>Converting.</b> {@code Converter} and {@code JavaNumbers} fit a value to a {@code Target}, a resolved Java
 *       type. {@code DeclaredTypes} and {@code GenericSignature} remember the type arguments that erasure loses.
 *   <li><b>Calls from Java.</b> {@code ScriptInterfaces} makes proxies of script functions, by the rules of
 *       {@code FunctionalInterfaces} and {@code KotlinInterop}.
 *   <li><b>Containers.</b> {@code ElementLookup} finds a key or an element, and {@code ElementConverter} converts what
 *       is stored, also for a {@code ContainerMethod}. {@code ContainerEquality} and {@code ContainerPrinter} hash,
 *       compare and print under the limits.
 *   <li><b>Guards.</b> {@code HostAccessPolicy} closes members, {@code HiddenSettings} hides the settings, and a
 *       {@code CallGuard} keeps a method of the JDK within the limits.
 *   <li><b>Describing.</b> {@code HostDescription} and {@code MemberNames} serve editors; {@code Wording} serves errors.
 * </ul>
 *
 * <p>It may import the layers up to {@code vm}.
 */
package dev.quinteto.core.host;
