package cultivar.poll;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.CompletableFuture;

/** Where a poll posts its standing, for other threads to read or to wait on. */
final class Board {
    private final Set<CompletableFuture<Standing>> waiting = new HashSet<>();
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
            List.copyOf(waiting).forEach(waiter -> waiter.complete(next));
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
        waiting.add(waiter);
        var unused = waiter.whenComplete((news, failure) -> forget(waiter));
        return waiter;
    }

    private synchronized void forget(CompletableFuture<Standing> waiter) {
        waiting.remove(waiter);
    }
}
