package cultivar.ui.poll;

import cultivar.ui.parts.Context;
import cultivar.ui.parts.TabView;
import javafx.scene.Node;
import javafx.scene.layout.BorderPane;

/** The Poll tab. */
public final class PollView implements TabView {
    private final BorderPane root = new BorderPane();

    public PollView(Context context) {}

    @Override
    public Node node() {
        return root;
    }

    @Override
    public void takeKeyboard() {}
}
