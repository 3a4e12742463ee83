package dev.quinteto.lsp;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.CompletionTriggerKind;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureHelpParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.jspecify.annotations.Nullable;

/** Keeps the editor's documents, publishes their diagnostics, and hands each request to the class that answers it. */
final class DocumentService implements TextDocumentService {
    private interface Query<T> {
        @Nullable
        T answer(Session session, ScriptFile file, int cursor);
    }

    private final Worker worker;
    private final Supplier<LanguageClient> editor;

    /** The versions of the open documents, by URI. */
    private final Map<String, Integer> versions = new HashMap<>();

    private final Set<String> unchecked = new HashSet<>();

    DocumentService(Worker worker, Supplier<LanguageClient> editor) {
        this.worker = worker;
        this.editor = editor;
    }

    @Override
    public void didOpen(DidOpenTextDocumentParams event) {
        TextDocumentItem document = event.getTextDocument();
        worker.notification(session -> {
            session.workspace().open(document.getUri(), document.getLanguageId(), document.getText());
            versions.put(document.getUri(), document.getVersion());
            checkSoon(document.getUri());
        });
    }

    @Override
    public void didChange(DidChangeTextDocumentParams event) {
        String uri = event.getTextDocument().getUri();
        worker.notification(session -> {
            event.getContentChanges().forEach(whole -> session.workspace().change(uri, whole.getText()));
            versions.replace(uri, event.getTextDocument().getVersion());
            checkSoon(uri);
        });
    }

    @Override
    public void didSave(DidSaveTextDocumentParams event) {
        checkAll();
    }

    @Override
    public void didClose(DidCloseTextDocumentParams event) {
        String uri = event.getTextDocument().getUri();
        worker.notification(session -> {
            session.workspace().close(uri);
            versions.remove(uri);
            editor.get().publishDiagnostics(new PublishDiagnosticsParams(uri, List.of()));
        });
    }

    /** For when a file has changed on which any script can depend: a description, or a script that imports another. */
    void checkAll() {
        worker.notification(session -> session.workspace().openUris().forEach(this::checkSoon));
    }

    /** Checks a document after the messages that are waiting now, so that a burst of edits is checked once. */
    private void checkSoon(String uri) {
        if (!unchecked.add(uri)) {
            return;
        }
        worker.notification(session -> {
            unchecked.remove(uri);
            ScriptFile file = session.workspace().document(uri);
            if (file != null) {
                List<Diagnostic> diagnostics = EditorDiagnostics.of(session.workspace(), file);
                editor.get().publishDiagnostics(new PublishDiagnosticsParams(uri, diagnostics, versions.get(uri)));
            }
        });
    }

    @Override
    public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(CompletionParams request) {
        boolean afterTrigger = request.getContext() != null
                && request.getContext().getTriggerKind() == CompletionTriggerKind.TriggerCharacter;
        return ask(
                request,
                (session, file, cursor) ->
                        Either.forLeft(Completions.at(session.workspace(), file, cursor, afterTrigger)));
    }

    @Override
    public CompletableFuture<Hover> hover(HoverParams request) {
        return ask(
                request,
                (session, file, cursor) -> Hovers.at(session.workspace(), file, cursor, session.takesMarkdown()));
    }

    @Override
    public CompletableFuture<SignatureHelp> signatureHelp(SignatureHelpParams request) {
        return ask(request, (session, file, cursor) -> SignatureHints.at(session.workspace(), file, cursor));
    }

    @Override
    public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>> definition(
            DefinitionParams request) {
        return ask(
                request,
                (session, file, cursor) -> Either.forLeft(References.definition(session.workspace(), file, cursor)));
    }

    @Override
    public CompletableFuture<List<? extends Location>> references(ReferenceParams request) {
        boolean withDeclaration =
                request.getContext() == null || request.getContext().isIncludeDeclaration();
        return ask(
                request, (session, file, cursor) -> References.all(session.workspace(), file, cursor, withDeclaration));
    }

    @Override
    public CompletableFuture<Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>> prepareRename(
            PrepareRenameParams request) {
        return ask(
                request,
                (session, file, cursor) -> Either3.forFirst(new Rename(session.workspace(), file, cursor).range()));
    }

    @Override
    public CompletableFuture<WorkspaceEdit> rename(RenameParams request) {
        return ask(
                request,
                (session, file, cursor) -> new WorkspaceEdit(
                        Map.of(file.uri, new Rename(session.workspace(), file, cursor).to(request.getNewName()))));
    }

    @Override
    public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
            DocumentSymbolParams request) {
        String uri = request.getTextDocument().getUri();
        return worker.request(session -> {
            ScriptFile file = session.workspace().document(uri);
            List<DocumentSymbol> outline = file == null ? List.of() : Outline.of(file);
            return session.takesSymbolTree()
                    ? outline.stream()
                            .map(Either::<SymbolInformation, DocumentSymbol>forRight)
                            .toList()
                    : Outline.flattened(uri, outline, null).stream()
                            .map(Either::<SymbolInformation, DocumentSymbol>forLeft)
                            .toList();
        });
    }

    /** The answer is null for a document that is not open, or is in none of our languages. */
    private <T> CompletableFuture<T> ask(TextDocumentPositionParams request, Query<T> query) {
        return worker.request(session -> {
            ScriptFile file =
                    session.workspace().document(request.getTextDocument().getUri());
            return file == null
                    ? null
                    : query.answer(session, file, file.lines().offset(request.getPosition()));
        });
    }
}
