package cultivar.ui;

import cultivar.ui.model.Studio;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicReference;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;

/** The JavaFX application. It is public only because JavaFX makes it by reflection. */
public final class StudioApp extends Application {
    /** JavaFX offers no way to hand an application anything but strings. */
    private static final AtomicReference<@Nullable Start> START = new AtomicReference<>();

    /** Completes {@code toolkit} once the window's thread can be given work, and returns when the window closes. */
    static void run(Studio studio, CompletableFuture<Executor> toolkit) {
        START.set(new Start(studio, toolkit));
        launch(StudioApp.class);
    }

    @Override
    public void start(Stage stage) {
        Start start = Objects.requireNonNull(START.getAndSet(null));
        start.toolkit().complete(Platform::runLater);
        Thread.currentThread()
                .setUncaughtExceptionHandler(
                        (thread, failure) -> start.studio().notices().fail(failure));
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        // The pictures can use all the room there is. Besides, with GTK some window managers lose any other first size.
        stage.setMaximized(true);
        new StudioWindow(stage, start.studio(), new DesktopDialogs(stage, getHostServices()))
                .show(Math.min(1500, screen.getWidth() * 0.94), Math.min(940, screen.getHeight() * 0.9));
    }

    private record Start(Studio studio, CompletableFuture<Executor> toolkit) {}
}
