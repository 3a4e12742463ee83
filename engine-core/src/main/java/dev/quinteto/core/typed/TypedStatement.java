package dev.quinteto.core.typed;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A statement that has passed the type checker. The nodes here mean the same in every typed language. Each language adds
 * nodes of its own, such as its declarations and loops.
 */
public interface TypedStatement {
    int position();

    record Block(int position, List<TypedStatement> statements) implements TypedStatement {}

    /** An expression whose value is dropped. */
    record Evaluate(int position, TypedExpression value) implements TypedStatement {}

    /** Runs the body of the first arm whose condition is true, or else {@code otherwise}. */
    record If(int position, List<Arm> arms, @Nullable TypedStatement otherwise) implements TypedStatement {}

    record Arm(int position, TypedExpression condition, TypedStatement body) {}

    record Return(int position, @Nullable TypedExpression value) implements TypedStatement {}

    /** A break, which leaves the target, or a continue, which starts the target's next iteration. */
    record Jump(int position, JumpTarget target, boolean isBreak) implements TypedStatement {}

    /** The identity of one loop or switch, which ties each {@link Jump} to that statement. */
    class JumpTarget {}
}
