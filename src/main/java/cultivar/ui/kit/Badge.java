package cultivar.ui.kit;

import java.util.Locale;
import java.util.Optional;
import javafx.scene.control.Label;

/** A score, in a corner of a picture. */
public final class Badge extends Label {
    public Badge() {
        getStyleClass().add("badge");
        setMouseTransparent(true);
        setVisible(false);
    }

    /** A score from 0 to 1, to two places. */
    public static String text(double score) {
        return String.format(Locale.ROOT, "%.2f", score);
    }

    public void show(Optional<Double> score) {
        setVisible(score.isPresent());
        setText(score.map(Badge::text).orElse(""));
    }
}
