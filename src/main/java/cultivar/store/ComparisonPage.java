package cultivar.store;

import cultivar.input.Names;
import cultivar.input.Texts;
import cultivar.optimize.compare.Comparison;
import cultivar.optimize.compare.Contest;
import cultivar.optimize.compare.Entrant;
import cultivar.optimize.compare.Figures;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The web page of a comparison: an overview, a section for each problem, and the method. */
final class ComparisonPage {
    private static final Template KEY = new Template("<span class=\"key {{style}}\">{{name}}</span>");
    private static final Template HEADING = new Template("<th scope=\"col\">{{key}}</th>");
    private static final Template ROW = new Template("""
            <tr><th scope="row"><a href="#problem-{{number}}">{{name}}</a><small>{{verdict}}</small></th>{{cells}}</tr>
            """);
    private static final Template CELL = new Template("""
            <td class="{{style}}"><b>{{share}}</b> <small>{{solved}} solved</small><span class="bar"><i style="width:{{share}}"></i></span></td>
            """);

    private ComparisonPage() {}

    static String html(Comparison comparison, List<Contest> contests) {
        List<Entrant> entrants = comparison.entrants();
        List<String> engines = entrants.stream()
                .filter(entrant -> !entrant.isBaseline())
                .map(Entrant::engine)
                .distinct()
                .toList();
        return new Template(Texts.resource(ComparisonPage.class, "comparison.html"))
                .fill(Map.of(
                        "title",
                                (engines.size() == 1 && entrants.size() > 2
                                                ? entrants.size() - 1 + " settings of "
                                                : "")
                                        + listed(engines) + " on "
                                        + (contests.size() == 1
                                                ? contests.get(0).course().name()
                                                : contests.size() + " problems"),
                        "runs", Names.counted(comparison.runs(), "run"),
                        "budget", Figures.count((double) comparison.budget()),
                        "seed", comparison.seed(),
                        "csv", ComparisonExport.RUNS,
                        "headings",
                                Template.join(entrants.stream()
                                        .map(entrant -> HEADING.fill(Map.of("key", key(comparison, entrant))))),
                        "rows",
                                Template.join(IntStream.range(0, contests.size())
                                        .mapToObj(i -> row(comparison, contests.get(i), i + 1))),
                        "sections",
                                Template.join(IntStream.range(0, contests.size())
                                        .mapToObj(i -> new ContestSection(comparison, contests.get(i)).html(i + 1)))))
                .html();
    }

    /** The class that gives an entrant its colour. */
    static String style(Comparison comparison, Entrant entrant) {
        return entrant.isBaseline() ? "baseline" : "e" + comparison.entrants().indexOf(entrant);
    }

    /** An entrant's name, after a stroke of its colour. */
    static Template key(Comparison comparison, Entrant entrant) {
        return KEY.fill(Map.of("style", style(comparison, entrant), "name", entrant.name()));
    }

    private static Template row(Comparison comparison, Contest contest, int number) {
        Stream<Template> cells = contest.standings().stream()
                .map(standing -> CELL.fill(Map.of(
                        "style", style(comparison, standing.entrant()),
                        "share", Figures.percent(standing.end().targetShare()),
                        "solved", standing.successes() + "/" + comparison.runs())));
        return ROW.fill(Map.of(
                "number",
                number,
                "name",
                contest.course().name(),
                "verdict",
                contest.verdict(),
                "cells",
                Template.join(cells)));
    }

    private static String listed(List<String> names) {
        int last = names.size() - 1;
        return last == 0 ? names.get(0) : String.join(", ", names.subList(0, last)) + " and " + names.get(last);
    }
}
