package cultivar.store;

import cultivar.breeding.Evolution;

/** The tables that come of breeding by measures, and of setting the artist against them. */
public final class AestheticsCsv {
    private AestheticsCsv() {}

    /** A row for each generation, from 0. */
    public static String history(Evolution run) {
        Spreadsheet sheet = new Spreadsheet("generation", "best", "mean");
        run.history()
                .forEach(generation ->
                        sheet.row(generation.number(), generation.best().fitness(), generation.mean()));
        return sheet.text();
    }
}
