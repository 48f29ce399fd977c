package cultivar.optimize.problem;

import static org.assertj.core.api.Assertions.assertThat;

import cultivar.input.BadInputException;
import cultivar.optimize.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever is in a file, a reader gives a problem that works, or a line that says what is wrong. */
class DamagedFilesTest {
    private static final List<String> SOUND = List.of(
            "NAME : a\nTYPE : TSP\nDIMENSION : 3\nEDGE_WEIGHT_TYPE : GEO\nNODE_COORD_SECTION\n1 38.2 20.4\n2 39.5 26.1\n3 40.5 25.3\nEOF\n",
            "TYPE: TSP\nDIMENSION: 3\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: UPPER_ROW\nEDGE_WEIGHT_SECTION\n3 4\n5\n",
            "Trip\nname;lat;lon\n\"A\";1,5;2\nB;3;4\nC;5;6\n",
            "a,1,2\nb,3,4\nc,5,6\n",
            "3 10\n1 2\n3.5 4\n5 6\n1 0 1\n",
            "capacity,9\nitem,profit,weight\na,1,2\nb,3,4\n",
            "TYPE: TOUR\nTOUR_SECTION\n1\n3\n2\n-1\n");
    private static final List<String> SCRAPS = List.of(
            "",
            "",
            "\n",
            " ",
            "\t",
            ",",
            ";",
            "\"",
            ":",
            "-",
            ".",
            "0",
            "9",
            "#",
            "|",
            "e999",
            "1e15",
            "NaN",
            "x,y",
            "\u0000",
            "\u00a0",
            "é",
            "EOF",
            "_SECTION");

    @TempDir
    private Path folder;

    @Test
    void damagedFiles() throws IOException {
        RandomGenerator random = new SplittableRandom(1);
        int read = 0;
        for (int i = 0; i < Integer.getInteger("damaged", 1500); i++) {
            StringBuilder text = new StringBuilder(SOUND.get(i % SOUND.size()));
            for (int edits = random.nextInt(1, 4); edits > 0; edits--) {
                int at = random.nextInt(text.length() + 1);
                text.replace(
                        at,
                        at + (random.nextInt(8) == 0 ? random.nextInt(40) : random.nextInt(2)),
                        SCRAPS.get(random.nextInt(SCRAPS.size())));
            }
            read += readers(text.toString());
        }
        assertThat(read).as("files that were still sound").isGreaterThan(50);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1", "1 ", "1,", "1,5 ", "\"", "a", " ", "(", "x;"})
    void endlessLines(String piece) throws IOException {
        String line = piece.repeat(30_000) + "!";
        assertThat(readers(line) + readers("capacity 1" + line + "\nprofit,weight\n1,x") + readers("2 3\n1 " + line))
                .isZero();
    }

    /** How many of the readers take the text. */
    private int readers(String text) throws IOException {
        Path file = Files.writeString(folder.resolve("damaged"), text);
        List<Supplier<Scenario<?>>> readers = List.of(
                () -> drawable(Salesman.read(file)),
                () -> Knapsack.read(file),
                () -> Maps.scattered(3, 1).withShortest(Maps.scattered(3, 1).readTour(file)));
        int read = 0;
        for (Supplier<Scenario<?>> reader : readers) {
            try {
                assertThat(anyValue(reader.get().problem())).as(text).isFinite();
                read++;
            } catch (BadInputException refusal) {
                assertThat(refusal.getMessage())
                        .as(text)
                        .startsWith(file + ": ")
                        .hasSizeLessThan(400)
                        .doesNotContainPattern("\\p{Cc}");
            }
        }
        return read;
    }

    private static Salesman drawable(Salesman salesman) {
        assertThat(salesman.cities()).allMatch(city -> Double.isFinite(city.x() + city.y()));
        return salesman;
    }

    private static <S> double anyValue(Problem<S> problem) {
        return problem.value(problem.space().random(new SplittableRandom(1)));
    }
}
