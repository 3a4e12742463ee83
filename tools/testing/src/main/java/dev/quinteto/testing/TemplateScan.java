package dev.quinteto.testing;

import dev.quinteto.core.source.Message;
import dev.quinteto.core.source.Template;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.VarInsnNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.Frame;
import org.objectweb.asm.tree.analysis.SourceInterpreter;
import org.objectweb.asm.tree.analysis.SourceValue;

/**
 * Finds the templates of messages in compiled classes, as {@code xgettext} does in sources. It follows each argument of
 * a {@link Template} parameter back to the instructions that can have produced that argument.
 */
public final class TemplateScan {
    private static final String STRING_BUILDER = Type.getInternalName(StringBuilder.class);
    private static final List<Object> HELP_ELEMENTS = List.of("description", "customSynopsis", "footer");
    private static final Pattern ENGLISH_WORDS = Pattern.compile("\\p{L} | \\p{L}");
    private static final Pattern ANY_LETTER = Pattern.compile("\\p{L}");

    private final Map<String, ClassNode> classes = new HashMap<>();
    private final SortedSet<String> templates = new TreeSet<>();
    private final List<String> faults = new ArrayList<>();

    /** The templates that have words to translate. */
    public SortedSet<String> templates() {
        return templates;
    }

    /** The places where a message is built in a way that no catalog could translate. */
    public List<String> faults() {
        return faults;
    }

    /** Scans a class, whose name is written with slashes as in a class file. */
    public TemplateScan add(String className) {
        ClassNode type = load(className);
        addHelp(type.visibleAnnotations);
        type.fields.forEach(field -> addHelp(field.visibleAnnotations));
        for (MethodNode method : type.methods) {
            addHelp(method.visibleAnnotations);
            for (AbstractInsnNode instruction : method.instructions) {
                if (instruction instanceof MethodInsnNode call && makesMessage(call)) {
                    scan(className, method);
                    break;
                }
            }
        }
        return this;
    }

    /** The command line's help stands in picocli's annotations. */
    private void addHelp(@Nullable List<AnnotationNode> annotations) {
        for (AnnotationNode annotation : annotations == null ? List.<AnnotationNode>of() : annotations) {
            List<Object> pairs = annotation.desc.startsWith("Lpicocli/") ? annotation.values : null;
            for (int i = 0; pairs != null && i < pairs.size(); i += 2) {
                if (HELP_ELEMENTS.contains(pairs.get(i))) {
                    ((List<?>) pairs.get(i + 1)).forEach(paragraph -> addTemplate(paragraph.toString()));
                }
            }
        }
    }

    private void addTemplate(String template) {
        if (ANY_LETTER.matcher(template).find()) {
            templates.add(template);
        }
    }

    private boolean makesMessage(MethodInsnNode call) {
        return call.owner.equals(Type.getInternalName(Message.class))
                || !templateParameters(call).isEmpty();
    }

    private void scan(String className, MethodNode method) {
        Frame<SourceValue>[] frames;
        try {
            frames = new Analyzer<>(new Origins()).analyze(className, method);
        } catch (AnalyzerException e) {
            throw new AssertionError(e);
        }
        String place = className + "." + method.name;
        for (int i = 0; i < frames.length; i++) {
            Frame<SourceValue> frame = frames[i];
            AbstractInsnNode instruction = method.instructions.get(i);
            if (frame == null) {
                continue;
            }
            int top = frame.getStackSize() - 1;
            if (instruction instanceof MethodInsnNode call) {
                int first = top + 1 - Type.getArgumentCount(call.desc);
                for (int parameter : templateParameters(call)) {
                    collect(place, method, frame.getStack(first + parameter));
                }
                if (makesMessage(call) && call.name.equals("verbatim")) {
                    refuseWords(place, frame.getStack(top));
                }
            } else if (instruction.getOpcode() == Opcodes.AASTORE) {
                // The arguments of a message are stored into the array of a varargs call.
                refuseWords(place, frame.getStack(top));
            }
        }
    }

