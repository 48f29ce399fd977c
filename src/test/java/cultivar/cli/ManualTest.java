package cultivar.cli;

import static org.assertj.core.api.Assertions.assertThat;

import cultivar.Jvm;
import cultivar.store.GenomeFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The manual must be true of the product. */
class ManualTest {
    private static final Path DOCS = Path.of("docs");

    @TempDir
    private Path folder;

    @ParameterizedTest
    @MethodSource("pages")
    void everyLinkLeadsSomewhere(Path page) throws IOException {
        for (MatchResult link : find(page, "]\\((?!https?:)([^)#]*)(?:#([^)]+))?\\)")) {
            Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
            assertThat(target).exists();
            if (link.group(2) != null) {
                assertThat(find(target, "(?m)^#+ (.*)$"))
                        .map(ManualTest::anchor)
                        .contains(link.group(2));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyOptionOfEveryCommandShownExists(Path page) throws IOException {
        for (MatchResult line : find(page, "(?m)^ *(?:cultivar|java -jar \\S+) ([a-z]+)( .*)?$")) {
            String help = Run.ok(line.group(1), "--help");
            Pattern.compile(" (--[a-z-]+)")
                    .matcher(line.group())
                    .results()
                    .forEach(option -> assertThat(help).contains(option.group(1)));
        }
    }

    @Test
    void everyCommandIsListed() throws IOException {
        String page = Files.readString(DOCS.resolve("commands.md"));
        assertThat(Pattern.compile("(?m)^  ([a-z]+)  ")
                        .matcher(Run.ok("--help"))
                        .results())
                .hasSizeGreaterThan(12)
                .allSatisfy(command -> assertThat(page).contains("`" + command.group(1) + "`"));
    }

    @Test
    void theSampleGenomeIsRead() throws IOException {
        String json =
                find(DOCS.resolve("formats.md"), "(?s)```json\n(.*?)```").get(0).group(1);

        assertThat(GenomeFiles.fromJson(json).trees().get(0).outline()).hasToString("sin(x*y)+abs(cos(x*x-y))");
    }

    @Test
    void theApisExampleRunsAndPrintsWhatItSays() throws Exception {
        String example =
                find(DOCS.resolve("api.md"), "(?s)```java\n(.*?)```").get(0).group(1);
        Process process = Jvm.of(Files.writeString(folder.resolve("Garden.java"), example), folder)
                .redirectErrorStream(true)
                .start();

        assertThat(process.inputReader().lines())
                .containsExactly(example.replaceFirst("(?s).*// prints ([^\n]*).*", "$1"));
        assertThat(process.waitFor()).isZero();
    }

    static List<Path> pages() throws IOException {
        try (Stream<Path> files = Files.list(DOCS)) {
            return Stream.concat(
                            Stream.of(Path.of("README.md")),
                            files.filter(file -> file.toString().endsWith(".md")))
                    .toList();
        }
    }

    private static String anchor(MatchResult heading) {
        return heading.group(1)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\d -]", "")
                .replace(' ', '-');
    }

    private static List<MatchResult> find(Path page, String pattern) throws IOException {
        return Pattern.compile(pattern)
                .matcher(Files.readString(page))
                .results()
                .toList();
    }
}
