package cultivar.input;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;

/** Plain words for failures of the file system, whose own messages are often no more than a path. */
public final class FileProblems {
    private FileProblems() {}

    /** Any failure in words fit to show: the file, where it names one, and the cause. */
    public static String describe(Throwable failure) {
        if (failure instanceof FileSystemException problem && problem.getFile() != null) {
            return problem.getFile() + ": " + cause(problem);
        } else if (failure instanceof IOException problem) {
            return cause(problem);
        } else if (failure instanceof UncheckedIOException wrapper && wrapper.getCause() != null) {
            return describe(wrapper.getCause());
        } else if (failure instanceof InvalidPathException problem
                && problem.getReason().contains("unmappable")) {
            return "Java cannot spell that path in this locale; choose one with UTF-8, such as LC_ALL=C.UTF-8";
        } else if (failure instanceof BadInputException || failure instanceof InvalidPathException) {
            return String.valueOf(failure.getMessage());
        }
        return failure instanceof OutOfMemoryError ? "there is not enough memory" : "internal error: " + root(failure);
    }

    /** The failure behind any that only pass it on. */
    public static Throwable root(Throwable failure) {
        return failure.getCause() == null ? failure : root(failure.getCause());
    }

    /** The cause alone. */
    public static String cause(IOException failure) {
        if (failure instanceof FileSystemException problem && problem.getReason() != null) {
            return problem.getReason();
        } else if (failure instanceof NoSuchFileException) {
            return "no such file or folder";
        } else if (failure instanceof AccessDeniedException) {
            return "permission denied";
        } else if (failure instanceof FileAlreadyExistsException) {
            return "a file of that name is in the way";
        }
        return Objects.requireNonNullElse(failure.getMessage(), failure.toString());
    }
}
