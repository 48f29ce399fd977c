package cultivar.poll;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;

/**
 * One browser's connection to a poll on loopback, with just enough HTTP for a benchmark. Java's own client takes more of
 * the processors than the server does, and its queues would be what was timed.
 */
final class Connection implements Closeable {
    private static final String LENGTH = "Content-Length: ";

    private final String base;
    private final String cookie;
    private final Socket socket;
    private final InputStream in;

    Connection(URI address, String cookie) throws IOException {
        base = address.getPath();
        this.cookie = cookie;
        socket = new Socket(InetAddress.getLoopbackAddress(), address.getPort());
        socket.setSoTimeout(60_000);
        in = new BufferedInputStream(socket.getInputStream());
    }

    /** Sends a GET, or with a body a POST. */
    Connection send(String path, String body) throws IOException {
        String request = (body.isEmpty() ? "GET " : "POST ") + base + path + " HTTP/1.1\r\nHost: 127.0.0.1\r\nCookie: "
                + VoterRoutes.COOKIE + "=" + cookie + "\r\n" + LENGTH + body.length() + "\r\n\r\n" + body;
        socket.getOutputStream().write(request.getBytes(US_ASCII));
        return this;
    }

    /** Reads a whole answer, which must have this status. */
    void expect(int status) throws IOException {
        String first = line();
        if (!first.startsWith("HTTP/1.1 " + status)) {
            throw new AssertionError("expected " + status + ", but got " + first);
        }
        long length = 0;
        for (String header = line(); !header.isEmpty(); header = line()) {
            length = header.startsWith(LENGTH) ? Long.parseLong(header.substring(LENGTH.length())) : length;
        }
        in.skipNBytes(length);
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }

    private String line() throws IOException {
        StringBuilder line = new StringBuilder();
        for (int next = in.read(); next != '\n'; next = in.read()) {
            if (next < 0) {
                throw new EOFException("the server hung up");
            }
            line.append((char) next);
        }
        return line.toString().strip();
    }
}
