package dev.quinteto.lsp;

import dev.quinteto.core.source.Translator;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.DidChangeWatchedFilesCapabilities;
import org.eclipse.lsp4j.DocumentSymbolCapabilities;
import org.eclipse.lsp4j.HoverCapabilities;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.WorkspaceFolder;

/**
 * What holds from {@code initialize} on: the workspace, and what the editor can show.
 *
 * @param takesMarkdown whether a hover may be in Markdown
 * @param takesSymbolTree whether an outline may be nested
 * @param watchesFiles whether the editor can be asked to report changes of files
 */
record Session(Workspace workspace, boolean takesMarkdown, boolean takesSymbolTree, boolean watchesFiles) {
    /** @param fallback the locale for an editor that does not tell its own */
    static Session of(InitializeParams request, Locale fallback) {
        Locale locale = request.getLocale() == null ? null : Translator.localeNamed(request.getLocale());
        Optional<ClientCapabilities> editor = Optional.ofNullable(request.getCapabilities());
        Optional<TextDocumentClientCapabilities> documents = editor.map(ClientCapabilities::getTextDocument);
        return new Session(
                new Workspace(locale != null ? locale : fallback, roots(request)),
                documents
                        .map(TextDocumentClientCapabilities::getHover)
                        .map(HoverCapabilities::getContentFormat)
                        .orElse(List.of())
                        .contains(MarkupKind.MARKDOWN),
                documents
                        .map(TextDocumentClientCapabilities::getDocumentSymbol)
                        .map(DocumentSymbolCapabilities::getHierarchicalDocumentSymbolSupport)
                        .orElse(false),
                editor.map(ClientCapabilities::getWorkspace)
                        .map(WorkspaceClientCapabilities::getDidChangeWatchedFiles)
                        .map(DidChangeWatchedFilesCapabilities::getDynamicRegistration)
                        .orElse(false));
    }

    @SuppressWarnings("deprecation") // Editors that know no workspace folders send only a root.
    private static List<Path> roots(InitializeParams request) {
        Stream<String> uris = request.getWorkspaceFolders() != null
                ? request.getWorkspaceFolders().stream().map(WorkspaceFolder::getUri)
                : Stream.ofNullable(request.getRootUri());
        return uris.map(Workspace::pathOf).filter(Objects::nonNull).toList();
    }
}
