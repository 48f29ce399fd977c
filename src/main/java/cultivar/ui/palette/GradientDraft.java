package cultivar.ui.palette;

import cultivar.colour.Oklab;
import cultivar.colour.Palette;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** A gradient being edited: its colours, and the one that is selected. */
final class GradientDraft {
    /** More than this cannot be told apart as buttons, and must be simplified before they are edited one by one. */
    static final int MOST_STOPS = 16;

    private final List<Integer> colours;
    private int selected;

    GradientDraft(Palette start) {
        colours = new ArrayList<>(start.colours());
        selected = colours.size() / 2;
    }

    Palette palette(String name) {
        return new Palette(name.isBlank() ? "Untitled" : name.strip(), colours);
    }

    List<Integer> colours() {
        return List.copyOf(colours);
    }

    boolean isEditable() {
        return colours.size() <= MOST_STOPS;
    }

    int selected() {
        return selected;
    }

    void select(int index) {
        selected = index;
    }

    int colour() {
        return colours.get(selected);
    }

    void setColour(int colour) {
        colours.set(selected, colour);
    }

    /** Adds a colour after the selected one, halfway to the next. */
    void add() {
        Oklab next = Oklab.of(colours.get(Math.min(selected + 1, colours.size() - 1)));
        colours.add(selected + 1, Oklab.of(colour()).towards(next, 0.5).toRgb());
        selected++;
    }

    void remove() {
        colours.remove(selected);
        selected = Math.min(selected, colours.size() - 1);
    }

    void move(int by) {
        int to = Math.floorMod(selected + by, colours.size());
        colours.add(to, colours.remove(selected));
        selected = to;
    }

    void reverse() {
        Collections.reverse(colours);
        selected = colours.size() - 1 - selected;
    }

    /** Darkest first, which is what makes a list of colours into a gradient. */
    void sort() {
        int kept = colour();
        colours.sort(Comparator.comparingDouble(colour -> Oklab.of(colour).lightness()));
        selected = colours.indexOf(kept);
    }

    void simplify() {
        List<Integer> fewer = palette("").thinned(MOST_STOPS - 4).colours();
        colours.clear();
        colours.addAll(fewer);
        selected = colours.size() / 2;
    }
}
