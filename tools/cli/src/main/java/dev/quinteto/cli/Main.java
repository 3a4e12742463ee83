package dev.quinteto.cli;

import java.io.IOException;
import java.util.List;

/** Starts the command line. Nothing on the way to {@code run FILE} uses a lambda, picocli or JLine: all start slowly. */
public final class Main extends Thread {
    /** Recursion through built-ins takes Java stack. Only the part that is used takes memory. */
    private static final long STACK_BYTES = 512L << 20;

    private final List<String> arguments;

    private Main(List<String> arguments) {
        super(null, null, "quinteto", STACK_BYTES);
        this.arguments = arguments;
    }

    public static void main(String[] arguments) {
        new Main(Arguments.repair(arguments)).start();
    }

    @Override
    public void run() {
        System.exit(execute(arguments, Streams.ofProcess()));
    }

    /** Does all that the arguments ask, reports what goes wrong, and gives the exit code. */
    static int execute(List<String> arguments, Streams streams) {
        Reporter reporter = new Reporter(streams);
        try {
            int code = command(arguments, streams).execute(streams);
            streams.output().flush();
            return code;
        } catch (Refusal refusal) {
            return reporter.report(refusal);
        } catch (IOException e) {
            return reporter.report(e);
        } catch (OutOfMemoryError e) {
            return reporter.report(new Refusal(ExitCode.FAILURE, "out of memory; give java more with -Xmx"));
        } catch (RuntimeException | Error bug) {
            String detail = bug.getMessage();
            return reporter.report(
                    detail == null
                            ? new Refusal(ExitCode.FAILURE, "internal error")
                            : new Refusal(ExitCode.FAILURE, "internal error: {0}", detail));
        }
    }

    private static Command command(List<String> arguments, Streams streams) throws Refusal {
        if (arguments.size() > 1
                && arguments.get(0).equals("run")
                && !arguments.get(1).startsWith("-")) {
            return new RunCommand(arguments.subList(1, arguments.size()));
        }
        if (!arguments.isEmpty() && !arguments.get(0).startsWith("-") && Arguments.looksLikePath(arguments.get(0))) {
            return new RunCommand(arguments);
        }
        return Commands.parse(arguments, streams);
    }
}
