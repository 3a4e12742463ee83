package dev.quinteto.wardscript.runtime;

import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.value.Nil;
import dev.quinteto.core.vm.run.Run;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The module {@code file}, and the methods of file nodes. */
enum FileFunction implements Native {
    OPEN(2),
    REMOVE(1),
    GET(1),
    GETS(2),
    PUT(2),
    PUTS(2),
    CLOSE(1);

    private static final int FILE_BYTES = 200;

    /** The {@link ByteFile} comes after the named members, where no script can reach it. */
    private static final Shape FILE = new Shape(List.of("filename", "openmode", "get", "gets", "put", "puts", "close"));

    private final int arity;

    FileFunction(int arity) {
        this.arity = arity;
    }

    static Node module(Meter meter) {
        Map<String, Object> members = new LinkedHashMap<>();
        for (FileMode mode : FileMode.values()) {
            members.put(mode.name(), Bytes.of(mode.ordinal() + 1L));
        }
        members.put("SET", 11L);
        members.put("CUR", 12L);
        members.put("END", 13L);
        members.put("open", OPEN);
        members.put("remove", REMOVE);
        members.put("stdin", fileNode(meter, Nil.VALUE, 0L, ByteFile.Standard.INPUT));
        members.put("stdout", fileNode(meter, Nil.VALUE, 0L, ByteFile.Standard.OUTPUT));
        members.put("stderr", fileNode(meter, Nil.VALUE, 0L, ByteFile.Standard.ERROR_OUTPUT));
        return Node.of(
                meter,
                new Shape(List.copyOf(members.keySet())),
                members.values().toArray());
    }

    private static Node fileNode(Meter meter, Object name, Object mode, ByteFile file) {
        return Node.of(meter, FILE, name, mode, GET, GETS, PUT, PUTS, CLOSE, file);
    }

    @Override
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    @Override
    public Object call(Run run, Arguments arguments) {
        arguments.requireCount(arity);
        return switch (this) {
            case OPEN -> open(run, arguments);
            case REMOVE -> Bytes.of(!remove(run, arguments.textAt(0)));
            case GET -> {
                byte[] bytes = read(run, file(arguments), 1);
                yield bytes.length == 0 ? Nil.VALUE : Bytes.of(bytes[0]);
            }
            case GETS -> Chain.STRING.of(run, read(run, file(arguments), arguments.byteAt(1) - 1));
            case PUT -> write(run, file(arguments), new byte[] {(byte) arguments.byteAt(1)}, arguments.get(1));
            case PUTS -> write(run, file(arguments), arguments.stringAt(1), 1L);
            case CLOSE -> Bytes.of(!file(arguments).close(run));
        };
    }

    private static Object open(Run run, Arguments arguments) {
        String name = arguments.textAt(0);
        FileMode mode = FileMode.of(arguments.byteAt(1));
        Path path = resolve(run, name);
        run.allocate(FILE_BYTES + 3L * name.length());
        DiskFile file = mode == null ? null : DiskFile.open(run, name, path, mode);
        return file == null ? Nil.VALUE : fileNode(run, arguments.get(0), arguments.get(1), file);
    }

    private static boolean remove(Run run, String name) {
        return run.files().delete(name.isEmpty() ? "." : name);
    }

    /** The empty name leads nowhere outside: it is the directory itself, which is no file. */
    private static Path resolve(Run run, String name) {
        return run.files().resolve(name.isEmpty() ? "." : name);
    }

    private static ByteFile file(Arguments arguments) {
        if (arguments.get(0) instanceof Node node && node.shape == FILE) {
            return (ByteFile) node.get(FILE.size());
        }
        throw arguments.wrong(0, "a file");
    }

    private static byte[] read(Run run, ByteFile file, int most) {
        return file.canRead() && most > 0 ? file.readLine(run, most) : new byte[0];
    }

    private static Object write(Run run, ByteFile file, byte[] bytes, Object result) {
        if (!file.canWrite()) {
            return Nil.VALUE;
        }
        file.write(run, bytes);
        return result;
    }
}
