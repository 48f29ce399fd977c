package cultivar.optimize.problem;

import cultivar.input.Table;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a knapsack's items and capacity, from rows of numbers or from CSV. */
final class ItemList {
    private static final String NAME = "name|item|thing|label";
    private static final String PROFIT = "profits?|values?|worth|price";
    private static final String WEIGHT = "weights?|mass|size";
    private static final Pattern CAPACITY = Pattern.compile(
            "(?i)\"?capacity\\b[^\\d+\\-−]*+([+\\-−]?\\d[\\d.,eE+-]{0,40}?)[\\s,;|\"]*+(\\p{L}*+)[\\s,;|\"]*+");

    private ItemList() {}

    static Knapsack read(Document document, String name, OptionalDouble given) throws IOException {
        Optional<Document.Header> header = document.header(PROFIT, WEIGHT);
        if (header.isPresent()) {
            return table(document, header.get(), name, given);
        }
        Knapsack knapsack = numbers(document.lines(), name);
        return knapsack.withCapacity(given.orElse(knapsack.capacity()));
    }

    private static Knapsack numbers(List<Line> lines, String name) {
        BareRows rows = new BareRows(lines);
        Line top = lines.get(0);
        List<String> sizes = rows.cells(top);
        if (sizes.size() != 2 || !sizes.stream().allMatch(BareRows::isNumber)) {
            throw top.complaint(
                    "expected the number of items and the capacity, or CSV with the columns profit and weight");
        }
        int count = top.whole("the number of items", sizes.get(0), 1, Knapsack.MAX_ITEMS);
        double capacity = amount(top, rows, sizes.get(1), "the capacity");
        List<Knapsack.Item> items = new ArrayList<>();
        for (Line line : lines.subList(1, lines.size())) {
            List<String> cells = rows.cells(line);
            if (items.size() == count) {
                if (line.equals(lines.get(lines.size() - 1))
                        && cells.size() == count
                        && cells.stream().allMatch(Set.of("0", "1")::contains)) {
                    break; // A solution, which is not needed.
                }
                throw line.complaint(
                        "there are more items than the " + count + " that line " + top.number() + " gives");
            }
            if (cells.size() != 2) {
                throw line.complaint("expected the profit and the weight of item " + (items.size() + 1) + ", not "
                        + Line.quoted(line.text()));
            }
            items.add(new Knapsack.Item(
                    Integer.toString(items.size() + 1),
                    amount(line, rows, cells.get(0), "a profit"),
                    amount(line, rows, cells.get(1), "a weight")));
        }
        if (items.size() < count) {
            throw lines.get(lines.size() - 1)
                    .complaint(
                            "the items end after " + items.size() + ", but line " + top.number() + " gives " + count);
        }
        return new Knapsack(name, items, capacity);
    }

    private static Knapsack table(Document document, Document.Header header, String name, OptionalDouble given)
            throws IOException {
        String profit = header.column(PROFIT).orElseThrow();
        String weight = header.column(WEIGHT).orElseThrow();
        Optional<String> names = header.column(NAME);
        Optional<String> room = header.column("capacity");
        Set<Double> capacities = new TreeSet<>(above(document, header));
        List<Knapsack.Item> items = new ArrayList<>();
        for (Table.Row row : document.rows(
                Stream.of(Optional.of(profit), Optional.of(weight), names, room).flatMap(Optional::stream),
                Knapsack.MAX_ITEMS)) {
            String label =
                    names.map(row::text).filter(text -> !text.isEmpty()).orElse(Integer.toString(items.size() + 1));

            if (label.matches("(?i)capacity:?")) {
                capacities.add(amount(row, row.text(weight).isEmpty() ? profit : weight));
            } else {
                items.add(new Knapsack.Item(label, amount(row, profit), amount(row, weight)));
            }
            room.filter(column -> !row.text(column).isEmpty()).ifPresent(column -> capacities.add(amount(row, column)));
            if (capacities.size() > 1) {
                throw row.complaint("there are two different capacities");
            }
        }
        return new Knapsack(
                name,
                items,
                given.orElseGet(
                        () -> capacities.stream()
                                .findAny()
                                .orElseThrow(
                                        () -> header.line()
                                                .complaint(
                                                        "no capacity is given; put a row such as 'capacity,50' above this header, or set capacity"))));
    }

    /** The capacities in rows such as {@code capacity,50} above the header. */
    private static List<Double> above(Document document, Document.Header header) {
        List<Double> capacities = new ArrayList<>();
        for (Line line : document.lines().subList(0, document.lines().indexOf(header.line()))) {
            Matcher capacity = CAPACITY.matcher(line.text());
            if (capacity.matches()) {
                capacities.add(amount(line, new BareRows(List.of(line)), capacity.group(1), "the capacity"));
            }
        }
        return capacities;
    }

    private static double amount(Line line, BareRows rows, String cell, String what) {
        double value = rows.value(line, cell);
        if (value < 0) {
            throw line.complaint(what + " cannot be negative");
        }
        return value;
    }

    private static double amount(Table.Row row, String column) {
        double value = Document.number(row, column);
        if (value < 0) {
            throw row.complaint("the " + column + " cannot be negative");
        }
        return value;
    }
}
