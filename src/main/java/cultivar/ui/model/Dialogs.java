package cultivar.ui.model;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** What the studio asks of the desktop. */
public interface Dialogs {
    List<Path> chooseFiles(String title);

    /** A file to write. The artist has agreed to replace it if it exists. */
    Optional<Path> chooseNewFile(String title, String suggestedName);

    Optional<Path> chooseFolder(String title, Path start);

    /** Opens a file or folder in its usual program. */
    void show(Path path);
}
