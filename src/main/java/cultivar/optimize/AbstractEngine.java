package cultivar.optimize;

import cultivar.input.BadInputException;
import cultivar.input.Names;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The rules of ask and tell, so that an engine need only propose and learn. */
public abstract class AbstractEngine<S> implements Engine<S> {
    public static final int MAX_POPULATION = 100_000;

    /** The most numbers that a generation may hold. */
    protected static final int MAX_NUMBERS = 20_000_000;

    private final Space<S> space;
    private List<S> asked = List.of();
    private List<Scored<S>> population = List.of();
    private long generation;

    /** Refuses a generation of so many members, with so many numbers each, if it is too large to hold. */
    protected AbstractEngine(Space<S> space, long members, long numbersEach) {
        if (members * numbersEach > MAX_NUMBERS) {
            throw new BadInputException(members + " members of " + numbersEach + " numbers each are more than "
                    + MAX_NUMBERS + " numbers; use a smaller population");
        }
        this.space = space;
    }

    /** Draws the next candidates: at least one. */
    protected abstract List<S> propose();

    /**
     * Learns from the candidates last proposed, and gives the new population in any order.
     *
     * @param scored the candidates in their order; every failure costs positive infinity
     */
    protected abstract List<Scored<S>> learn(List<Scored<S>> scored);

    @Override
    public final List<S> ask() {
        if (asked.isEmpty()) {
            asked = propose();
        }
        List<S> copies = new ArrayList<>(asked);
        copies.replaceAll(space::copy);
        return copies;
    }

    @Override
    public final void tell(double... costs) {
        if (asked.isEmpty()) {
            throw new IllegalStateException("ask for candidates before telling their costs");
        }
        if (costs.length != asked.size()) {
            throw new BadInputException(
                    "told " + Names.counted(costs.length, "cost") + " for " + Names.counted(asked.size(), "candidate"));
        }
        List<Scored<S>> scored = new ArrayList<>(costs.length);
        for (int i = 0; i < costs.length; i++) {
            scored.add(new Scored<>(asked.get(i), Costs.comparable(costs[i])));
        }
        population = learn(scored);
        asked = List.of();
        generation++;
    }

    @Override
    public final long generation() {
        return generation;
    }

    @Override
    public final List<Scored<S>> population() {
        return population.stream()
                .sorted(Comparator.comparingDouble(Scored::cost))
                .map(member -> new Scored<>(space.copy(member.solution()), member.cost()))
                .toList();
    }
}
