package cultivar.ui.lab;

import cultivar.ui.kit.Arrows;
import cultivar.ui.kit.Chart;
import cultivar.ui.kit.Controls;
import cultivar.ui.lab.draw.Exhibit;
import cultivar.ui.lab.model.Experiment;
import cultivar.ui.lab.model.Lesson;
import cultivar.ui.lab.model.Recording;
import cultivar.ui.lab.model.Starters;
import cultivar.ui.lab.model.Trial;
import cultivar.ui.model.Background;
import cultivar.ui.parts.Context;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** Where the Lab begins: a card for each lesson and applied problem, pictured by a real run of it. */
final class LessonsPage extends Page {
    /** Shared evenly by rows of four cards and of five. */
    private static final int COLUMNS = 20;

    private final Context context;
    private final List<Node> cards = new ArrayList<>();
    private final Deque<Thumbnail> unpictured = new ArrayDeque<>();
    private Background.Task task = Background.Task.NONE;

    /** {@code watch} takes an experiment, and whether to zoom in on it. */
    LessonsPage(Context context, BiConsumer<Experiment, Boolean> watch, Runnable openArm) {
        this.context = context;
        List<Button> lessons = Stream.of(Lesson.values())
                .map(lesson -> card(
                        lesson.title(),
                        lesson.question(),
                        lesson.glimpse(),
                        () -> watch.accept(lesson.experiment(), lesson.zooms())))
                .toList();
        Function<Experiment, Runnable> open = experiment -> () -> watch.accept(experiment, false);
        List<Button> applied = List.of(
                card(
                        "Travelling salesman",
                        "The shortest round trip",
                        Starters.SALESMAN.glimpse(0, 20_000),
                        open.apply(Starters.SALESMAN)),
                card(
                        "Knapsack",
                        "The best load that fits",
                        Starters.KNAPSACK.glimpse(0, 400),
                        open.apply(Starters.KNAPSACK)),
                card("Robot arm", "Drag its target as it solves", Starters.ARM.glimpse(0, 270), openArm),
                card(
                        "Stereo calibration",
                        "Find two cameras' centres",
                        Starters.STEREO.glimpse(0, 240),
                        open.apply(Starters.STEREO)),
                card(
                        "Match a picture",
                        "ES and GA race to copy it",
                        Starters.PICTURE.glimpse(1, 1),
                        open.apply(Starters.PICTURE)));
        int half = (lessons.size() + 1) / 2;
        GridPane grid = Controls.growing(new GridPane(10, 10));
        ColumnConstraints column = new ColumnConstraints();
        column.setPercentWidth(100.0 / COLUMNS);
        grid.getColumnConstraints().setAll(Collections.nCopies(COLUMNS, column));
        grid.add(
                Controls.label(
                        "The ideas that breed your pictures, at work on numbers. Click one to watch it.", "hint"),
                0,
                0,
                COLUMNS,
                1);
        fill(grid, 1, lessons.subList(0, half));
        fill(grid, 2, lessons.subList(half, lessons.size()));
        grid.add(Controls.label("Problems that you can see", "hint"), 0, 3, COLUMNS, 1);
        fill(grid, 4, applied);
        body.getChildren().add(grid);
        body.getStyleClass().add("cards");
        body.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode().isArrowKey()) {
                Arrows.move(event, cards);
            }
        });
    }

    @Override
    void takeKeyboard() {
        cards.get(0).requestFocus();
    }

    @Override
    void setShown(boolean shown) {
        task.cancel();
        if (shown) {
            pictureNext();
        }
    }

    private void pictureNext() {
        Thumbnail next = unpictured.peek();
        if (next != null) {
            task = context.studio()
                    .background()
                    .<Recording<?>>start(() -> Recording.whole(Trial.of(next.glimpse)), recording -> {
                        unpictured.remove();
                        next.frame.getChildren().setAll(exhibit(recording));
                        pictureNext();
                    });
        }
    }

    private <S> Node exhibit(Recording<S> recording) {
        Exhibit<S> exhibit = Exhibit.of(recording.trial(), Chart.COLOURS.get(0), context);
        exhibit.crop();
        exhibit.show(recording, 0, recording.end());
        return exhibit;
    }

    private Button card(String title, String question, Experiment glimpse, Runnable open) {
        StackPane frame = Controls.growing(Controls.styled(new StackPane(), "picture"));
        unpictured.add(new Thumbnail(frame, glimpse));
        VBox face = new VBox(
                frame,
                Controls.styled(
                        new VBox(1, Controls.label(title, "lane-name"), Controls.label(question, "note")),
                        "card-words"));
        Button card = Controls.described(Controls.styled(new Button("", face), "lab-card"), title, question);
        card.setOnAction(event -> open.run());
        card.setMinSize(0, 0);
        card.setPrefSize(1, 1);
        card.setMaxHeight(Double.MAX_VALUE);
        face.prefWidthProperty().bind(card.widthProperty().subtract(4));
        face.prefHeightProperty().bind(card.heightProperty().subtract(4));
        cards.add(card);
        return Controls.wide(card);
    }

    private static void fill(GridPane grid, int row, List<Button> cards) {
        int span = COLUMNS / cards.size();
        for (int i = 0; i < cards.size(); i++) {
            GridPane.setVgrow(cards.get(i), Priority.ALWAYS);
            grid.add(cards.get(i), i * span, row, span, 1);
        }
    }

    private record Thumbnail(StackPane frame, Experiment glimpse) {}
}
