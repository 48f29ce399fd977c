package cultivar.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.DoubleConsumer;

/** A percentage on standard error, shown only on a terminal and rubbed out at the end. */
final class Progress implements DoubleConsumer, AutoCloseable {
    private final PrintWriter err;
    private final boolean shown = isTerminal();
    private int percent = -1;

    Progress(PrintWriter err) {
        this.err = err;
    }

    @Override
    public synchronized void accept(double share) {
        int now = (int) (100 * share);
        if (shown && now != percent) {
            percent = now;
            err.print("\r" + now + "%");
            err.flush();
        }
    }

    @Override
    public synchronized void close() {
        if (percent >= 0) {
            err.print("\r    \r");
            err.flush();
        }
    }

    /** Java tells only of standard input and output. Where the system names standard error's device, that is asked. */
    @SuppressWarnings("SystemConsoleNull") // It is null without a terminal on Java 17, and again from 25.
    private static boolean isTerminal() {
        try {
            return Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString().matches("/dev/(pts/|tty).*");
        } catch (IOException | UnsupportedOperationException notLinux) {
            return System.console() != null;
        }
    }
}
