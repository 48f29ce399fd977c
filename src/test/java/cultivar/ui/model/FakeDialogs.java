package cultivar.ui.model;

import java.nio.file.Path;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;

/** Answers every dialog with the next of some paths, and notes what it is asked to show. */
public final class FakeDialogs implements Dialogs {
    public final Deque<Path> answers = new ConcurrentLinkedDeque<>();
    public final List<Path> shown = new CopyOnWriteArrayList<>();

    @Override
    public List<Path> chooseFiles(String title) {
        return Stream.ofNullable(answers.poll()).toList();
    }

    @Override
    public Optional<Path> chooseNewFile(String title, String suggestedName) {
        return Optional.ofNullable(answers.poll());
    }

    @Override
    public Optional<Path> chooseFolder(String title, Path start) {
        return Optional.ofNullable(answers.poll());
    }

    @Override
    public void show(Path path) {
        shown.add(path);
    }
}
