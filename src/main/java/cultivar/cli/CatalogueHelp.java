package cultivar.cli;

import cultivar.input.Decimals;
import cultivar.match.Problems;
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
    private static final Set<String> OPTIONS = Set.of("dim", "lower", "upper", "shift", "rotate", "instance");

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
        Catalogue.engines().forEach(engine -> text.append(section(help, "Engine", engine)));
        // The options cover all that a test problem takes, so a line is enough for it.
        Map<Boolean, List<Entry>> byPlainness = Problems.all().stream()
                .collect(Collectors.partitioningBy(problem ->
                        problem.parameters().stream().map(Parameter::name).allMatch(OPTIONS::contains)));
        Map<String, String> tests = new LinkedHashMap<>();
        for (Entry problem : byPlainness.getOrDefault(true, List.of())) {
            String defaults = problem.parameters().stream()
                    .filter(parameter -> Set.of("dim", "lower", "upper").contains(parameter.name()))
                    .map(parameter -> parameter.name() + " " + parameter.fallback())
                    .collect(Collectors.joining(", "));
            tests.put(problem.name(), problem.summary() + " (" + defaults + ")");
        }
        text.append(help.createHeading("%nTest problems:%n")).append(help.createTextTable(tests));
        byPlainness.getOrDefault(false, List.of()).forEach(problem -> text.append(section(help, "Problem", problem)));
        return text.toString();
    }

    private static String section(Help help, String kind, Entry entry) {
        Map<String, String> rows = new LinkedHashMap<>();
        entry.parameters().forEach(parameter -> rows.put(parameter.name(), describe(parameter)));
        return help.createHeading("%n%s %s: %s%n", kind, entry.name(), entry.summary()) + help.createTextTable(rows);
    }

    private static String describe(Parameter parameter) {
        if (parameter.kind() == Parameter.Kind.FILE) {
            return parameter.summary();
        }
        String fallback = "default: " + parameter.fallback() + ")";
        if (parameter.kind() != Parameter.Kind.CHOICE) {
            String range = parameter.kind() != Parameter.Kind.TEXT && parameter.most() < Integer.MAX_VALUE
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
