package cultivar.cli;

import cultivar.input.Decimals;
import cultivar.optimize.Box;
import cultivar.optimize.experiment.Catalogue;
import cultivar.optimize.experiment.Entry;
import cultivar.optimize.experiment.Parameter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.Stack;
import java.util.stream.Collectors;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.UsageMessageSpec;

/** Adds the engines, their parameters and the problems to a command's help, straight from the catalogue. */
final class CatalogueHelp implements CommandLine.IParameterPreprocessor {
    private static final String SECTION = "catalogue";

    /** It waits until parsing, because a command takes its parent's sections when it is added. */
    @Override
    public boolean preprocess(
            Stack<String> arguments, CommandSpec command, CommandLine.Model.ArgSpec unused, Map<String, Object> info) {
        UsageMessageSpec usage = command.usageMessage();
        List<String> keys = new ArrayList<>(usage.sectionKeys());
        keys.add(keys.indexOf(UsageMessageSpec.SECTION_KEY_FOOTER_HEADING), SECTION);
        usage.sectionKeys(keys).sectionMap().put(SECTION, CatalogueHelp::render);
        return false;
    }

    private static String render(Help help) {
        StringBuilder text = new StringBuilder();
        for (Entry engine : Catalogue.engines()) {
            Map<String, String> rows = new LinkedHashMap<>();
            engine.parameters().forEach(parameter -> rows.put(parameter.name(), describe(parameter)));
            text.append(help.createHeading("%n--engine %s: %s%n", engine.name(), engine.summary()))
                    .append(help.createTextTable(rows));
        }
        Map<String, String> problems = new LinkedHashMap<>();
        for (Entry problem : Catalogue.problems()) {
            String defaults = problem.parameters().stream()
                    .filter(parameter -> Set.of("dim", "lower", "upper").contains(parameter.name()))
                    .map(parameter -> parameter.name() + " " + parameter.fallback())
                    .collect(Collectors.joining(", "));
            problems.put(problem.name(), problem.summary() + " (" + defaults + ")");
        }
        return text + help.createHeading("%nProblems:%n") + help.createTextTable(problems);
    }

    private static String describe(Parameter parameter) {
        String fallback = "default: " + parameter.fallback() + ")";
        if (parameter.kind() != Parameter.Kind.CHOICE) {
            String range = parameter.most() < Box.MAX_BOUND
                    ? Decimals.print(parameter.least()) + " to " + Decimals.print(parameter.most()) + "; "
                    : "";
            return parameter.summary() + " (" + range + fallback;
        }
        return parameter.summary() + " (" + fallback
                + parameter.choices().stream()
                        .map(choice ->
                                "\n  " + choice.name() + (choice.summary().isEmpty() ? "" : ": " + choice.summary()))
                        .collect(Collectors.joining());
    }
}
