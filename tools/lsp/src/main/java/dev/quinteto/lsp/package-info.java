/**
 * The language server, and the check of scripts against a host's description. It knows a language only through the
 * core's {@code SymbolSink} and a file of built-ins, and never runs a script.
 *
 * <p>{@link dev.quinteto.lsp.Server} speaks the protocol. A {@code Workspace} gives each text as a {@code ScriptFile},
 * whose {@code SymbolIndex} a {@code Navigator} searches; each request has a class of its own on top of those.
 */
package dev.quinteto.lsp;
