package cultivar.breeding;

import cultivar.genome.Dice;
import cultivar.genome.Genome;
import cultivar.genome.Look;
import cultivar.genome.Recolouring;
import cultivar.input.BadInputException;
import cultivar.render.Workers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Draws first generations and breeds later ones. The same dice give the same genomes at any number of threads. */
public final class Breeder {
    private final Workers workers;
    private final Settings settings;
    private final Dice dice;

    public Breeder(Workers workers, Settings settings, Dice dice) {
        this.workers = workers;
        this.settings = settings;
        this.dice = dice;
    }

    /** A generation of unrelated pictures. */
    public List<Genome> firstGeneration() {
        Supplier<Look> looks = settings.look().dealt(dice);
        Supplier<Genome> draw = () -> looks.get().draw(dice);
        return settings.screening()
                ? new Screen(workers, List.of()).choose(settings.places(), draw, Aim.SOUND)
                : Stream.generate(draw).limit(settings.places()).toList();
    }

    /**
     * A family for each parent. They share all the generation's places, and the first parents get any left over.
     *
     * @param passedOver pictures that the children should not resemble
     */
    public List<List<Genome>> families(List<Genome> parents, List<Genome> passedOver) {
        Screen screen = new Screen(workers, settings.screening() ? passedOver : List.of());
        List<List<Genome>> families = new ArrayList<>();
        for (int i = 0; i < parents.size(); i++) {
            int places = (settings.places() + parents.size() - 1 - i) / parents.size();
            families.add(family(parents.get(i), mateOf(i, parents), places, screen));
        }
        return families;
    }

    /** In a cross, each parent's mate is the next. */
    static <T> T mateOf(int index, List<T> parents) {
        return parents.get((index + 1) % parents.size());
    }

    /** Children are screened in their parent's colours, so that Change measures form alone. */
    private List<Genome> family(Genome parent, Genome mate, int places, Screen screen) {
        Way way = settings.way();
        Supplier<Genome> draw =
                withinLimits(way.children(parent, mate, settings.look().pool(), dice));
        List<Genome> children = settings.screening() && way != Way.RECOLOUR
                ? screen.choose(places, draw, aim(new Probe(parent)))
                : Stream.generate(draw).limit(places).toList();
        return settings.keepColours() || !way.isStructural()
                ? children
                : children.stream()
                        .map(child -> Recolouring.drift(
                                child, settings.change(), settings.look().palette(), dice))
                        .toList();
    }

    private Aim aim(Probe parent) {
        return settings.way().isStructural() ? Aim.childOf(parent, settings.change()) : Aim.soundAs(parent);
    }

    /** A parent near the limit of size has some children that are past it. */
    private static Supplier<Genome> withinLimits(Supplier<Genome> draw) {
        return () -> {
            for (int tries = 1; ; tries++) {
                try {
                    return draw.get();
                } catch (BadInputException tooLarge) {
                    if (tries == 100) {
                        throw tooLarge.in("this picture is too large to breed from");
                    }
                }
            }
        };
    }
}
