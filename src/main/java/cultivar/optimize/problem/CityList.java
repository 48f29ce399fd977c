package cultivar.optimize.problem;

import cultivar.input.Table;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads cities from CSV: in a plane, or on the Earth, where distances are great circles in kilometres. */
final class CityList {
    private static final String NAME = "name|city|town|place|label";
    private static final String LATITUDE = "lat|latitude";
    private static final String LONGITUDE = "lon|lng|long|longitude";
    private static final double MEAN_EARTH_RADIUS = 6371.0088;

    private CityList() {}

    static Salesman read(Document document, String name) throws IOException {
        Optional<Document.Header> flat = document.header("x", "y");
        if (flat.isPresent()) {
            if (flat.get().column("z").isPresent()) {
                throw flat.get()
                        .line()
                        .complaint("cities in a CSV lie in a plane; remove the column z, or use TSPLIB's EUC_3D");
            }
            return Salesman.of(name, cities(document, flat.get(), "x", "y"));
        }
        Optional<Document.Header> round = document.header(LATITUDE, LONGITUDE);
        return round.isPresent()
                ? onEarth(name, cities(document, round.get(), LATITUDE, LONGITUDE))
                : Salesman.of(name, bare(document.lines()));
    }

    private static List<Salesman.City> cities(Document document, Document.Header header, String first, String second)
            throws IOException {
        String x = header.column(first).orElseThrow();
        String y = header.column(second).orElseThrow();
        Optional<String> names = header.column(NAME);
        List<Salesman.City> cities = new ArrayList<>();
        for (Table.Row row : document.rows(Stream.concat(Stream.of(x, y), names.stream()), Salesman.MAX_CITIES)) {
            String name =
                    names.map(row::text).filter(text -> !text.isEmpty()).orElse(Integer.toString(cities.size() + 1));
            Salesman.City city = new Salesman.City(name, Document.number(row, x), Document.number(row, y));
            if (first.equals(LATITUDE) && (Math.abs(city.x()) > 90 || Math.abs(city.y()) > 360)) {
                throw row.complaint("a latitude is from -90 to 90 degrees, and a longitude from -360 to 360");
            }
            cities.add(city);
        }
        return cities;
    }

    private static Salesman onEarth(String name, List<Salesman.City> cities) {
        List<Point> places = cities.stream()
                .map(city -> new Point(Math.toRadians(city.x()), Math.toRadians(city.y())))
                .toList();
        List<Point> map = Globe.map(places);
        return new Salesman(
                name,
                IntStream.range(0, map.size())
                        .mapToObj(i -> new Salesman.City(
                                cities.get(i).name(), map.get(i).x(), map.get(i).y()))
                        .toList(),
                (from, to) -> MEAN_EARTH_RADIUS * Globe.arc(places.get(from), places.get(to)),
                OptionalDouble.empty());
    }

    /** Rows of x and y, perhaps after a name or a running number. */
    private static List<Salesman.City> bare(List<Line> lines) {
        BareRows rows = new BareRows(lines);
        List<String> top = rows.cells(lines.get(0));
        int width = top.size();
        if (width < 2 || width > 3 || !BareRows.isNumber(top.get(width - 1))) {
            throw lines.get(0).complaint("expected TSPLIB, or CSV with the columns x and y, or latitude and longitude");
        }
        Salesman.requireCount(lines.size());
        boolean counted = width == 3 && BareRows.isNumber(top.get(0));
        int first = top.get(0).equals("0") ? 0 : 1;
        List<Salesman.City> cities = new ArrayList<>();
        for (Line line : lines) {
            List<String> cells = rows.cells(line);
            if (cells.size() != width) {
                throw line.complaint("expected " + width + " cells, as in the first row, not " + cells.size());
            }
            if (counted && !cells.get(0).equals(Integer.toString(first + cities.size()))) {
                throw line.complaint("it is not clear which two of the three numbers are x and y; add a header");
            }
            cities.add(new Salesman.City(
                    width == 3 ? cells.get(0) : Integer.toString(cities.size() + 1),
                    rows.value(line, cells.get(width - 2)),
                    rows.value(line, cells.get(width - 1))));
        }
        return cities;
    }
}
