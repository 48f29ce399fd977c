package cultivar.ui.model;

/** The window's tabs. */
public enum Tab {
    BREED,
    GALLERY,
    LINEAGE,
    INSPECTOR,
    AESTHETICS,
    LAB,
    POLL;

    /** Whether it shows which picture is current, so that keys may act on that one. */
    public boolean showsCurrentPicture() {
        return this != LAB && this != POLL;
    }
}
