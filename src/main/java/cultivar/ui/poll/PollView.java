package cultivar.ui.poll;

import javafx.scene.layout.BorderPane;
import cultivar.ui.parts.Context;
import javafx.scene.Node;
import cultivar.ui.parts.TabView;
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
