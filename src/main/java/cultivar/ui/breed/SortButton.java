package cultivar.ui.breed;

import atlantafx.base.theme.Styles;
import cultivar.aesthetics.Measure;
import cultivar.ui.kit.Controls;
import cultivar.ui.model.Studio;
import cultivar.ui.model.Tab;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.Side;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.material2.Material2MZ;

/** Sorts the breeding screen by a measure. */
final class SortButton extends MenuButton {
    SortButton(Studio studio) {
        super("", new FontIcon(Material2MZ.SORT));
        Controls.described(this, "Sort", "Sort the pictures by an aesthetic measure, best first");
        getStyleClass().add(Styles.FLAT);
        setPopupSide(Side.TOP);
        setMinWidth(USE_PREF_SIZE);
        getItems().addAll(item(studio, "By family", Optional.empty()), new SeparatorMenuItem());
        Stream.of(Measure.values())
                .forEach(measure -> getItems().add(item(studio, measure.title(), Optional.of(measure))));
        studio.watch(
                Tab.BREED,
                () -> setText(studio.scores().order().map(Measure::title).orElse("Sort")));
    }

    private static MenuItem item(Studio studio, String name, Optional<Measure> order) {
        MenuItem item = new MenuItem(name);
        item.setOnAction(event -> studio.scores().sortBy(order));
        return item;
    }
}
