package cultivar.ui.parts;

import javafx.scene.Node;

/** The content of one tab. */
public interface TabView {
    Node node();

    /** Gives the keyboard to its pictures. */
    void takeKeyboard();

    /** Stops whatever it keeps running, as the window closes. */
    default void close() {}
}
