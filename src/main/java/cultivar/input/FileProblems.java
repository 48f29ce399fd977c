package cultivar.input;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;

/** Plain words for failures of the file system, whose own messages are often no more than a path. */
public final class FileProblems {
    private FileProblems() {}

    /** The file, where the failure names one, and the cause. */
    public static String describe(IOException failure) {
        if (failure instanceof FileSystemException problem && problem.getFile() != null) {
            return problem.getFile() + ": " + cause(failure);
        }
        return cause(failure);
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
