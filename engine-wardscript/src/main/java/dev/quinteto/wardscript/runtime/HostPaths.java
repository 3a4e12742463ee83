package dev.quinteto.wardscript.runtime;

import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.host.HostElements;
import dev.quinteto.core.host.InlineCache;
import dev.quinteto.core.host.Members;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.limits.OutOfLine;
import dev.quinteto.core.source.Messages;
import dev.quinteto.core.vm.Language;
import dev.quinteto.core.vm.run.Run;
import java.nio.charset.StandardCharsets;
import java.util.Map;

/** The parts of operations that deal with the host. Inlined, each would use up much of what HotSpot inlines into a loop. */
final class HostPaths extends OutOfLine {
    private static final long serialVersionUID = 1L;

    private HostPaths() {}

    static Object fromString(Meter meter, String text) {
        meter.allocate(text.length());
        return Chain.STRING.of(meter, text.getBytes(StandardCharsets.UTF_8));
    }

    static Object toJava(Meter meter, Language language, Node node) {
        String text = node.hostText() == null ? NodesToJava.plainString(meter, node) : null;
        return text != null ? text : new NodesToJava(meter, language).convert(node);
    }

    static Object read(Run run, Member member, InlineCache site, Object owner) {
        return Members.read(run, site, Access.hostObject(owner, member));
    }

    static void write(Run run, Member member, InlineCache site, Object owner, Object value) {
        // A map is a node to a script, so it gains no members either.
        if (owner instanceof Map<?, ?> map && !HostElements.hasKey(run, site.language(), map, member.name())) {
            throw new ScriptError("the map has no entry {0} to store in", Messages.quote(member.name()));
        }
        Members.write(run, site, Access.hostObject(owner, member), value);
    }
}
