package cultivar.cli;

import static org.assertj.core.api.Assertions.assertThat;

import cultivar.Jvm;
import cultivar.store.GenomeFiles;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What can only be seen from outside the process. */
class ProcessTest {
    @TempDir
    private Path folder;

    @Test
    @EnabledOnOs(OS.LINUX)
    void withNoDisplayTheStudioSaysSoAndWhatWorksWithoutOne() throws Exception {
        ProcessBuilder builder = Jvm.of(Main.class);
        builder.environment().remove("DISPLAY");
        builder.environment().put("XDG_DATA_HOME", folder.toString());
        Process process = builder.start();
        assertThat(process.errorReader().lines())
                .hasSize(2)
                .anyMatch(line -> line.contains("needs a display"))
                .anyMatch(line -> line.contains("cultivar gallery"));
        assertThat(process.waitFor()).isEqualTo(Main.FAILURE);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aPictureLargerThanTheHeapStreamsOutWithoutLoadingJavaFx() throws Exception {
        Path png = folder.resolve("poster.png");
        Process process = Jvm.of(
                        "-Xmx32m",
                        "-verbose:class",
                        Main.class,
                        "render",
                        "--formula",
                        "x*y",
                        "--size",
                        "8192x2048",
                        "--samples",
                        1,
                        "--threads",
                        2,
                        "--out",
                        png)
                .start();
        assertThat(process.inputReader().lines().toList())
                .anyMatch(line -> line.contains("cultivar.render"))
                .noneMatch(line -> line.contains(" javafx.") || line.contains(" io.javalin."));
        assertThat(process.waitFor()).isZero();
        assertThat(GenomeFiles.read(png).genome().formula()).hasToString("x*y");
    }
}
