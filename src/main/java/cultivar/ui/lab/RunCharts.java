package cultivar.ui.lab;

import cultivar.optimize.Box;
import cultivar.optimize.ga.Schema;
import cultivar.ui.kit.Chart;
import cultivar.ui.kit.Controls;
import cultivar.ui.lab.model.Frame;
import cultivar.ui.lab.model.Recording;
import cultivar.ui.lab.model.Yardstick;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;

/** The runs' figures against evaluations, drawn as far as the playback has come. A chart with nothing to show is left out. */
final class RunCharts extends HBox {
    /** Figures that span so many times the least of them are better seen in powers of ten. */
    private static final double WIDE = 100;

    private final Panel values =
            new Panel("Best (solid) and mean (dashes)", "The best value so far, and the mean of the population");
    private final Panel steps = new Panel("Step size", "How far a mutation typically moves one coordinate");
    private final Panel diversity =
            new Panel("Diversity", "The mean distance between two members, where 1 is the width of the space");
    private final Panel schema = new Panel(
            "Schema (solid) and bound (dashes)",
            "The schema's instances, and the least that the theorem expects from the generation before");

    RunCharts() {
        super(10);
        getChildren().addAll(values, schema, steps, diversity);
    }

    void show(Recording<?> recording) {
        Yardstick yardstick = Yardstick.of(
                recording.trial(),
                recording.tracks().stream()
                        .flatMap(track -> track.frames().stream())
                        .flatMapToDouble(frame -> DoubleStream.of(frame.bestValue(), frame.mean())));
        List<Chart.Series> costs =
                new ArrayList<>(series(recording, Chart.Kind.DASHES, frame -> yardstick.place(frame.mean())));
        costs.addAll(series(recording, Chart.Kind.LINE, frame -> yardstick.place(frame.bestValue())));
        yardstick
                .goal()
                .ifPresent(goal -> costs.add(
                        new Chart.Series(Chart.Kind.EXTENT, Color.TRANSPARENT, List.of(new Point2D(0, goal)))));
        values.show(recording, yardstick.title(), yardstick.logarithmic(), costs);
        List<Chart.Series> sizes = series(recording, Chart.Kind.LINE, Frame::stepSize);
        // Steps that are all the same, all the time, would only take room from the other charts.
        steps.show(recording, "Typical step", span(sizes) > WIDE, span(sizes) > 1 ? sizes : List.of());
        List<Chart.Series> distances = series(recording, Chart.Kind.LINE, Frame::diversity);
        diversity.show(
                recording,
                "Mean distance",
                recording.trial().problem().space() instanceof Box && span(distances) > WIDE,
                distances);
        List<Chart.Series> counts = new ArrayList<>(series(
                recording,
                Chart.Kind.DASHES,
                frame -> frame.schema().map(Schema.Count::bound).orElse(Double.NaN)));
        counts.addAll(series(
                recording,
                Chart.Kind.LINE,
                frame -> frame.schema().map(count -> (double) count.observed()).orElse(Double.NaN)));
        schema.show(recording, "Instances", false, counts);
    }

    void revealTo(long evaluations) {
        Stream.of(values, steps, diversity, schema).forEach(panel -> panel.chart.revealTo((double) evaluations));
    }

    /** The largest value over the smallest that is above 0. */
    private static double span(List<Chart.Series> all) {
        DoubleSummaryStatistics range = all.stream()
                .flatMap(series -> series.points().stream())
                .mapToDouble(Point2D::getY)
                .filter(y -> y > 0)
                .summaryStatistics();
        return range.getMax() / range.getMin();
    }

    private static List<Chart.Series> series(
            Recording<?> recording, Chart.Kind kind, ToDoubleFunction<Frame<?>> value) {
        return IntStream.range(0, recording.tracks().size())
                .mapToObj(lane -> new Chart.Series(
                        kind,
                        Chart.COLOURS.get(lane),
                        recording.tracks().get(lane).frames().stream()
                                .map(frame -> new Point2D((double) frame.evaluations(), value.applyAsDouble(frame)))
                                .filter(point -> Double.isFinite(point.getY()))
                                .toList()))
                .filter(series -> !series.points().isEmpty())
                .toList();
    }

    private static final class Panel extends VBox {
        private final Chart chart = Controls.growing(Chart.prominent());

        Panel(String title, String tip) {
            getChildren().addAll(Controls.described(Controls.label(title, "chart-title"), title, tip), chart);
            Controls.wide(this).setPrefWidth(1);
            setMinWidth(0);
        }

        void show(Recording<?> recording, String name, boolean logarithmic, List<Chart.Series> series) {
            Controls.showIf(!series.isEmpty(), this);
            Chart.Series whole = new Chart.Series(
                    Chart.Kind.EXTENT,
                    Color.TRANSPARENT,
                    List.of(new Point2D(0, Double.NaN), new Point2D((double) recording.end(), Double.NaN)));
            chart.show(
                    "Evaluations",
                    name,
                    logarithmic,
                    Stream.concat(series.stream(), Stream.of(whole)).toList());
        }
    }
}
