package cultivar.ui;

import cultivar.ui.model.Dialogs;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.application.HostServices;
import javafx.application.Platform;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Stage;

/** The platform's own file dialogs and programs. */
record DesktopDialogs(Stage owner, HostServices host) implements Dialogs {
    @Override
    public List<Path> chooseFiles(String title) {
        List<File> chosen = ask(() -> Optional.ofNullable(chooser(title).showOpenMultipleDialog(owner)))
                .orElse(List.of());
        return chosen.stream().map(File::toPath).toList();
    }

    @Override
    public Optional<Path> chooseNewFile(String title, String suggestedName) {
        FileChooser chooser = chooser(title);
        chooser.setInitialFileName(suggestedName);
        return ask(() -> Optional.ofNullable(chooser.showSaveDialog(owner))).map(File::toPath);
    }

    @Override
    public Optional<Path> chooseFolder(String title, Path start) {
        DirectoryChooser chooser = new DirectoryChooser();
        chooser.setTitle(title);
        chooser.setInitialDirectory(Files.isDirectory(start) ? start.toFile() : null);
        return ask(() -> Optional.ofNullable(chooser.showDialog(owner))).map(File::toPath);
    }

    @Override
    public void show(Path path) {
        host.showDocument(path.toUri().toString());
    }

    /** JavaFX fixes the owner's size while a dialog is up, and some window managers then stop maximising it. */
    private <T> Optional<T> ask(Supplier<Optional<T>> dialog) {
        boolean maximised = owner.isMaximized();
        Optional<T> answer = dialog.get();
        if (maximised) {
            Platform.runLater(() -> owner.setMaximized(true));
        }
        return answer;
    }

    private static FileChooser chooser(String title) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        return chooser;
    }
}
