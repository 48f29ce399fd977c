package cultivar.poll;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.CompletableFuture;

/** Where a poll posts its standing, for other threads to read or to wait on. */
final class Board {
    private final List<CompletableFuture<Standing>> waiting = new ArrayList<>();
    private volatile Standing standing;

    Board(Standing first) {
        standing = first;
    }

    Standing standing() {
        return standing;
    }

    /** Once a poll has ended, it stays so. */
    synchronized void post(Standing next) {
        if (standing.phase() == Standing.Phase.ENDED) {
            return;
        }
        boolean news = next.version() != standing.version();
        standing = next;
        if (news) {
            waiting.forEach(waiter -> waiter.complete(next));
            waiting.clear();
        }
    }

    synchronized void end() {
        post(new Standing(
                standing.version() + 1,
                Standing.Phase.ENDED,
                Optional.empty(),
                standing.timer(),
                OptionalLong.empty(),
                Optional.empty()));
    }

    /** Completes when the version is another than this. Whoever tires of waiting completes it themselves. */
    synchronized CompletableFuture<Standing> after(int version) {
        if (standing.version() != version || standing.phase() == Standing.Phase.ENDED) {
            return CompletableFuture.completedFuture(standing);
        }
        CompletableFuture<Standing> waiter = new CompletableFuture<>();
        waiting.removeIf(CompletableFuture::isDone);
        waiting.add(waiter);
        return waiter;
    }
}
