package cultivar.ui.aesthetics;

import cultivar.ui.kit.Segments;
import cultivar.ui.model.Tab;
import cultivar.ui.parts.Context;
import cultivar.ui.parts.TabView;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;

/** Four pages that ask whether a formula can judge beauty. */
public final class AestheticsView implements TabView {
    private final BorderPane root = new BorderPane();
    private final Map<Topic, Section> sections = new EnumMap<>(Topic.class);
    private final Segments<Topic> chooser =
            new Segments<>(List.of(Topic.values()), topic -> topic.title, topic -> topic.tip, this::open);
    private Topic topic = Topic.MEASURES;

    public AestheticsView(Context context) {
        Race race = new Race(context.studio());
        sections.put(Topic.MEASURES, new MeasuresSection(context));
        sections.put(Topic.RACE, new RaceSection(context, race));
        sections.put(Topic.SCORECARD, new ScorecardSection(context));
        sections.put(Topic.TASTE, new TasteSection(context, () -> {
            open(Topic.RACE);
            race.playByTaste();
        }));
        chooser.setMaxWidth(Region.USE_PREF_SIZE);
        BorderPane.setMargin(chooser, new Insets(10, 14, 0, 14));
        open(topic);
        context.studio().watch(Tab.AESTHETICS, () -> section().refresh());
    }

    @Override
    public Node node() {
        return root;
    }

    @Override
    public void takeKeyboard() {
        section().body().requestFocus();
    }

    private void open(Topic other) {
        topic = other;
        chooser.show(other);
        root.setCenter(new BorderPane(section().body(), chooser, null, section().bar(), null));
        root.setRight(section().sidebar());
        section().refresh();
        takeKeyboard();
    }

    private Section section() {
        return Objects.requireNonNull(sections.get(topic));
    }

    private enum Topic {
        MEASURES("Measures", "How each measure judges a picture"),
        RACE("Breed by measure", "Let the measures pick, and watch what they breed"),
        SCORECARD("You and the measures", "How often each measure agreed with your own picks"),
        TASTE("Your taste", "What has been learned from your picks");

        private final String title;
        private final String tip;

        Topic(String title, String tip) {
            this.title = title;
            this.tip = tip;
        }
    }
}
