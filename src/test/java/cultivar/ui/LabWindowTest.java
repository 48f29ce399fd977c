package cultivar.ui;

import cultivar.ui.lab.draw.ArmStage;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import cultivar.ui.lab.draw.Exhibit;
import java.nio.file.Files;
import java.util.HashSet;
import javafx.scene.input.KeyCode;
import java.util.List;
import javafx.scene.Node;
import java.util.Set;
import org.junit.jupiter.api.Test;
import javafx.scene.control.TextField;
import static org.assertj.core.api.Assertions.assertThat;
import javafx.scene.control.Label;
import cultivar.ui.model.Tab;

class LabWindowTest extends WindowFixture {
    @Test
    void aLessonIsPlayedScrubbedChangedAndCompared() throws Exception {
        assertThat(all(".lab")).isEmpty();
        click("Lab");
        click("ES against GA");
        named("Pause", Button.class);
        await(() -> stage.getScene().lookup(".lesson-title") != null && stage.getScene().lookup(".lane-name") != null);
        assertThat(texts(".lane-name")).containsExactly("Genetic algorithm", "Evolution strategy (CMA)");

        robot.type(KeyCode.HOME, KeyCode.RIGHT, KeyCode.RIGHT);
        assertThat(texts(".position").get(0)).startsWith("120 of");

        click("Engine 1: settings");
        fill("Engine 1: Population", "many");
        robot.type(KeyCode.ENTER);
        await(() -> stage.getScene().lookup(".refusal").isVisible());
        String kept = ask(named("Engine 1: Population", TextField.class)::getText);
        assertThat(kept).isEqualTo("many");
        fill("Engine 1: Population", "25");
        robot.type(KeyCode.ENTER);
        named("The search by CMA-ES", Node.class);

        click("Compare");
        click("Run");
        dialogs.answers.add(folder);
        click("Export…");
        assertThat(texts(".lesson-title")).containsExactly("CMA-ES beats every other engine.");
        await(() -> Files.exists(folder.resolve("comparison/index.html")));
    }

    @Test
    void everyKindOfProblemIsDrawnAndAMatchGoesToTheBreedingScreen() throws Exception {
        click("Lab");
        click("Watch");
        fill("Evaluations", "60");
        robot.type(KeyCode.ENTER);
        Set<String> drawings = new HashSet<>();
        for (String problem : List.of("powell", "stereo", "arm-3d", "onemax", "knapsack", "sorting", "tsp", "picture")) {
            ComboBox<?> chooser = named("Problem", ComboBox.class);
            robot.interact(() -> chooser.getSelectionModel().select(chooser.getItems().indexOf(problem)));
            await(() -> stage.getScene().getRoot().lookupAll("*").stream()
                    .anyMatch(node -> node instanceof Exhibit<?> exhibit && !exhibit.canZoom() && exhibit.getWidth() > 0 && drawings.add(node.getClass().getName())));
        }

        click("Breed from this");
        assertThat(ask(() -> studio.tab().get())).isEqualTo(Tab.BREED);
        assertThat(ask(() -> studio.shown())).hasSize(1);
    }

    @Test
    void theArmSaysWhenItsTargetIsDraggedOutOfReach() throws Exception {
        click("Lab");
        robot.type(KeyCode.PAGE_UP);
        ArmStage arm = named("The robot arm", ArmStage.class);
        await(() -> verdict().equals("The arm reaches the target."));

        robot.drag(ask(() -> arm.localToScreen(arm.placeOf(0)))).dropTo(ask(() -> arm.localToScreen(20, 20)));
        await(() -> verdict().contains("further away"));

        robot.type(KeyCode.HOME, KeyCode.UP);
        await(() -> verdict().equals("The arm reaches the target."));
    }

    private String verdict() {
        return ((Label) stage.getScene().lookup(".verdict")).getText();
    }
}
