import org.jspecify.annotations.NullMarked;

/** What the five engines share. None of it is for hosts. */
@NullMarked
@SuppressWarnings("module") // The engines are built after this module.
module dev.quinteto.core {
    requires transitive dev.quinteto;
    // The jar has its own copy of ASM, and SLF4J is used only if the host has it.
    requires static org.objectweb.asm;
    requires static org.slf4j;
    requires static org.jspecify;

    exports dev.quinteto.core.engine to
            dev.quinteto.heza,
            dev.quinteto.hasya,
            dev.quinteto.enderlang,
            dev.quinteto.wardscript,
            dev.quinteto.devanix,
            dev.quinteto.harness,
            dev.quinteto.lsp,
            dev.quinteto.debug;
    exports dev.quinteto.core.host to
            dev.quinteto.heza,
            dev.quinteto.hasya,
            dev.quinteto.enderlang,
            dev.quinteto.wardscript,
            dev.quinteto.devanix,
            dev.quinteto.harness,
            dev.quinteto.lsp,
            dev.quinteto.debug;
    exports dev.quinteto.core.host.container to
            dev.quinteto.hasya,
            dev.quinteto.wardscript;
    exports dev.quinteto.core.host.describe to
            dev.quinteto.harness,
            dev.quinteto.lsp,
            dev.quinteto.debug;
    exports dev.quinteto.core.library to
            dev.quinteto.heza,
            dev.quinteto.hasya,
            dev.quinteto.enderlang,
            dev.quinteto.wardscript,
            dev.quinteto.devanix,
            dev.quinteto.harness,
            dev.quinteto.lsp;
    exports dev.quinteto.core.ir to
            dev.quinteto.heza,
            dev.quinteto.hasya,
            dev.quinteto.enderlang,
            dev.quinteto.wardscript,
            dev.quinteto.devanix,
            dev.quinteto.harness,
            dev.quinteto.debug;
    exports dev.quinteto.core.number to
            dev.quinteto.heza,
            dev.quinteto.hasya,
            dev.quinteto.enderlang,
            dev.quinteto.wardscript,
            dev.quinteto.devanix,
            dev.quinteto.harness;
    exports dev.quinteto.core.source to
            dev.quinteto.heza,
            dev.quinteto.hasya,
            dev.quinteto.enderlang,
            dev.quinteto.wardscript,
            dev.quinteto.devanix,
            dev.quinteto.harness,
            dev.quinteto.cli,
            dev.quinteto.lsp,
            dev.quinteto.debug;
    exports dev.quinteto.core.symbols to
            dev.quinteto.heza,
            dev.quinteto.hasya,
            dev.quinteto.enderlang,
            dev.quinteto.wardscript,
            dev.quinteto.devanix,
            dev.quinteto.harness,
            dev.quinteto.lsp;
    exports dev.quinteto.core.syntax to
            dev.quinteto.heza,
            dev.quinteto.hasya,
            dev.quinteto.enderlang,
            dev.quinteto.wardscript,
            dev.quinteto.devanix,
            dev.quinteto.harness;
    exports dev.quinteto.core.text to
            dev.quinteto.heza,
            dev.quinteto.hasya,
            dev.quinteto.enderlang,
            dev.quinteto.wardscript,
            dev.quinteto.devanix,
            dev.quinteto.harness,
            dev.quinteto.debug;
    exports dev.quinteto.core.error to
            dev.quinteto.heza,
            dev.quinteto.hasya,
            dev.quinteto.enderlang,
            dev.quinteto.wardscript,
            dev.quinteto.devanix,
            dev.quinteto.harness,
            dev.quinteto.cli,
            dev.quinteto.debug;
    exports dev.quinteto.core.limits to
            dev.quinteto.heza,
            dev.quinteto.hasya,
            dev.quinteto.enderlang,
            dev.quinteto.wardscript,
            dev.quinteto.devanix,
            dev.quinteto.harness,
            dev.quinteto.debug;
    exports dev.quinteto.core.value to
            dev.quinteto.heza,
            dev.quinteto.hasya,
            dev.quinteto.enderlang,
            dev.quinteto.wardscript,
            dev.quinteto.devanix,
            dev.quinteto.harness,
            dev.quinteto.debug;
    exports dev.quinteto.core.vm to
            dev.quinteto.heza,
            dev.quinteto.hasya,
            dev.quinteto.enderlang,
            dev.quinteto.wardscript,
            dev.quinteto.devanix,
            dev.quinteto.harness,
            dev.quinteto.lsp,
            dev.quinteto.debug;
    exports dev.quinteto.core.vm.instrument to
            dev.quinteto.heza,
            dev.quinteto.hasya,
            dev.quinteto.enderlang,
            dev.quinteto.wardscript,
            dev.quinteto.devanix,
            dev.quinteto.harness,
            dev.quinteto.debug;
    exports dev.quinteto.core.vm.interpreter to
            dev.quinteto.heza,
            dev.quinteto.hasya,
            dev.quinteto.enderlang,
            dev.quinteto.wardscript,
            dev.quinteto.devanix,
            dev.quinteto.harness,
            dev.quinteto.debug;
    exports dev.quinteto.core.vm.io to
            dev.quinteto.heza,
            dev.quinteto.hasya,
            dev.quinteto.enderlang,
            dev.quinteto.wardscript,
            dev.quinteto.devanix,
            dev.quinteto.harness,
            dev.quinteto.lsp;
    exports dev.quinteto.core.vm.link to
            dev.quinteto.heza,
            dev.quinteto.hasya,
            dev.quinteto.enderlang,
            dev.quinteto.wardscript,
            dev.quinteto.devanix,
            dev.quinteto.harness,
            dev.quinteto.lsp,
            dev.quinteto.debug;
    exports dev.quinteto.core.vm.memory to
            dev.quinteto.heza,
            dev.quinteto.hasya,
            dev.quinteto.enderlang,
            dev.quinteto.wardscript,
            dev.quinteto.devanix,
            dev.quinteto.harness;
    exports dev.quinteto.core.vm.run to
            dev.quinteto.heza,
            dev.quinteto.hasya,
            dev.quinteto.enderlang,
            dev.quinteto.wardscript,
            dev.quinteto.devanix,
            dev.quinteto.harness,
            dev.quinteto.lsp,
            dev.quinteto.debug;
    exports dev.quinteto.core.vm.scope to
            dev.quinteto.heza,
            dev.quinteto.hasya,
            dev.quinteto.enderlang,
            dev.quinteto.wardscript,
            dev.quinteto.devanix,
            dev.quinteto.harness,
            dev.quinteto.lsp,
            dev.quinteto.debug;
    exports dev.quinteto.core.vm.settings to
            dev.quinteto.heza,
            dev.quinteto.hasya,
            dev.quinteto.enderlang,
            dev.quinteto.wardscript,
            dev.quinteto.devanix,
            dev.quinteto.harness,
            dev.quinteto.debug;
    exports dev.quinteto.core.typed to
            dev.quinteto.enderlang,
            dev.quinteto.devanix,
            dev.quinteto.harness,
            dev.quinteto.lsp,
            dev.quinteto.debug;
}
