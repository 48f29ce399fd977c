package cultivar.ui;

import cultivar.input.Names;
import cultivar.ui.kit.Action;
import cultivar.ui.kit.Controls;
import cultivar.ui.model.Tab;
import cultivar.ui.parts.Context;
import cultivar.ui.parts.PictureActions;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** Lists the keys that work just now. It reads them from the actions that are bound, so it cannot fall behind them. */
final class ShortcutSheet {
    private ShortcutSheet() {}

    static void open(Context context, Node tab, List<Action> everywhere) {
        List<Line> own = lines(Action.boundWithin(tab).toList());
        List<Line> picture = new ArrayList<>(List.of(new Line("Arrows", "Move among the pictures")));
        picture.addAll(lines(new PictureActions(context).all()));
        List<Line> window = lines(everywhere);
        window.add(new Line("Esc", "Close a panel or a message"));
        Tab open = context.studio().tab().get();
        HBox columns = new HBox(32);
        if (!own.isEmpty()) {
            columns.getChildren().add(column("In the " + Names.capitalised(Names.of(open)) + " tab", own));
        }
        if (open.showsCurrentPicture()) {
            columns.getChildren().add(column("The selected picture", picture));
        }
        columns.getChildren().add(column("Everywhere", window));
        columns.setAccessibleText("Keyboard shortcuts");
        context.overlays().dialog("Keyboard shortcuts", columns, columns);
    }

    /** A line for each key, but one for a whole run of numbered keys, such as the ratings'. */
    private static List<Line> lines(List<Action> actions) {
        Map<String, List<Action>> byKey = actions.stream()
                .filter(action -> !action.keys().isEmpty())
                .collect(Collectors.groupingBy(
                        action -> action.keyName().replaceFirst("(?<!F)\\d$", "#"),
                        LinkedHashMap::new,
                        Collectors.toList()));
        return byKey.values().stream().map(ShortcutSheet::line).collect(Collectors.toCollection(ArrayList::new));
    }

    private static Line line(List<Action> run) {
        Action first = run.get(0);
        String lastKey = run.get(run.size() - 1).keyName();
        if (lastKey.equals(first.keyName())) {
            return new Line(lastKey, first.name().replace("…", ""));
        }
        return new Line(
                first.keyName() + " to " + lastKey.charAt(lastKey.length() - 1), sharedWords(first, run.get(1)));
    }

    private static String sharedWords(Action one, Action other) {
        List<String> others = List.of(other.tip().split(" ", -1));
        return Stream.of(one.tip().split(" ", -1)).filter(others::contains).collect(Collectors.joining(" "));
    }

    private static Node column(String title, List<Line> lines) {
        GridPane grid = new GridPane(12, 7);
        for (Line line : lines) {
            Label key = Controls.label(line.key(), "key");
            key.setMinWidth(Region.USE_PREF_SIZE);
            grid.addRow(grid.getRowCount(), key, Controls.label(line.meaning()));
        }
        return new VBox(10, Controls.label(title, "field-name"), grid);
    }

    private record Line(String key, String meaning) {}
}
