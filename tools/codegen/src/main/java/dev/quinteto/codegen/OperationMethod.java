package dev.quinteto.codegen;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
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

/** A method marked {@code @Op} or {@code @Variant}. */
record OperationMethod(ExecutableElement element, ProcessingEnvironment environment) {
    static final String OP = "dev.quinteto.core.ir.Op";
    static final String VARIANT = "dev.quinteto.core.ir.Specialization";
    static final String ENVIRONMENT = "dev.quinteto.core.vm.Environment";

    /** Parameters of these types are filled by the back ends, not by operands. */
    private static final Set<String> IMPLICIT =
            Set.of("dev.quinteto.core.vm.run.Run", "dev.quinteto.core.limits.Meter", ENVIRONMENT);

    private static final Set<TypeKind> RESULTS =
            Set.of(TypeKind.VOID, TypeKind.LONG, TypeKind.DOUBLE, TypeKind.BOOLEAN, TypeKind.DECLARED, TypeKind.ARRAY);

    String name() {
        return element.getSimpleName().toString();
    }

    boolean isGeneral() {
        return annotation(element.getAnnotationMirrors(), OP).isPresent();
    }

    Optional<String> variantOf() {
        return annotation(element.getAnnotationMirrors(), VARIANT)
                .map(mirror -> mirror.getElementValues().values().stream()
                        .map(value -> value.getValue().toString())
                        .findFirst()
                        .orElse(name()));
    }

    boolean isVariantOf(OperationMethod general) {
        return general.isGeneral() && variantOf().equals(Optional.of(general.name()));
    }

    /** The methods of this one's name in the class that its {@code @Op} names, if it names one. */
    List<OperationMethod> sharedVariants() {
        return option("specializationsIn").stream()
                .map(value -> declaration((TypeMirror) value))
                .flatMap(type -> ElementFilter.methodsIn(type.getEnclosedElements()).stream())
                .map(method -> new OperationMethod(method, environment))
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

    /** The internal name of the method's class. */
    String owner() {
        return sourceName(requireNonNull(element.getEnclosingElement()).asType())
                .replace('.', '/');
    }

    boolean mayMiss() {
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
        return IMPLICIT.contains(sourceName(type));
    }

    String descriptor() {
        return parameters().stream().map(this::descriptor).collect(joining("", "(", ")")) + descriptor(result());
    }

    private String descriptor(TypeMirror type) {
        return switch (type.getKind()) {
            case VOID -> "V";
            case LONG -> "J";
            case BOOLEAN -> "Z";
            case ARRAY -> "[" + descriptor(((ArrayType) type).getComponentType());
            case DECLARED -> {
                String binary = environment
                        .getElementUtils()
                        .getBinaryName(declaration(type))
                        .toString();
                yield "L" + binary.replace('.', '/') + ";";
            }
            default -> type.getKind().name().substring(0, 1);
        };
    }

    static String sourceName(TypeMirror type) {
        return switch (type.getKind()) {
            case ARRAY -> sourceName(((ArrayType) type).getComponentType()) + "[]";
            case DECLARED -> declaration(type).getQualifiedName().toString();
            default -> type.toString();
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
            return mayMiss() ? Optional.of("only a variant can declare exceptions") : Optional.empty();
        }
        boolean matched = siblings.stream()
                .anyMatch(general -> isVariantOf(general)
                        && general.operands().size() == operands().size());
        return matched ? Optional.empty() : Optional.of("no @Op of that name has as many operands as this variant");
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
