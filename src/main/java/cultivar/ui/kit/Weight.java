package cultivar.ui.kit;

import java.util.function.IntConsumer;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.Region;

/** Something that can be switched on, and then counts for more or less. A weight of 0 is off. */
public final class Weight {
    private final CheckBox on;
    private final Dial dial;

    public Weight(String name, String tip, int most, IntConsumer onChange) {
        on = Controls.check(name, tip, checked -> onChange.accept(checked ? most / 2 : 0));
        on.setMinWidth(146);
        dial = new Dial(name + " weight", tip, Dial.Range.whole(0, most), value -> onChange.accept((int) value));
        dial.getChildren().set(0, on);
        ((Region) dial.getChildren().get(2)).setMinWidth(16);
    }

    public Node node() {
        return dial;
    }

    public void show(int weight) {
        on.setSelected(weight > 0);
        dial.show(weight);
    }

    /** Hides the weight where only on and off matter. */
    public void setWeighted(boolean weighted) {
        dial.getChildren().subList(1, 3).forEach(part -> part.setVisible(weighted));
    }
}