    private void collect(String place, MethodNode method, SourceValue template) {
        for (AbstractInsnNode origin : template.insns) {
            if (origin instanceof LdcInsnNode constant && constant.cst instanceof String text) {
                addTemplate(text);
            } else if (!(origin instanceof VarInsnNode parameter && isTemplateSlot(method, parameter.var))) {
                faults.add(place + " has a template that is neither a literal nor a @Template parameter");
            }
        }
    }

    private void refuseWords(String place, SourceValue argument) {
        for (AbstractInsnNode origin : argument.insns) {
            String text = literalText(origin);
            if (ENGLISH_WORDS.matcher(text).find()) {
                faults.add(place + " puts the words \"" + text + "\" into a message untranslated");
            }
        }
    }

    /** The text of a string literal, or the literal parts of a concatenation, in either form that javac gives it. */
    private static String literalText(AbstractInsnNode origin) {
        if (origin instanceof InvokeDynamicInsnNode call && call.name.equals("makeConcatWithConstants")) {
            return call.bsmArgs[0].toString();
        }
        StringBuilder text = new StringBuilder();
        if (origin instanceof MethodInsnNode call && call.owner.equals(STRING_BUILDER)) {
            AbstractInsnNode part = origin.getPrevious();
            while (part != null && !(part instanceof TypeInsnNode start && start.desc.equals(STRING_BUILDER))) {
                text.insert(0, part instanceof LdcInsnNode constant ? constant.cst : "");
                part = part.getPrevious();
            }
        }
        return origin instanceof LdcInsnNode constant ? constant.cst.toString() : text.toString();
    }

    private static boolean isTemplateSlot(MethodNode method, int slot) {
        Type[] types = Type.getArgumentTypes(method.desc);
        int next = (method.access & Opcodes.ACC_STATIC) == 0 ? 1 : 0;
        for (int i = 0; i < types.length; next += types[i++].getSize()) {
            if (next == slot) {
                return templateParameters(method).contains(i);
            }
        }
        return false;
    }

    private List<Integer> templateParameters(MethodInsnNode call) {
        if (!call.desc.contains("Ljava/lang/String;")) {
            return List.of();
        }
        for (String owner = call.owner; owner.startsWith("dev/quinteto/"); owner = load(owner).superName) {
            Optional<MethodNode> declared = load(owner).methods.stream()
                    .filter(method -> method.name.equals(call.name) && method.desc.equals(call.desc))
                    .findAny();
            if (declared.isPresent()) {
                return templateParameters(declared.get());
            }
        }
        return List.of();
    }

    private static List<Integer> templateParameters(MethodNode method) {
        List<Integer> found = new ArrayList<>();
        // The constructors of enums and inner classes begin with parameters that the source does not show.
        int hidden = Type.getArgumentCount(method.desc) - method.invisibleAnnotableParameterCount;
        for (int i = 0; i < method.invisibleAnnotableParameterCount; i++) {
            List<AnnotationNode> marks = method.invisibleParameterAnnotations[i];
            if (marks != null
                    && marks.stream().anyMatch(mark -> mark.desc.equals(Type.getDescriptor(Template.class)))) {
                found.add(hidden + i);
            }
        }
        return found;
    }

    private ClassNode load(String className) {
        return classes.computeIfAbsent(className, name -> {
            try (InputStream file = TemplateScan.class.getClassLoader().getResourceAsStream(name + ".class")) {
                ClassNode node = new ClassNode();
                new ClassReader(file).accept(node, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
                return node;
            } catch (IOException e) {
                throw new UncheckedIOException(name, e);
            }
        });
    }

    /** Sees through local variables, and gives each parameter a load instruction of its slot as its origin. */
    private static final class Origins extends SourceInterpreter {
        Origins() {
            super(Opcodes.ASM9);
        }

        @Override
        public SourceValue newParameterValue(boolean isInstanceMethod, int slot, Type type) {
            return new SourceValue(type.getSize(), new VarInsnNode(Opcodes.ALOAD, slot));
        }

        @Override
        public SourceValue copyOperation(AbstractInsnNode instruction, SourceValue value) {
            return value;
        }
    }
}
