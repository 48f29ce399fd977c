package cultivar.aesthetics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cultivar.colour.Oklab;
import cultivar.genome.Dice;
import cultivar.genome.Look;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PreferenceTest {
    private static final Dice DICE = new Dice(1);
    private static final List<int[]> GLANCES = Stream.generate(() -> Features.glance(Look.DEFAULT.draw(DICE)))
            .limit(100)
            .toList();

    @Test
    void itLearnsATasteForWarmColoursAndSaysSo() {
        Preference model = new Preference(List.of(rated(0, 50, 0)));
        assertThat(share(model, rated(50, 100, 0))).isGreaterThan(0.85);
        assertThat(model.leanings()).extracting(Preference.Leaning::words).contains("warm colours");
    }

    @Test
    void ratingsAreComparedOnlyWithinTheirRound() {
        Preference plain = new Preference(List.of(rated(0, 25, 0), rated(25, 50, 0)));
        Preference shifted = new Preference(List.of(rated(0, 25, 0), rated(25, 50, 10)));
        Features other = Features.ofGlance(GLANCES.get(99));
        assertThat(shifted.rating(other)).isCloseTo(plain.rating(other) + 5, within(1e-6));
    }

    @Test
    void flatAndIdenticalPicturesTeachNothing() {
        Features flat = Features.of(Drawn.sample((x, y) -> 0));
        Preference model =
                new Preference(List.of(List.of(new Preference.Rated(flat, 1), new Preference.Rated(flat, 5))));
        assertThat(model.rating(Features.ofGlance(GLANCES.get(0)))).isCloseTo(3, within(1e-6));
        assertThat(model.leanings()).isEmpty();
    }

    /** By how far they lean to orange in OKLab, a space that the model does not use. */
    private static List<Preference.Rated> rated(int from, int to, double offset) {
        return GLANCES.subList(from, to).stream()
                .map(pixels -> new Preference.Rated(
                        Features.ofGlance(pixels),
                        offset
                                + IntStream.range(0, pixels.length / 7)
                                        .mapToObj(i -> Oklab.of(pixels[7 * i]))
                                        .mapToDouble(colour -> colour.a() + colour.b())
                                        .average()
                                        .orElseThrow()))
                .toList();
    }

    private static double share(Preference model, List<Preference.Rated> unseen) {
        return Tally.of(
                        unseen.stream().mapToDouble(Preference.Rated::rating).toArray(),
                        unseen.stream()
                                .map(Preference.Rated::picture)
                                .mapToDouble(model::rating)
                                .toArray())
                .orElseThrow()
                .share();
    }
}
