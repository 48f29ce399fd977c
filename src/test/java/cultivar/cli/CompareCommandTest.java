package cultivar.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompareCommandTest {
    @TempDir
    private Path folder;

    @Test
    void writesTheSameReportAndRunsAtAnyNumberOfThreads() throws IOException {
        String race =
                "--engines cma-es,ga:population=20 --problems sphere,arm:goal=-0.5:0.2,stereo:views=8 --dim 3 --rotate --budget 600 --runs 6 --threads ";
        assertThat(Run.ok(compare(race + 1, "one")))
                .isEqualTo(Run.ok(compare(race + 3, "three")))
                .contains("cma-es beats every other engine");
        for (String name : List.of("index.html", "runs.csv")) {
            assertThat(folder.resolve("one").resolve(name))
                    .hasSameBinaryContentAs(folder.resolve("three").resolve(name));
        }
        assertThat(Files.readAllLines(folder.resolve("one/runs.csv")))
                .hasSize(1 + 3 * 3 * 6)
                .startsWith("problem,engine,run,best,target,success,evaluations,targetShare,stop");
        assertThat(Files.readString(folder.resolve("one/index.html")))
                .contains("sphere:rotate=yes", "arm:goal=-0.5:0.2", "<svg", "Expected running time")
                .doesNotContain("NaN", "Infinity", "{{", "http", "<script", "<link");
    }

    @Test
    void anyRunCanBeMadeAgainByOptimize() throws IOException {
        Run.ok(compare("--engines es --problems ackley --dim 2 --budget 700 --runs 2 --target 1e-3", "out"));
        String[] second =
                Files.readAllLines(folder.resolve("out/runs.csv")).get(2).split(",", -1);
        assertThat(Run.ok((Object[])
                        "optimize --engine es --problem ackley --dim 2 --budget 700 --runs 2 --target 1e-3 --seed 5"
                                .split(" ", -1)))
                .containsPattern("(?s)stop.*best +" + Double.parseDouble(second[3]));
    }

    @Test
    void usersTextStaysTextAndFoldersStayPrivate() throws IOException {
        Path cities = Files.writeString(folder.resolve("a&'{{b}}.csv"), "x,y\n0,0\n1,1\n2,0");
        Run.ok(
                "compare",
                "--engines",
                "ga",
                "--problems",
                "tsp,sphere",
                "--dim",
                2,
                "--file",
                cities,
                "--budget",
                1,
                "--runs",
                1,
                "--out",
                folder);
        assertThat(Files.readString(folder.resolve("index.html")))
                .contains("tsp:file=a&amp;&#39;{{b}}.csv")
                .doesNotContain(folder.toString(), "NaN");
        Run.ok(compare("--engines ga --formula -sqrt(x1) --dim 1 --bounds -2:-1 --budget 30", "failing"));
        assertThat(Files.readString(folder.resolve("failing/runs.csv"))).contains("\n'-sqrt(x1),ga,1,NaN,");
        assertThat(Files.readString(folder.resolve("failing/index.html"))).doesNotContain("NaN", "Infinity");
    }

    @Test
    void aFileInTheWayIsMetBeforeAnyRun() throws IOException {
        Files.writeString(folder.resolve("runs.csv"), "mine");
        assertThat(Run.refused(compare("--engines ga --problems rastrigin --budget 999999999999", "")))
                .contains("runs.csv already exists");
        assertThat(folder.resolve("runs.csv")).hasContent("mine");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --engines cma-es --problems tsp                 | cma-es on tsp: cma-es searches real numbers
            --engines ga,GA --problems sphere               | 'ga' is given twice
            --engines random --problems sphere              | engines besides random search must be from 1
            --engines ga:size=3 --problems sphere           | ga has no parameter 'size'
            --engines ga,population=3 --problems sphere     | such as ga:population=50
            --engines ga --problems spere                   | there is no problem 'spere'
            --engines ga                                    | give either --problems or --formula
            --engines ga --problems sphere --file x.csv     | file applies to none of these problems
            --engines ga --problems sphere --runs 1001      | runs must be from 1 to 1000
            --engines ga --problems sphere --threads 0      | threads must be from 1
            --engines ga --problems arm:goal=1              | goal must be numbers in the form X:Y
            --engines ga --problems tsp --file nowhere.tsp  | nowhere.tsp
            """)
    void refusesWithTheReasonAndWritesNothing(String arguments, String complaint) {
        assertThat(Run.refused(compare(arguments + " --budget 10", "out"))).contains(complaint);
        assertThat(folder).isEmptyDirectory();
    }

    private Object[] compare(String arguments, String out) {
        return Stream.concat(
                        Stream.of(("compare --seed 5 " + arguments + " --out").split(" ", -1)),
                        Stream.of(folder.resolve(out)))
                .toArray();
    }
}
