package dev.quinteto.lsp;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolCapabilities;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverCapabilities;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureHelpParams;
import org.eclipse.lsp4j.SignatureInformation;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Tuple;
import org.eclipse.lsp4j.jsonrpc.services.JsonNotification;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;

/** A client of the server, over pipes. In a text, {@code ¦} marks the cursor. */
final class Editor implements AutoCloseable {
    static final String CURSOR = "¦";

    final LanguageServer server;
    final CompletableFuture<Integer> exitCode;
    private final Path folder;
    private final OutputStream toServer;
    private final BlockingQueue<PublishDiagnosticsParams> published = new LinkedBlockingQueue<>();
    private final Set<String> openUris = new HashSet<>();
    private TextDocumentIdentifier document;
    private Position cursor;
    private String text;
    private int version;

    Editor(Path folder) throws Exception {
        this(folder, "en");
    }

    Editor(Path folder, String locale) throws Exception {
        this.folder = folder;
        Pipe up = Pipe.open();
        Pipe down = Pipe.open();
        toServer = Channels.newOutputStream(up.sink());
        exitCode = CompletableFuture.supplyAsync(
                () -> {
                    try (OutputStream output = Channels.newOutputStream(down.sink());
                            InputStream input = Channels.newInputStream(up.source())) {
                        return Server.serve(input, output, Locale.ENGLISH);
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                },
                Worker.daemon("server"));
        Launcher<LanguageServer> launcher = Launcher.createLauncher(
                new Listener(),
                LanguageServer.class,
                Channels.newInputStream(down.source()),
                toServer,
                Worker.daemon("editor"),
                null);
        var unused = launcher.startListening();
        server = launcher.getRemoteProxy();
        TextDocumentClientCapabilities documents = new TextDocumentClientCapabilities();
        documents.setDocumentSymbol(new DocumentSymbolCapabilities(null, null, true));
        documents.setHover(new HoverCapabilities(List.of(MarkupKind.MARKDOWN), false));
        InitializeParams start = new InitializeParams();
        start.setCapabilities(new ClientCapabilities(null, documents, null));
        start.setLocale(locale);
        start.setWorkspaceFolders(List.of(new WorkspaceFolder(folder.toUri().toString(), "scripts")));
        await(server.initialize(start));
    }

    public final class Listener {
        @JsonNotification("textDocument/publishDiagnostics")
        public void publish(PublishDiagnosticsParams diagnostics) {
            published.add(diagnostics);
        }
    }

    static <T> T await(CompletableFuture<T> answer) throws Exception {
        return answer.get(2, TimeUnit.MINUTES);
    }

    /** Opens a file of the folder without saving it, or changes its text. */
    Editor type(String fileName, String markedText) {
        return type(folder.resolve(fileName).toUri().toString(), "plaintext", markedText);
    }

    Editor type(String uri, String languageId, String markedText) {
        text = markedText.replace(CURSOR, "");
        String[] lines =
                markedText.substring(0, Math.max(0, markedText.indexOf(CURSOR))).split("\r\n|\r|\n", -1);
        cursor = new Position(lines.length - 1, lines[lines.length - 1].length());
        document = new TextDocumentIdentifier(uri);
        if (openUris.add(uri)) {
            documents().didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(uri, languageId, ++version, text)));
        } else {
            documents()
                    .didChange(new DidChangeTextDocumentParams(
                            new VersionedTextDocumentIdentifier(uri, ++version),
                            List.of(new TextDocumentContentChangeEvent(text))));
        }
        return this;
    }

    Editor at(int line, int character) {
        cursor = new Position(line, character);
        return this;
    }

    TextDocumentService documents() {
        return server.getTextDocumentService();
    }

    TextDocumentIdentifier document() {
        return document;
    }

    /** The next diagnostics of the latest text, each as "line:start-end message". */
    List<String> diagnostics() throws InterruptedException {
        while (true) {
            PublishDiagnosticsParams next = requireNonNull(published.poll(2, TimeUnit.MINUTES), "no diagnostics came");
            if (next.getUri().equals(document.getUri())
                    && (next.getVersion() == null || next.getVersion() == version)) {
                return next.getDiagnostics().stream()
                        .map(found -> show(found.getRange()) + " "
                                + found.getMessage().getLeft())
                        .toList();
            }
        }
    }

    static String show(Range range) {
        return range.getStart().getLine() + ":" + range.getStart().getCharacter() + "-"
                + range.getEnd().getCharacter();
    }

    private String show(Location location) {
        String name = folder.relativize(Path.of(URI.create(location.getUri())))
                .toString()
                .replace('\\', '/');
        return (location.getUri().equals(document.getUri()) ? "" : name + " ") + show(location.getRange());
    }

    List<CompletionItem> items() throws Exception {
        return await(documents().completion(new CompletionParams(document, cursor)))
                .getLeft();
    }

    List<String> completions() throws Exception {
        return items().stream().map(CompletionItem::getLabel).toList();
    }

    String hover() throws Exception {
        Hover hover = await(documents().hover(new HoverParams(document, cursor)));
        return hover == null ? null : hover.getContents().getRight().getValue().strip();
    }

    /** The active signature, with its active parameter in angle brackets. */
    String signature() throws Exception {
        SignatureHelp help = await(documents().signatureHelp(new SignatureHelpParams(document, cursor)));
        if (help == null) {
            return null;
        }
        SignatureInformation active = help.getSignatures().get(help.getActiveSignature());
        Tuple.Two<Integer, Integer> span =
                active.getParameters().get(help.getActiveParameter()).getLabel().getRight();
        return new StringBuilder(active.getLabel())
                .insert(span.getSecond(), ">")
                .insert(span.getFirst(), "<")
                .toString();
    }

    List<String> definition() throws Exception {
        Either<List<? extends Location>, List<? extends LocationLink>> found =
                await(documents().definition(new DefinitionParams(document, cursor)));
        return found.isLeft() ? found.getLeft().stream().map(this::show).toList() : List.of();
    }

    List<String> references() throws Exception {
        return await(documents().references(new ReferenceParams(document, cursor, new ReferenceContext(true)))).stream()
                .map(this::show)
                .toList();
    }

    /** The text after a rename, or else the reason for the refusal. */
    String rename(String newName) throws Exception {
        try {
            return applied(
                    text,
                    await(documents().rename(new RenameParams(document, cursor, newName)))
                            .getChanges()
                            .get(document.getUri()));
        } catch (ExecutionException refused) {
            return ((ResponseErrorException) refused.getCause())
                    .getResponseError()
                    .getMessage();
        }
    }

    /** Applies edits that come in text order, each within one line. */
    static String applied(String text, List<TextEdit> edits) {
        String[] lines = text.split("(?<=\n)|(?<=\r)(?!\n)", -1);
        for (int i = edits.size() - 1; i >= 0; i--) {
            Range range = edits.get(i).getRange();
            int line = range.getStart().getLine();
            lines[line] = new StringBuilder(lines[line])
                    .replace(
                            range.getStart().getCharacter(),
                            range.getEnd().getCharacter(),
                            edits.get(i).getNewText())
                    .toString();
        }
        return String.join("", lines);
    }

    /** Gives "f[a b] x". */
    String outline() throws Exception {
        return show(await(documents().documentSymbol(new DocumentSymbolParams(document))).stream()
                .map(Either::getRight)
                .toList());
    }

    private static String show(List<DocumentSymbol> symbols) {
        return symbols.stream()
                .map(symbol -> symbol.getName()
                        + (symbol.getChildren().isEmpty() ? "" : "[" + show(symbol.getChildren()) + "]"))
                .collect(Collectors.joining(" "));
    }

    @Override
    public void close() throws IOException {
        toServer.close();
        exitCode.join();
    }
}
