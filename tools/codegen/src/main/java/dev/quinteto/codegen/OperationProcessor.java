package dev.quinteto.codegen;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.tools.Diagnostic;

/**
 * Writes a class {@code XOps} for each class {@code X} with {@code @Op} methods. Through it the interpreter calls them
 * without reflection or method handles, both of which are slow to start, and the compiler learns their signatures.
 */
@SupportedAnnotationTypes({OperationMethod.OP, OperationMethod.SPECIALIZATION})
public final class OperationProcessor extends AbstractProcessor {
    @Override
    public SourceVersion getSupportedSourceVersion() {
        return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
        Set<TypeElement> owners = new LinkedHashSet<>();
        for (TypeElement annotation : annotations) {
            for (Element method : round.getElementsAnnotatedWith(annotation)) {
                owners.add((TypeElement) method.getEnclosingElement());
            }
        }
        owners.forEach(this::generate);
        return false;
    }

    private void generate(TypeElement owner) {
        List<OperationMethod> methods = new ArrayList<>();
        for (ExecutableElement element : ElementFilter.methodsIn(owner.getEnclosedElements())) {
            OperationMethod method = new OperationMethod(element);
            if (method.isGeneral() || method.specializedName().isPresent()) {
                methods.add(method);
            }
        }
        for (OperationMethod method : methods) {
            method.problem(methods).ifPresent(problem -> error(problem, method.element()));
        }
        try (Writer out = processingEnv
                .getFiler()
                .createSourceFile(owner.getQualifiedName() + "Ops", owner)
                .openWriter()) {
            out.write(new TableSource(owner, methods).text());
        } catch (IOException e) {
            error("cannot write the operations: " + e.getMessage(), owner);
        }
    }

    private void error(String message, Element element) {
        processingEnv.getMessager().printMessage(Diagnostic.Kind.ERROR, message, element);
    }
}
