package cultivar.optimize.ga;

import cultivar.input.Require;
import cultivar.optimize.AbstractEngine;
import cultivar.optimize.Space;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.random.RandomGenerator;

/** Which of the parents and their children make up the next population. */
public abstract class Replacement {
    public static final int MAX_LIFETIME = 100;

    Replacement() {}

    /** Every child enters. If there are fewer children than places, the fittest parents keep the rest. */
    public static Replacement full() {
        return new Replacement() {
            @Override
            <G, S> List<Member<G, S>> next(Meeting<G, S> meeting) {
                List<Member<G, S>> next = new ArrayList<>(meeting.children);
                int spare = meeting.parents.size() - next.size();
                if (spare > 0) {
                    next.addAll(meeting.fittest(meeting.parents, spare));
                }
                return next;
            }
        };
    }

    /** The fittest of parents and children together. A child wins a tie. */
    public static Replacement elitist() {
        return new Replacement() {
            @Override
            <G, S> List<Member<G, S>> next(Meeting<G, S> meeting) {
                return meeting.fittest(meeting.everyone(), meeting.parents.size());
            }
        };
    }

    /**
     * As {@link #elitist}, but a twin of a fitter member ranks last, so that the best cannot fill the population.
     * Permutations are twins if they make the same ring, read from any item and in either direction, as tours do.
     */
    public static Replacement distinct() {
        return new Replacement() {
            @Override
            <G, S> List<Member<G, S>> next(Meeting<G, S> meeting) {
                List<Member<G, S>> everyone = meeting.everyone();
                List<Member<G, S>> next = new ArrayList<>();
                List<Member<G, S>> twins = new ArrayList<>();
                Set<Object> seen = new HashSet<>();
                for (Member<G, S> member : meeting.fittest(everyone, everyone.size())) {
                    boolean novel = Double.isFinite(member.cost()) && seen.add(member.identity());
                    (novel ? next : twins).add(member);
                }
                next.addAll(twins);
                return next.subList(0, meeting.parents.size());
            }
        };
    }

    /** Each child in turn replaces the member most like it among so many drawn at random, which preserves variety. */
    public static Replacement crowding(int factor) {
        Require.between("the crowding factor", factor, 1, AbstractEngine.MAX_POPULATION);
        return new Replacement() {
            @Override
            <G, S> List<Member<G, S>> next(Meeting<G, S> meeting) {
                List<Member<G, S>> next = new ArrayList<>(meeting.parents);
                for (Member<G, S> child : meeting.children) {
                    int nearest = 0;
                    double least = Double.POSITIVE_INFINITY;
                    for (int i = 0; i < factor; i++) {
                        int drawn = meeting.random.nextInt(next.size());
                        double distance = meeting.space.distance(
                                child.scored.solution(), next.get(drawn).scored.solution());
                        if (distance < least) {
                            least = distance;
                            nearest = drawn;
                        }
                    }
                    next.set(nearest, child);
                }
                return next;
            }
        };
    }

    /** Each child in turn replaces a member drawn at random. */
    public static Replacement random() {
        return crowding(1);
    }

    /**
     * Every child enters, and breeds for as many whole generations as it is allotted at birth. The population's size
     * varies, up to {@code longest} generations of offspring.
     */
    public static Replacement byLifetime(Lifetime rule, int shortest, int longest) {
        Require.between("the shortest lifetime", shortest, 1, MAX_LIFETIME);
        Require.between("the longest lifetime", longest, shortest, MAX_LIFETIME);
        return new Replacement() {
            @Override
            <G, S> List<Member<G, S>> next(Meeting<G, S> meeting) {
                List<Member<G, S>> next = meeting.everyone();
                List<Member<G, S>> sound = Fitness.eligible(next);
                double[] fitness = meeting.fitness.of(sound, meeting.space);
                DoubleSummaryStatistics all = Arrays.stream(fitness).summaryStatistics();
                for (int i = 0; i < fitness.length; i++) {
                    if (sound.get(i).life.isEmpty()) {
                        sound.get(i).life =
                                OptionalDouble.of(shortest + (longest - shortest) * rule.share(fitness[i], all));
                    }
                }
                for (Member<G, S> parent : meeting.parents) {
                    parent.life = OptionalDouble.of(parent.life.orElse(shortest) - 1);
                }
                next.removeIf(member -> member.life.orElse(shortest) < 1);
                return next;
            }

            @Override
            int generationsAlive() {
                return longest;
            }
        };
    }

    abstract <G, S> List<Member<G, S>> next(Meeting<G, S> meeting);

    /** The population is never more than so many times its first size. */
    int generationsAlive() {
        return 1;
    }

    /** Two generations, and what it takes to judge between them. */
    record Meeting<G, S>(
            List<Member<G, S>> parents,
            List<Member<G, S>> children,
            Fitness fitness,
            Space<S> space,
            RandomGenerator random) {
        List<Member<G, S>> everyone() {
            List<Member<G, S>> everyone = new ArrayList<>(children);
            everyone.addAll(parents);
            return everyone;
        }

        List<Member<G, S>> fittest(List<Member<G, S>> members, int count) {
            return fitness.sorted(members, space).subList(0, count);
        }
    }
}
