package cultivar.ui.kit;

import org.kordamp.ikonli.material2.Material2MZ;

/** Zooming out and in, under the same keys wherever it is offered. */
public final class Zooming {
    private Zooming() {}

    public static Action out(Runnable zoom) {
        return Action.of("Zoom out", "Zoom out", Material2MZ.ZOOM_OUT, zoom, "Minus", "Subtract");
    }

    public static Action in(Runnable zoom) {
        return Action.of("Zoom in", "Zoom in", Material2MZ.ZOOM_IN, zoom, "Equals", "Plus", "Add", "Shift+Equals");
    }
}
