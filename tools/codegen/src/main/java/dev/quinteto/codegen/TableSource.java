package dev.quinteto.codegen;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;

/** The source of one generated class: a constant for each operation, and a switch that calls them. */
final class TableSource {
    private static final String TEMPLATE = """
            package %1$s;

            import dev.quinteto.core.ir.Effect;
            import dev.quinteto.core.ir.Instruction;
            import dev.quinteto.core.ir.Operation;
            import dev.quinteto.core.ir.RegisterFile;
            import dev.quinteto.core.limits.Meter;
            import java.lang.invoke.MethodType;
            import java.util.List;

            /** The operations of {@link %2$s}. Generated from its {@code @Op} methods. */
            @SuppressWarnings("cast")
            public final class %2$sOps extends Operation {
            %3$s
                private %2$sOps(int id, String types, boolean mayGiveNull, Effect effect) {
                    super(id, types, mayGiveNull, effect);
                }

                @Override
                public Instruction apply(Meter meter, RegisterFile registers, Instruction.Apply at) {
                    return switch (id) {
            %4$s        };
                }

                @Override
                public List<Implementation> implementations() {
                    return switch (id) {
            %5$s        };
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
        return TEMPLATE.formatted(
                owner.getEnclosingElement(),
                owner.getSimpleName(),
                constants,
                cases(this::call),
                cases(this::implementations));
    }

    private String constant(int id, OperationMethod method) {
        String name = method.name().replaceAll("(?<=[a-z0-9])(?=[A-Z])", "_").toUpperCase(Locale.ROOT);
        String types = letter(method.result())
                + method.operands().stream().map(TableSource::letter).collect(joining());
        return "    public static final Operation %s = new %sOps(%s, \"%s\", %s, Effect.%s);\n"
                .formatted(name, owner.getSimpleName(), id, types, method.mayGiveNull(), method.effect());
    }

    private String cases(Function<OperationMethod, String> body) {
        return IntStream.range(0, generals.size())
                .mapToObj(id -> "            %s -> %s\n"
                        .formatted(id < generals.size() - 1 ? "case " + id : "default", body.apply(generals.get(id))))
                .collect(joining());
    }

    private String call(OperationMethod method) {
        List<String> arguments = new ArrayList<>();
        int operand = 0;
        for (TypeMirror type : method.parameters()) {
            String name = OperationMethod.sourceName(type);
            if (OperationMethod.isImplicit(type)) {
                arguments.add(OperationMethod.implicitArgument(type));
            } else {
                String slot = operand < SLOT_FIELDS.size() ? SLOT_FIELDS.get(operand) : "at.slot(" + operand + ")";
                arguments.add("(%s) registers.get%s(%s)".formatted(name, accessor(type), slot));
                operand++;
            }
        }
        String call = "%s.%s(%s)".formatted(owner.getSimpleName(), method.name(), String.join(", ", arguments));
        return letter(method.result()).equals("V")
                ? "{ %s; yield at.next; }".formatted(call)
                : "registers.complete(at, %s);".formatted(call);
    }

    /** The general method, then its specializations. */
    private String implementations(OperationMethod general) {
        return Stream.of(
                        Stream.of(general),
                        methods.stream().filter(method -> method.specializes(general)),
                        general.sharedSpecializations().stream())
                .flatMap(Function.identity())
                .map(TableSource::implementation)
                .collect(joining(",", "List.of(", ");"));
    }

    private static String implementation(OperationMethod method) {
        String types = Stream.concat(Stream.of(method.result()), method.parameters().stream())
                .map(type -> OperationMethod.sourceName(type) + ".class")
                .collect(joining(", "));
        return "\n                new Implementation(%s.class, \"%s\", MethodType.methodType(%s), %s)"
                .formatted(method.owner(), method.name(), types, method.hasGuards());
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
