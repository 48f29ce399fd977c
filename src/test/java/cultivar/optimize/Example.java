package cultivar.optimize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.jr.ob.JSON;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.BaseStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A worked example from {@code operator-examples.json}. A test's parameter of this type is made from its id. */
public final class Example {
    private static final List<?> ALL = load();

    private final Map<?, ?> json;

    private Example(Map<?, ?> json) {
        this.json = json;
    }

    public static Example of(String id) {
        return new Example(ALL.stream()
                .map(Map.class::cast)
                .filter(example -> example.get("id").equals(id))
                .findAny()
                .orElseThrow());
    }

    /** An input, by a path such as {@code cases.0.bits}. */
    public String text(String path) {
        return at("input." + path).toString();
    }

    public int count(String path) {
        return ((List<?>) at("input." + path)).size();
    }

    public List<String> texts(String path) {
        return ((List<?>) at("input." + path)).stream().map(Object::toString).toList();
    }

    public double number(String path) {
        return ((Number) at("input." + path)).doubleValue();
    }

    public int whole(String path) {
        return (int) number(path);
    }

    /** The numbers of a list, or of all its rows in turn. */
    public double[] numbers(String path) {
        return flat(at("input." + path))
                .mapToDouble(value -> ((Number) value).doubleValue())
                .toArray();
    }

    public List<double[]> rows(String path) {
        return IntStream.range(0, count(path))
                .mapToObj(i -> numbers(path + "." + i))
                .toList();
    }

    public double[] expected(String path) {
        return flat(at("expected." + path))
                .mapToDouble(value -> ((Number) value).doubleValue())
                .toArray();
    }

    /** Compares a number, a text, or nested lists and arrays of them, with the expected value at the example's tolerance. */
    public void expect(String path, Object actual) {
        List<Object> wanted = flat(at("expected." + path)).toList();
        List<Object> found = flat(actual).toList();
        assertThat(found).as(path).hasSameSizeAs(wanted);
        for (int i = 0; i < wanted.size(); i++) {
            if (wanted.get(i) instanceof Number number) {
                double value = number.doubleValue();
                double tolerance = json.get("absoluteTolerance") instanceof Number given
                        ? given.doubleValue()
                        : 1e-12 * (value == 0 ? 1 : Math.abs(value));
                assertThat(((Number) found.get(i)).doubleValue())
                        .as("%s[%d]", path, i)
                        .isCloseTo(value, within(tolerance));
            } else {
                assertThat(found.get(i))
                        .as("%s[%d]", path, i)
                        .hasToString(wanted.get(i).toString());
            }
        }
    }

    private Object at(String path) {
        Object value = json;
        for (String step : path.split("\\.", -1)) {
            value = value instanceof List<?> list ? list.get(Integer.parseInt(step)) : ((Map<?, ?>) value).get(step);
        }
        return Objects.requireNonNull(value, path);
    }

    private static Stream<Object> flat(Object value) {
        if (value.getClass().isArray()) {
            return IntStream.range(0, java.lang.reflect.Array.getLength(value))
                    .boxed()
                    .flatMap(i -> flat(java.lang.reflect.Array.get(value, i)));
        }
        if (value instanceof BaseStream<?, ?> stream) {
            List<Object> items = new ArrayList<>();
            stream.iterator().forEachRemaining(items::add);
            return flat(items);
        }
        return value instanceof List<?> list ? list.stream().flatMap(Example::flat) : Stream.of(value);
    }

    private static List<?> load() {
        try {
            return (List<?>) JSON.std
                    .mapFrom(Example.class.getResource("operator-examples.json"))
                    .get("examples");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public String toString() {
        return json.get("id").toString();
    }
}
