package cultivar.store;

import cultivar.aesthetics.Preference;
import cultivar.input.BadInputException;
import cultivar.input.InputFiles;
import cultivar.input.Names;
import cultivar.input.Require;
import cultivar.input.Table;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads a CSV of {@code file,rating} rows. */
public final class Ratings {
    private static final double LARGEST = 1e12;

    private Ratings() {}

    /**
     * Each image's rating, in the file's order. Paths are relative to the CSV. An image that is rated twice gets the
     * mean, and one with an empty rating is left out, with a warning.
     */
    public static Map<Path, Double> read(Path csv, Consumer<String> warning) {
        return InputFiles.read(csv, in -> {
            Map<Boolean, List<Table.Row>> rated = Table.read(in, "file", "rating").stream()
                    .collect(
                            Collectors.partitioningBy(row -> !row.text("rating").isEmpty()));
            Map<Path, Double> ratings = rated.getOrDefault(true, List.of()).stream()
                    .collect(Collectors.groupingBy(
                            row -> image(csv, row), LinkedHashMap::new, Collectors.averagingDouble(Ratings::rating)));
            if (Set.copyOf(ratings.values()).size() < 2) {
                throw new BadInputException("there must be at least two images with different ratings to learn from");
            }
            Require.between("the number of rated images", ratings.size(), 2, Preference.MOST_RATED);
            int unrated = rated.getOrDefault(false, List.of()).size();
            if (unrated > 0) {
                warning.accept(csv + ": left out " + Names.counted(unrated, "row") + " with no rating");
            }
            return ratings;
        });
    }

    private static double rating(Table.Row row) {
        double rating = row.number("rating");
        if (Math.abs(rating) > LARGEST) {
            throw row.complaint("the rating " + row.text("rating") + " is too large");
        }
        return rating;
    }

    /** A name may have been written on Windows, or made inert by {@link Spreadsheet}. */
    private static Path image(Path csv, Table.Row row) {
        String name = row.text("file");
        if (name.isEmpty()) {
            throw row.complaint("a rating has no file");
        }
        try {
            return Stream.of(name, name.replace('\\', '/'), name.replaceFirst("^'", ""))
                    .map(csv::resolveSibling)
                    .filter(Files::exists)
                    .findFirst()
                    .orElseThrow(() -> row.complaint("there is no file " + csv.resolveSibling(name)));
        } catch (InvalidPathException e) {
            throw row.complaint("'" + name + "' cannot be a file's name");
        }
    }
}
