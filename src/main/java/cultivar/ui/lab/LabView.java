package cultivar.ui.lab;

import cultivar.ui.kit.Action;
import cultivar.ui.kit.Controls;
import cultivar.ui.kit.Drawing;
import cultivar.ui.kit.Segments;
import cultivar.ui.lab.model.Bench;
import cultivar.ui.lab.model.Experiment;
import cultivar.ui.lab.model.Starters;
import cultivar.ui.model.Tab;
import cultivar.ui.parts.Context;
import cultivar.ui.parts.TabView;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import javafx.css.PseudoClass;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.material2.Material2MZ;

/** The Lab tab: the numeric engines, to watch and to compare. Each page is built when it is first opened. */
public final class LabView implements TabView {
    private static final PseudoClass LARGE = PseudoClass.getPseudoClass("large");

    private final Context context;
    private final Bench bench;
    private final BorderPane middle = new BorderPane();
    private final BorderPane root = Controls.styled(new BorderPane(middle), "lab");
    private final Map<Topic, Page> pages = new EnumMap<>(Topic.class);
    private final Segments<Topic> chooser =
            new Segments<>(List.of(Topic.values()), topic -> topic.title, topic -> topic.tip, this::open);
    private Topic topic = Topic.LESSONS;

    public LabView(Context context) {
        this.context = context;
        bench = new Bench(context.studio().background());
        bench.open(Starters.FIRST);
        middle.setTop(chooser);
        chooser.setMaxWidth(Region.USE_PREF_SIZE);
        BorderPane.setMargin(chooser, new Insets(10, 14, 0, 14));
        root.widthProperty()
                .addListener((property, before, width) ->
                        root.pseudoClassStateChanged(LARGE, width.doubleValue() >= Drawing.LARGE_WINDOW));
        context.studio().tab().addListener((property, before, now) -> {
            if (before == Tab.LAB || now == Tab.LAB) {
                page().setShown(now == Tab.LAB);
            }
        });
        Action.bind(
                root,
                List.of(
                        Action.of(
                                "Next page",
                                "Open the Lab's next page",
                                Material2MZ.NAVIGATE_NEXT,
                                () -> turn(1),
                                "Page Down"),
                        Action.of(
                                "Previous page",
                                "Open the Lab's previous page",
                                Material2MZ.NAVIGATE_BEFORE,
                                () -> turn(-1),
                                "Page Up")));
        open(topic);
    }

    @Override
    public Node node() {
        return root;
    }

    @Override
    public void takeKeyboard() {
        page().takeKeyboard();
    }

    @Override
    public void close() {
        page().setShown(false);
    }

    private void turn(int by) {
        open(Topic.values()[Math.floorMod(List.of(Topic.values()).indexOf(topic) + by, Topic.values().length)]);
    }

    private void open(Topic other) {
        page().setShown(false);
        // JavaFX loses count of where the keyboard is if the node that has it is taken away.
        root.requestFocus();
        topic = other;
        chooser.show(other);
        page().placeIn(middle, root);
        page().setShown(true);
        takeKeyboard();
    }

    private void watch(Experiment experiment, boolean zooming) {
        // Begun before the page opens, so that it does not first take up what was there before.
        ((WatchPage) page(Topic.WATCH)).play(experiment, zooming);
        open(Topic.WATCH);
    }

    private Page page() {
        return page(topic);
    }

    private Page page(Topic wanted) {
        return pages.computeIfAbsent(wanted, key -> switch (key) {
            case LESSONS -> new LessonsPage(context, this::watch, () -> open(Topic.ARM));
            case WATCH -> new WatchPage(context, bench);
            case COMPARE -> new ComparePage(context, bench);
            case ARM -> new ArmPage(context);
        });
    }

    private enum Topic {
        LESSONS("Lessons", "Experiments that are ready to play"),
        WATCH("Watch", "Engines side by side, on any problem"),
        COMPARE("Compare", "Many runs of each engine, with statistics"),
        ARM("Robot arm", "Drag the target and the obstacles while it solves");

        private final String title;
        private final String tip;

        Topic(String title, String tip) {
            this.title = title;
            this.tip = tip;
        }
    }
}
