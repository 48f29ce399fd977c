package cultivar.breeding;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/** The rounds of the polls that have been held in a sketchbook. */
public final class Rounds {
    /** No generation is so large with its parents, but a page of opened files can be. */
    private static final int MOST_PICTURES = 128;

    private final Sketchbook book;
    private final NavigableMap<Integer, Entry.RoundOpened> opened = new TreeMap<>();
    private final Map<Integer, Map<String, Ballot>> ballots = new HashMap<>();
    private final Map<Integer, List<Integer>> parents = new HashMap<>();

    /** A lost round's id is not given out again, or a new round would come with its ballots. */
    private int last;

    Rounds(Sketchbook book) {
        this.book = book;
    }

    public Optional<Round> find(int id) {
        return Optional.ofNullable(opened.get(id)).map(this::round);
    }

    /** The round on the open page that was never closed, if there is one. */
    public Optional<Round> unfinished() {
        return opened.descendingMap().values().stream()
                .filter(round -> round.page() == book.page().id())
                .findFirst()
                .map(this::round)
                .filter(round -> !round.isClosed());
    }

    /** Takes up the open page's unfinished round, or else opens one on the pictures that may be picked there. */
    public Round open() {
        return unfinished().orElseGet(() -> {
            List<Integer> eligible =
                    book.eligible().stream().distinct().limit(MOST_PICTURES).toList();
            Entry.RoundOpened round = new Entry.RoundOpened(
                    last + 1,
                    book.page().id(),
                    eligible,
                    Math.min(book.settings().parents(), eligible.size()));
            book.add(round);
            return round(round);
        });
    }

    /** The latest rounds in which anyone voted, oldest first. */
    List<Round> withVotes(int most) {
        return opened.descendingMap().values().stream()
                .map(this::round)
                .filter(round -> !round.cast().isEmpty())
                .limit(most)
                .sorted(Comparator.comparingInt(Round::id))
                .toList();
    }

    /** Takes note of an entry, if it is of a poll. */
    void apply(Entry entry) {
        if (entry instanceof Entry.RoundOpened round) {
            last = Math.max(last, round.round());
            opened.put(round.round(), round);
        } else if (entry instanceof Ballot ballot) {
            last = Math.max(last, ballot.round());
            ballots.computeIfAbsent(ballot.round(), first -> new LinkedHashMap<>())
                    .put(ballot.voter(), ballot);
        } else if (entry instanceof Entry.RoundClosed closed) {
            last = Math.max(last, closed.round());
            parents.put(closed.round(), closed.parents());
        }
    }

    private Round round(Entry.RoundOpened round) {
        Map<String, Ballot> latest = ballots.getOrDefault(round.round(), Map.of());
        Map<Integer, Integer> votes = new HashMap<>();
        latest.values().forEach(ballot -> ballot.picks().forEach(pick -> votes.merge(pick, 1, Integer::sum)));
        List<Round.Candidate> candidates = book.pictures(round.pictures()).stream()
                .map(picture -> new Round.Candidate(picture, book.title(picture), votes.getOrDefault(picture.id(), 0)))
                .toList();
        return new Round(
                round.round(),
                round.page(),
                round.most(),
                candidates,
                latest,
                parents.getOrDefault(round.round(), List.of()));
    }
}
