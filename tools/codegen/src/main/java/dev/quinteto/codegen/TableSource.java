package dev.quinteto.codegen;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;

/** The source of one generated class: a constant for each operation, and a switch that calls them. */
final class TableSource {
    private static final String TEMPLATE = """
            package %1$s;

            import dev.quinteto.core.vm.interpreter.Frame;
            import dev.quinteto.core.ir.Effect;
            import dev.quinteto.core.ir.Instruction;
            import dev.quinteto.core.ir.Operation;
            import dev.quinteto.core.vm.run.Run;

            /** The operations of {@link %2$s}. Generated from its {@code @Op} methods. */
            @SuppressWarnings("cast")
            public final class %2$sOps extends Operation {
            %3$s
                private %2$sOps(int id, String types, String signatures, boolean mayGiveNull, Effect effect) {
                    super(id, types, signatures, mayGiveNull, effect);
                }

                @Override
                public Instruction apply(Run run, Frame frame, Instruction.Apply at) {
                    return switch (id) {
            %4$s        };
                }
            }
            """;
    private static final List<String> SLOT_FIELDS = List.of("at.first", "at.second", "at.third");

    private final TypeElement owner;
    private final List<OperationMethod> methods;
    private final List<OperationMethod> generals;

    TableSource(TypeElement owner, List<OperationMethod> methods) {
        this.owner = owner;
        this.methods = methods;
        this.generals = methods.stream().filter(OperationMethod::isGeneral).toList();
    }

    String text() {
        String constants = IntStream.range(0, generals.size())
                .mapToObj(id -> constant(id, generals.get(id)))
                .collect(joining());
        return TEMPLATE.formatted(owner.getEnclosingElement(), owner.getSimpleName(), constants, cases());
    }

    private String constant(int id, OperationMethod method) {
        String name = method.name().replaceAll("(?<=[a-z0-9])(?=[A-Z])", "_").toUpperCase(Locale.ROOT);
        String types = letter(method.result())
                + method.operands().stream().map(TableSource::letter).collect(joining());
        return "    public static final Operation %s = new %sOps(%s, \"%s\", %s, %s, Effect.%s);\n"
                .formatted(
                        name,
                        owner.getSimpleName(),
                        id,
                        types,
                        signatures(method),
                        method.mayGiveNull(),
                        method.effect());
    }

    private String cases() {
        return IntStream.range(0, generals.size())
                .mapToObj(id -> "            %s -> %s\n"
                        .formatted(id < generals.size() - 1 ? "case " + id : "default", call(generals.get(id))))
                .collect(joining());
    }

    private String call(OperationMethod method) {
        List<String> arguments = new ArrayList<>();
        int operand = 0;
        for (TypeMirror type : method.parameters()) {
            String name = OperationMethod.sourceName(type);
            if (OperationMethod.isImplicit(type)) {
                arguments.add(name.equals(OperationMethod.ENVIRONMENT) ? "frame.environment()" : "run");
            } else {
                String slot = operand < SLOT_FIELDS.size() ? SLOT_FIELDS.get(operand) : "at.slot(" + operand + ")";
                arguments.add("(%s) frame.get%s(%s)".formatted(name, accessor(type), slot));
                operand++;
            }
        }
        String call = "%s.%s(%s)".formatted(owner.getSimpleName(), method.name(), String.join(", ", arguments));
        return letter(method.result()).equals("V")
                ? "{ %s; yield at.next; }".formatted(call)
                : "frame.complete(at, %s);".formatted(call);
    }

    /** The general method, then its variants, in the form that {@code Operation.methods} describes. */
    private String signatures(OperationMethod general) {
        return Stream.concat(
                        methods.stream().filter(method -> method.isVariantOf(general)),
                        general.sharedVariants().stream())
                .map(method -> " " + (method.mayMiss() ? "!" : "")
                        + (method.owner().equals(general.owner()) ? "" : method.owner() + ".")
                        + method.name() + method.descriptor())
                .collect(joining("", "\"" + general.name() + general.descriptor(), "\""));
    }

    private static String accessor(TypeMirror type) {
        return switch (letter(type)) {
            case "J" -> "Long";
            case "D" -> "Double";
            case "Z" -> "Boolean";
            default -> "Reference";
        };
    }

    private static String letter(TypeMirror type) {
        return switch (type.getKind()) {
            case VOID -> "V";
            case LONG, INT -> "J";
            case DOUBLE -> "D";
            case BOOLEAN -> "Z";
            default -> "L";
        };
    }
}
