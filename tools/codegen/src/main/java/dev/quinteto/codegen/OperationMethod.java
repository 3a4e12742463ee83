package dev.quinteto.codegen;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** A method marked {@code @Op} or {@code @Specialization}. */
record OperationMethod(ExecutableElement element) {
    static final String OP = "dev.quinteto.core.ir.Op";
    static final String SPECIALIZATION = "dev.quinteto.core.ir.Specialization";

    /** The types of the parameters that are no operands, each with the expression that generated code passes for it. */
    private static final Map<String, String> IMPLICIT = Map.of(
            "dev.quinteto.core.limits.Meter",
            "meter",
            "dev.quinteto.core.vm.run.Run",
            "(dev.quinteto.core.vm.run.Run) meter",
            "dev.quinteto.core.vm.Environment",
            "((dev.quinteto.core.vm.interpreter.Frame) registers).environment()");

    private static final Set<TypeKind> RESULTS =
            Set.of(TypeKind.VOID, TypeKind.LONG, TypeKind.DOUBLE, TypeKind.BOOLEAN, TypeKind.DECLARED, TypeKind.ARRAY);

    String name() {
        return element.getSimpleName().toString();
    }

    boolean isGeneral() {
        return annotation(element.getAnnotationMirrors(), OP).isPresent();
    }

    Optional<String> specializedName() {
        return annotation(element.getAnnotationMirrors(), SPECIALIZATION)
                .map(mirror -> mirror.getElementValues().values().stream()
                        .map(value -> value.getValue().toString())
                        .findFirst()
                        .orElse(name()));
    }

    boolean specializes(OperationMethod general) {
        return general.isGeneral() && specializedName().equals(Optional.of(general.name()));
    }

    /** The methods of this one's name in the class that its {@code @Op} names, if it names one. */
    List<OperationMethod> sharedSpecializations() {
        return option("specializationsIn").stream()
                .map(value -> declaration((TypeMirror) value))
                .flatMap(type -> ElementFilter.methodsIn(type.getEnclosedElements()).stream())
                .map(OperationMethod::new)
                .filter(method -> method.name().equals(name()))
                .toList();
    }

    String effect() {
        return option("effect").map(Object::toString).orElse("ANY");
    }

    private Optional<Object> option(String name) {
        return annotation(element.getAnnotationMirrors(), OP).stream()
                .flatMap(mirror -> mirror.getElementValues().entrySet().stream())
                .filter(entry -> entry.getKey().getSimpleName().contentEquals(name))
                .map(entry -> entry.getValue().getValue())
                .findFirst();
    }

    /** The qualified name of the method's class. */
    String owner() {
        return sourceName(requireNonNull(element.getEnclosingElement()).asType());
    }

    boolean hasGuards() {
        return !element.getThrownTypes().isEmpty();
    }

    boolean mayGiveNull() {
        return annotation(result().getAnnotationMirrors(), "org.jspecify.annotations.Nullable")
                .isPresent();
    }

    TypeMirror result() {
        return element.getReturnType();
    }

    List<TypeMirror> parameters() {
        return element.getParameters().stream().map(Element::asType).toList();
    }

    List<TypeMirror> operands() {
        return parameters().stream().filter(type -> !isImplicit(type)).toList();
    }

    static boolean isImplicit(TypeMirror type) {
        return IMPLICIT.containsKey(sourceName(type));
    }

    static String implicitArgument(TypeMirror type) {
        return requireNonNull(IMPLICIT.get(sourceName(type)));
    }

    static String sourceName(TypeMirror type) {
        return switch (type.getKind()) {
            case ARRAY -> sourceName(((ArrayType) type).getComponentType()) + "[]";
            case DECLARED -> declaration(type).getQualifiedName().toString();
            default -> type.getKind().isPrimitive() ? type.getKind().name().toLowerCase(Locale.ROOT) : type.toString();
        };
    }

    /** Says why generated code could not call this method, if so. */
    Optional<String> problem(List<OperationMethod> siblings) {
        if (!element.getModifiers().containsAll(Set.of(Modifier.PUBLIC, Modifier.STATIC))
                || !isUsable(requireNonNull(element.getEnclosingElement()).asType())) {
            return Optional.of("an operation must be a public static method of a public class");
        }
        if (!RESULTS.contains(result().getKind()) || !parameters().stream().allMatch(OperationMethod::isUsable)) {
            return Optional.of("an operation takes long, int, double, boolean and public types that are not generic,"
                    + " and gives void, long, double, boolean or a reference");
        }
        if (isGeneral()) {
            return hasGuards() ? Optional.of("only a specialization can declare exceptions") : Optional.empty();
        }
        boolean matched = siblings.stream()
                .anyMatch(general -> specializes(general)
                        && general.operands().size() == operands().size());
        return matched
                ? Optional.empty()
                : Optional.of("no @Op of that name has as many operands as this specialization");
    }

    private static boolean isUsable(TypeMirror type) {
        return switch (type.getKind()) {
            case LONG, INT, DOUBLE, BOOLEAN, ARRAY -> true;
            case DECLARED ->
                declaration(type).getModifiers().contains(Modifier.PUBLIC)
                        && declaration(type).getTypeParameters().isEmpty();
            default -> false;
        };
    }

    private static TypeElement declaration(TypeMirror type) {
        return (TypeElement) ((DeclaredType) type).asElement();
    }

    private static Optional<? extends AnnotationMirror> annotation(List<? extends AnnotationMirror> all, String name) {
        return all.stream()
                .filter(mirror -> sourceName(mirror.getAnnotationType()).equals(name))
                .findFirst();
    }
}
