package cultivar.optimize.problem;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import cultivar.Shared;
import cultivar.input.BadInputException;
import cultivar.optimize.Budget;
import cultivar.optimize.Problem;
import cultivar.optimize.experiment.Runs;
import cultivar.optimize.ga.Coding;
import cultivar.optimize.ga.GeneticAlgorithm;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SalesmanTest {
    private static final String HEAD = "NAME: four\nTYPE: TSP\nDIMENSION: 4\nEDGE_WEIGHT_TYPE: ";

    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource({"berlin52, 7542", "att48, 10628", "ulysses22, 7013"})
    void optimalToursHaveTheirPublishedLengths(String name, int length) {
        Salesman salesman = Salesman.read(Shared.data("tsp/" + name + ".tsp"));
        assertThat(salesman.length(salesman.readTour(Shared.data("tsp/" + name + ".opt.tour"))))
                .isEqualTo(length);
    }

    @Test
    void theShortestTourOfAMatrixHasItsPublishedLength() {
        assertThat(shortest(Salesman.read(Shared.data("tsp/gr17.tsp")))).isEqualTo(2085);
    }

    @Test
    void theGeneticAlgorithmComesWithinFivePerCentOnBerlin52() {
        Problem<int[]> berlin = Salesman.read(Shared.data("tsp/berlin52.tsp")).problem();
        List<Double> lengths = Runs.repeat(
                9,
                1,
                2,
                random -> new GeneticAlgorithm<>(Coding.permutation())
                        .solve(berlin, Budget.of(200_000).orTarget(1.05 * 7542), random)
                        .best());
        assertThat(lengths.stream().sorted().toList().get(4)).isBetween(7542.0, 1.05 * 7542);
    }

    @ParameterizedTest
    @CsvSource({
        "EUC_2D, 0 0, 1.5 2, 3",
        "EUC_2D, 0 0, 1 1, 1",
        "CEIL_2D, 0 0, 1 1, 2",
        "CEIL_2D, 0 0, 3 4, 5",
        "ATT, 0 0, 30 40, 16",
        "ATT, 0 0, 10 30, 10",
        "MAN_2D, 0 0, 3 -4, 7",
        "MAX_2D, 0 0, 3 -4, 4",
        "EUC_3D, 0 0 0, 2 3 6, 7",
        "EUC_2D, 5 5, 5 5, 0",
        // Half a degree of the equator is 55.7 km, and one and a half 167.0.
        "GEO, 0 0, 0 0.30, 56",
        "GEO, 0 0, 0 -1.30, 167"
    })
    void distancesAreRoundedAsTsplibDefines(String type, String from, String to, int distance) throws IOException {
        assertThat(read("dimension : 2\nedge_weight_type : " + type + "\nnode_coord_section\n1 " + from + "\n2 " + to)
                        .distance(0, 1))
                .isEqualTo(distance);
    }

    @ParameterizedTest
    @CsvSource({
        "FULL_MATRIX, 0 3 5 4 3 0 4 6 5 4 0 2 4 6 2 0",
        "UPPER_ROW, 3 5 4 4 6 2",
        "LOWER_COL, 3 5 4 4 6 2",
        "LOWER_ROW, 3 5 4 4 6 2",
        "UPPER_DIAG_ROW, 0 3 5 4 0 4 6 0 2 0",
        "LOWER_DIAG_COL, 0 3 5 4 0 4 6 0 2 0",
        "LOWER_DIAG_ROW, 0 3 0 5 4 0 4 6 2 0",
        "UPPER_DIAG_COL, 0 3 0 5 4 0 4 6 2 0"
    })
    void everyFormOfMatrixGivesTheSameDistances(String form, String numbers) throws IOException {
        Salesman salesman = read(HEAD + "EXPLICIT\nEDGE_WEIGHT_FORMAT: " + form + "\nEDGE_WEIGHT_SECTION\n"
                + numbers.replace(" 6 ", "\n 6\t") + "\nDISPLAY_DATA_SECTION\n1 0 0\n2 3 0\n3 3 4\n4 0 4\nEOF\n");
        assertThat(IntStream.range(0, 16).map(i -> (int) salesman.distance(i / 4, i % 4)))
                .containsExactly(0, 3, 5, 4, 3, 0, 4, 6, 5, 4, 0, 2, 4, 6, 2, 0);
        assertThat(salesman.cities().get(2)).isEqualTo(new Salesman.City("3", 3, 4));
    }

    @ParameterizedTest
    @CsvSource({"UPPER_ROW, 3", "LOWER_COL, 3", "LOWER_ROW, 4", "UPPER_COL, 4"})
    void aTriangleIsReadByRowsOrByColumns(String form, int firstToLast) throws IOException {
        Salesman salesman = read(HEAD + "EXPLICIT\nEDGE_WEIGHT_FORMAT: " + form + "\nEDGE_WEIGHT_SECTION\n1 2 3 4 5 6");
        assertThat(salesman.distance(0, 3)).isEqualTo(firstToLast);
    }

    @Test
    void aMatrixWithoutPlacesIsDrawnTrueToItsDistances() throws IOException {
        List<Salesman.City> cities = read(HEAD
                        + "EXPLICIT\nEDGE_WEIGHT_FORMAT: UPPER_ROW\nEDGE_WEIGHT_SECTION\n3 5 4 4 5 3")
                .cities();
        assertThat(Salesman.of("drawn", cities).length(new int[] {0, 2, 1, 3})).isCloseTo(18, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x,y\n0,0\n1.5,0\n1.5,2\n",
                "My trip;;\r\n;;\r\nTown;Y (km);X (km)\r\nA;0;0\r\n\"B; b\";0;1,5\r\n;;\r\nC;2;1,5",
                "#\tx\ty\n1\t0\t0\n2\t1,5\t0\n3\t1,5\t2",
                "0 0\n1.5 0\n1.5 2",
                "0 0\n1,5 0\n1,5 2",
                "New York, 0, 0\nBonn, 1.5, 0\nGraz, 1.5, 2",
                "# three\n1;0;0\n2;1,5;0\n3;1,5;2",
                "New York\t0\t0\nB\t1.5\t0\nC\t1.5\t2"
            })
    void csvIsReadAsSpreadsheetsSaveIt(String text) throws IOException {
        for (Charset charset : List.of(UTF_8, UTF_16)) {
            Salesman salesman = Salesman.read(Files.writeString(folder.resolve("cities"), text, charset));
            assertThat(salesman.length(new int[] {0, 1, 2})).isEqualTo(6);
            assertThat(salesman.cities().get(1).x()).isEqualTo(1.5);
        }
    }

    @Test
    void latitudesAndLongitudesGiveGreatCirclesInKilometres() throws IOException {
        Path file = Files.writeString(
                folder.resolve("world"),
                "city,lat,lon\nPôle,90,0\nEast,0,179\nWest,0,-179",
                Charset.forName("windows-1252"));
        Salesman salesman = Salesman.read(file);
        assertThat(salesman.distance(0, 1)).isCloseTo(10_007.6, within(0.1));
        assertThat(salesman.distance(1, 2)).isCloseTo(222.4, within(0.1));
        assertThat(salesman.facts(new int[] {1, 0, 2})).containsEntry("route", List.of("East", "Pôle", "West"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            @EUC_2D/NODE_COORD_SECTION/1 0 0/2 1 1/3 2 2/EOF    | line 8: the cities end after 3, but DIMENSION is 4
            @EUC_2D/NODE_COORD_SECTION/1 0 0/1 1 1              | line 7: city 1 is given twice
            @EUC_2D/NODE_COORD_SECTION/1 0 0/5 1 1              | line 7: with DIMENSION 4, a city's number must be
            @EUC_2D/NODE_COORD_SECTION/1 0 1o                   | line 6: '1o' is not a number
            @EUC_2D/NODE_COORD_SECTION/1 0 1e99                 | line 6: '1e99' is beyond the limit
            @XRAY1                                              | line 4: the EDGE_WEIGHT_TYPE 'XRAY1' is not one of
            @EUC_2D                                             | has no NODE_COORD_SECTION
            @EXPLICIT/EDGE_WEIGHT_FORMAT: UPPER_ROW/EDGE_WEIGHT_SECTION/1 2 3/4 5     | line 8: the distances end after 5 of the 6
            @EXPLICIT/EDGE_WEIGHT_FORMAT: UPPER_ROW/EDGE_WEIGHT_SECTION/1 2 3/4 5 6 7 | line 8: there are more distances
            TYPE: TOUR/DIMENSION: 2/TOUR_SECTION/1 2 -1         | line 1: this is a tour
            TYPE: TSP/DIMENSION: 20001                          | line 2: DIMENSION must be a whole number from 2 to 20000
            x,y/1,2//3,four                                     | line 4: the y 'four' is not a number
            x,y/1,2/3,4,5                                       | line 3: there are more cells
            a,1,2/b,3,4/Total,4,6                               | line 3: this row looks like a sum
            1,2/#REF!,4/5,6                                     | line 2: '#REF!' is not a number
            7 1 2/9 3 4                                         | line 1: it is not clear which two
            lat,lon/1,2/91,2                                    | line 3: a latitude is from -90 to 90
            x,y/1,2                                             | the number of cities must be from 2
            /                                                   | the file is empty
            """)
    void brokenFilesAreRefusedWithTheLine(String text, String complaint) {
        assertThatThrownBy(() -> read(text.replace("@", HEAD).replace('/', '\n')))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith(folder.toString())
                .hasMessageContaining(complaint);
    }

    @Test
    void aTourMustVisitEveryCityOnce() throws IOException {
        Salesman three = Maps.scattered(3, 1);
        Path tour = folder.resolve("tour");
        assertThat(three.readTour(Files.writeString(tour, "3, 1, 2, 3"))).containsExactly(2, 0, 1);
        assertThatThrownBy(() -> three.readTour(Files.writeString(tour, "1\n2\n2")))
                .hasMessageEndingWith("line 3: city 2 is visited twice");
        assertThatThrownBy(() -> three.readTour(Files.writeString(tour, "1 2 -1")))
                .hasMessageEndingWith("ends after 2 of the 3 cities");
    }

    @Test
    void theBuiltInOptimaFollowFromGeometry() {
        assertThat(Maps.circle().optimum().orElseThrow()).isCloseTo(30 * 1000 * Math.sin(Math.PI / 30), within(1e-9));
        assertThat(Maps.grid().optimum()).hasValue(36 * 200);
        assertThat(Maps.grid().cities().stream().map(city -> List.of(city.x(), city.y())))
                .hasSize(36)
                .doesNotHaveDuplicates();
    }

    private Salesman read(String text) throws IOException {
        return Salesman.read(Files.writeString(folder.resolve("cities.txt"), text));
    }

    /** By Held and Karp's recursion over the sets of cities visited. */
    private static double shortest(Salesman salesman) {
        int home = salesman.cities().size() - 1;
        double[][] lengths = new double[1 << home][home];
        for (int set = 1; set < lengths.length; set++) {
            for (int last = 0; last < home; last++) {
                int before = set & ~(1 << last);
                lengths[set][last] = before == 0 ? salesman.distance(home, last) : Double.POSITIVE_INFINITY;
                for (int from = 0; from < home && before != set; from++) {
                    if ((before >> from) % 2 == 1) {
                        lengths[set][last] =
                                Math.min(lengths[set][last], lengths[before][from] + salesman.distance(from, last));
                    }
                }
            }
        }
        return IntStream.range(0, home)
                .mapToDouble(last -> lengths[lengths.length - 1][last] + salesman.distance(last, home))
                .min()
                .orElseThrow();
    }
}
