package dev.quinteto.shrinker;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.tree.ClassNode;

/** Writes a class with like constants side by side, where they compress better. */
final class ClassLayout {
    private static final int TEXT = 1;
    private static final int CLASS = 7;
    private static final int STRING = 8;
    private static final int FIELD = 9;
    private static final int METHOD = 10;
    private static final int INTERFACE_METHOD = 11;
    private static final int NAME_AND_TYPE = 12;

    /** A string further back takes a longer instruction, and HotSpot inlines a method by its length. */
    private static final int NEAR_CONSTANTS = 256;

    private final byte[] bytes;
    private final ClassReader pool;
    private final char[] buffer;

    private ClassLayout(byte[] bytes) {
        this.bytes = bytes;
        this.pool = new ClassReader(bytes);
        this.buffer = new char[pool.getMaxStringLength()];
    }

    /** The class file, cut where its kind of content changes: type names, other texts, references, and the rest. */
    static List<byte[]> parts(ClassNode type) {
        ClassWriter unsorted = new ClassWriter(0);
        type.accept(unsorted);
        ClassWriter sorted = new ClassLayout(unsorted.toByteArray()).sortedPool();
        type.accept(sorted);
        return new ClassLayout(sorted.toByteArray()).cut();
    }

    private ClassWriter sortedPool() {
        ClassWriter out = new ClassWriter(0);
        if (pool.getItemCount() > NEAR_CONSTANTS) {
            sorted(STRING, this::textAt).forEach(out::newConst);
        }
        sorted(TEXT, this::text)
                .sorted(Comparator.comparing(ClassLayout::namesNoType).thenComparing(text -> text.contains(" ")))
                .forEach(out::newUTF8);
        sorted(STRING, this::textAt).forEach(out::newConst);
        sorted(CLASS, this::textAt).forEach(out::newClass);
        split(NAME_AND_TYPE, this::nameAndType).forEach(words -> out.newNameType(words[0], words[1]));
        split(FIELD, this::member).forEach(words -> out.newField(words[0], words[1], words[2]));
        split(METHOD, this::member).forEach(words -> out.newMethod(words[0], words[1], words[2], false));
        split(INTERFACE_METHOD, this::member).forEach(words -> out.newMethod(words[0], words[1], words[2], true));
        return out;
    }

    private List<byte[]> cut() {
        int endOfTypes = offsets(TEXT)
                .filter(at -> !namesNoType(text(at)))
                .map(this::endOfText)
                .max()
                .orElseThrow();
        int endOfTexts = offsets(TEXT).map(this::endOfText).max().orElseThrow();
        List<byte[]> parts = new ArrayList<>();
        int start = 0;
        for (int end : new int[] {endOfTypes, endOfTexts, pool.header, bytes.length}) {
            parts.add(Arrays.copyOfRange(bytes, start, end));
            start = end;
        }
        return parts;
    }

    private static boolean namesNoType(String text) {
        return !text.contains("/");
    }

    /** Where the constants with a tag start, after it. */
    private IntStream offsets(int tag) {
        return IntStream.range(1, pool.getItemCount()).map(pool::getItem).filter(at -> at > 0 && bytes[at - 1] == tag);
    }

    private Stream<String> sorted(int tag, IntFunction<String> read) {
        return offsets(tag).mapToObj(read).sorted();
    }

    private Stream<String[]> split(int tag, IntFunction<String> read) {
        return sorted(tag, read).map(words -> words.split(" ", -1));
    }

    private String text(int at) {
        try {
            return DataInputStream.readUTF(new DataInputStream(new ByteArrayInputStream(bytes, at, bytes.length)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private int endOfText(int at) {
        return at + Short.BYTES + pool.readUnsignedShort(at);
    }

    private String textAt(int reference) {
        return pool.readUTF8(reference, buffer);
    }

    private String nameAndType(int at) {
        return textAt(at) + " " + textAt(at + Short.BYTES);
    }

    private String member(int at) {
        return pool.readClass(at, buffer) + " " + nameAndType(pool.getItem(pool.readUnsignedShort(at + Short.BYTES)));
    }
}
