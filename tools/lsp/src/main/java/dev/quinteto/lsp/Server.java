package dev.quinteto.lsp;

import static java.util.Objects.requireNonNull;

import dev.quinteto.core.host.describe.HostDescription;
import dev.quinteto.harness.Languages;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesRegistrationOptions;
import org.eclipse.lsp4j.FileSystemWatcher;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.SignatureHelpOptions;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.jspecify.annotations.Nullable;

/** The language server of all five languages, for one editor. */
public final class Server implements LanguageServer {
    private static final String WATCH_FILES = "workspace/didChangeWatchedFiles";

    private final Locale fallbackLocale;
    private final Worker worker = new Worker();
    private final DocumentService documents = new DocumentService(worker, this::editor);
    private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
    private volatile @Nullable LanguageClient editor;

    private Server(Locale fallbackLocale) {
        this.fallbackLocale = fallbackLocale;
    }

    /**
     * Serves an editor until it sends {@code exit} or closes the input.
     *
     * @param locale the language of messages, if the editor does not tell its own
     * @return the exit code that the protocol asks for: 0 if the editor has sent {@code shutdown} first, else 1
     */
    public static int serve(InputStream input, OutputStream output, Locale locale) {
        Server server = new Server(locale);
        ExecutorService reader = Worker.daemon("quinteto-lsp-input");
        Launcher<LanguageClient> launcher = LSPLauncher.createServerLauncher(server, input, output, reader, null);
        server.editor = launcher.getRemoteProxy();
        Future<Void> listening = launcher.startListening();
        // The reader has one thread, so this runs when the input has ended.
        reader.execute(server::exit);
        boolean isOrderly = server.ended.join();
        listening.cancel(true);
        reader.shutdownNow();
        return isOrderly ? 0 : 1;
    }

    private LanguageClient editor() {
        return requireNonNull(editor);
    }

    @Override
    public CompletableFuture<InitializeResult> initialize(InitializeParams request) {
        return worker.submit(() -> {
            worker.begin(Session.of(request, fallbackLocale));
            return new InitializeResult(capabilities(), new ServerInfo("Quinteto", new Languages().version()));
        });
    }

    private static ServerCapabilities capabilities() {
        TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
        sync.setOpenClose(true);
        sync.setChange(TextDocumentSyncKind.Full);
        sync.setSave(true);
        ServerCapabilities capabilities = new ServerCapabilities();
        capabilities.setTextDocumentSync(sync);
        capabilities.setCompletionProvider(new CompletionOptions(false, List.of(".", ":")));
        capabilities.setHoverProvider(true);
        capabilities.setSignatureHelpProvider(new SignatureHelpOptions(List.of("(", ",")));
        capabilities.setDefinitionProvider(true);
        capabilities.setReferencesProvider(true);
        capabilities.setRenameProvider(new RenameOptions(true));
        capabilities.setDocumentSymbolProvider(true);
        return capabilities;
    }

    @Override
    @SuppressWarnings(
            "FutureReturnValueIgnored") // An editor that declines only delays diagnostics until the next edit.
    public void initialized(InitializedParams event) {
        worker.notification(session -> {
            if (session.watchesFiles()) {
                FileSystemWatcher descriptions =
                        new FileSystemWatcher(Either.forLeft("**/" + HostDescription.FILE_NAME));
                Registration watch = new Registration(
                        WATCH_FILES, WATCH_FILES, new DidChangeWatchedFilesRegistrationOptions(List.of(descriptions)));
                editor().registerCapability(new RegistrationParams(List.of(watch)));
            }
        });
    }

    @Override
    public void setTrace(SetTraceParams level) {
        // The server keeps no trace, and LSP4J would log an error for a notification that is not handled.
    }

    @Override
    public CompletableFuture<Object> shutdown() {
        return worker.request(session -> {
            worker.shutDown();
            return null;
        });
    }

    @Override
    public void exit() {
        worker.finish(ended::complete);
    }

    @Override
    public TextDocumentService getTextDocumentService() {
        return documents;
    }

    @Override
    public WorkspaceService getWorkspaceService() {
        return new WorkspaceService() {
            @Override
            public void didChangeConfiguration(DidChangeConfigurationParams event) {
                // The server has no settings.
            }

            @Override
            public void didChangeWatchedFiles(DidChangeWatchedFilesParams event) {
                documents.checkAll();
            }
        };
    }
}
