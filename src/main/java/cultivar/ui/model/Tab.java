package cultivar.ui.model;

/** The window's tabs. */
public enum Tab {
    BREED,
    GALLERY,
    LINEAGE,
    INSPECTOR,
    AESTHETICS,
    LAB,
    POLL
}
