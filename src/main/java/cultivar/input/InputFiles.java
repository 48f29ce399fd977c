package cultivar.input;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Opens users' files, so that whatever goes wrong is reported in plain words under the file's name. */
public final class InputFiles {
    private InputFiles() {}

    /** Hands the reader a stream that supports {@link #peek}. */
    public static <T> T read(Path file, Reader<T> reader) {
        if (Files.isDirectory(file)) {
            throw new BadInputException("this is a folder, not a file").in(file);
        }
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            return reader.read(in);
        } catch (IOException e) {
            throw new BadInputException(FileProblems.cause(e), e).in(file);
        } catch (BadInputException e) {
            throw e.in(file);
        }
    }

    /** The next bytes, or as many as there are, left in the stream. */
    public static byte[] peek(InputStream in, int count) throws IOException {
        in.mark(count);
        byte[] start = in.readNBytes(count);
        in.reset();
        return start;
    }

    /** The rest of the stream, which is refused as soon as it passes the limit, a whole number of megabytes. */
    public static byte[] atMost(int limit, InputStream in) throws IOException {
        byte[] bytes = in.readNBytes(limit + 1);
        if (bytes.length > limit) {
            throw new BadInputException("it is larger than the limit of " + (limit >> 20) + " MB");
        }
        return bytes;
    }

    /** The file's name without its extension. */
    public static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    }

    /** Makes something of a file's bytes. */
    @FunctionalInterface
    public interface Reader<T> {
        T read(InputStream in) throws IOException;
    }
}
