package cultivar.ui.lab;

import cultivar.input.Names;
import cultivar.optimize.experiment.Parameter;
import cultivar.ui.kit.Action;
import cultivar.ui.kit.Controls;
import cultivar.ui.lab.model.Pick;
import cultivar.ui.lab.model.ProblemList;
import cultivar.ui.lab.model.Words;
import cultivar.ui.model.Dialogs;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.material2.Material2AL;

/** A row for each parameter that has an effect, made from the catalogue's own description of it. */
final class SettingsForm extends VBox {
    private static final int LONGEST_PROMPT = 18;

    private final String owner;
    private final Dialogs dialogs;
    private final BiConsumer<Parameter, String> onChange;
    private final Map<Parameter, Row> rows = new HashMap<>();

    /** The owner's name begins each control's accessible name. */
    SettingsForm(String owner, Dialogs dialogs, BiConsumer<Parameter, String> onChange) {
        super(4);
        this.owner = owner;
        this.dialogs = dialogs;
        this.onChange = onChange;
        getStyleClass().add("settings");
    }

    /** Rows that stay are left in place, so that the keyboard is not taken from them. */
    void show(List<Parameter> parameters, Pick pick, boolean settled) {
        rows.keySet().retainAll(parameters);
        List<Node> wanted = new ArrayList<>();
        for (Parameter parameter : parameters) {
            Row row = rows.computeIfAbsent(parameter, this::row);
            row.show.accept(pick.value(parameter.name()), settled);
            wanted.add(row.node);
        }
        getChildren().retainAll(wanted);
        for (int i = 0; i < wanted.size(); i++) {
            if (getChildren().indexOf(wanted.get(i)) != i) {
                getChildren().remove(wanted.get(i));
                getChildren().add(i, wanted.get(i));
            }
        }
    }

    private Row row(Parameter parameter) {
        String title = parameter.name().equals(ProblemList.FORMULA) ? "Formula" : Words.title(parameter.name());
        String name = owner + ": " + title;
        String tip = Names.capitalised(parameter.summary());
        Consumer<String> set = value -> onChange.accept(parameter, value);
        return switch (parameter.kind()) {
            case CHOICE -> {
                Map<String, String> summaries = new LinkedHashMap<>();
                parameter.choices().forEach(choice -> summaries.put(choice.name(), choice.summary()));
                Entries.Chooser chooser = new Entries.Chooser(name, tip, summaries, choice -> choice, set);
                yield new Row(
                        Entries.named(title, chooser),
                        (value, settled) -> chooser.show(value.isEmpty() ? parameter.fallback() : value));
            }
            case FILE -> file(title, name, tip, set);
            case WHOLE, NUMBER, TEXT -> {
                Entries.Typed field = new Entries.Typed(name, tip + ". Left blank, it is " + parameter.fallback(), set);
                // A default that is a whole phrase would be cut short here, and the tooltip has it.
                field.setPromptText(
                        parameter.fallback().length() > LONGEST_PROMPT && parameter.kind() != Parameter.Kind.TEXT
                                ? "automatic"
                                : parameter.fallback());
                yield new Row(
                        parameter.kind() == Parameter.Kind.TEXT
                                ? Controls.field(title, field)
                                : Entries.named(title, field),
                        field::show);
            }
        };
    }

    private Row file(String title, String name, String tip, Consumer<String> set) {
        Button choose = Action.of(
                        name,
                        tip,
                        Material2AL.FOLDER_OPEN,
                        () -> dialogs.chooseFiles(tip).stream()
                                .findFirst()
                                .map(Path::toString)
                                .ifPresent(set))
                .button();
        choose.setMnemonicParsing(false);
        choose.setMinWidth(0);
        Button forget = Action.of(name + ": none", "Do without this file", Material2AL.CLOSE, () -> set.accept(""))
                .iconButton();
        HBox row = Entries.named(title, choose);
        row.getChildren().add(forget);
        return new Row(row, (value, settled) -> {
            choose.setText(
                    value.isEmpty() ? "Choose…" : String.valueOf(Path.of(value).getFileName()));
            Controls.showIf(!value.isEmpty(), forget);
        });
    }

    private record Row(Node node, BiConsumer<String, Boolean> show) {}
}
