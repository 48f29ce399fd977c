package cultivar.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ImagesTest {
    @TempDir
    private Path folder;

    /** ImageMagick wrote these: 16 by 8 pixels, of one colour on the left and another on the right. */
    @ParameterizedTest
    @CsvSource({
        "rgb.png, ffc86432, ff1450a0, 0",
        "rgb-16.png, ffc86432, ff1450a0, 0",
        "interlaced.png, ffc86432, ff1450a0, 0",
        "indexed.png, ffc86432, ff1450a0, 0",
        "alpha.png, 80c86432, 801450a0, 0",
        "grey.png, ff444444, ffaaaaaa, 0",
        "grey-4.png, ff444444, ffaaaaaa, 0",
        "grey-16.png, ff444444, ffaaaaaa, 0",
        "grey-alpha.png, 80444444, 80aaaaaa, 0",
        "rgb.jpg, ffc86432, ff1450a0, 2",
        "progressive.jpg, ffc86432, ff1450a0, 2",
        "grey.jpg, ff444444, ffaaaaaa, 2",
        "cmyk.jpg, ffc86432, ff1450a0, 2"
    })
    void everyColourTypeGivesSrgb(String name, String left, String right, int tolerance) throws IOException {
        Pixels pixels = Images.read(write(sample(name)), 100);
        assertThat(List.of(pixels.width(), pixels.height())).containsExactly(16, 8);
        for (int i = 0; i < pixels.argb().length; i++) {
            int wanted = HexFormat.fromHexDigits(i % 16 < 8 ? left : right);
            for (int shift = 0; shift < 32; shift += 8) {
                assertThat(pixels.argb()[i] >> shift & 0xff).isCloseTo(wanted >> shift & 0xff, within(tolerance));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"8, 16, 8", "5, 16, 8", "4, 8, 4", "3, 8, 4", "1, 2, 1"})
    void subsamplingKeepsTheLeastSide(int leastSide, int width, int height) throws IOException {
        for (String name : List.of("interlaced.png", "cmyk.jpg")) {
            Pixels whole = Images.read(write(sample(name)), 8);
            Pixels part = Images.read(write(sample(name)), leastSide);
            assertThat(List.of(part.width(), part.height())).containsExactly(width, height);
            assertThat(part.argb()).startsWith(whole.argb()[0]).endsWith(whole.argb()[127]);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"indexed.png", "rgb.jpg", "progressive.jpg"})
    void aFileCutAnywhereIsRefused(String name) throws IOException {
        byte[] whole = sample(name);
        for (int length = 0; length < whole.length; length++) {
            Path cut = write(Arrays.copyOf(whole, length));
            assertThatThrownBy(() -> Images.read(cut, 8), "cut at %d", length)
                    .isInstanceOf(BadInputException.class)
                    .hasMessageStartingWith(cut.toString())
                    .hasMessageMatching(".*(cut short|not a PNG or JPEG).*");
        }
    }

    @Test
    void aChangedColourTableIsNoticed() throws IOException {
        byte[] png = sample("indexed.png");
        png[new String(png, ISO_8859_1).indexOf("PLTE") + 4] ^= 1;
        assertThatThrownBy(() -> Images.read(write(png), 8)).hasMessageContaining("checksum");
    }

    @ParameterizedTest
    @CsvSource({"10001, 10000", "65536, 1", "2000000000, 2000000000"})
    void sizeIsJudgedFromTheHeader(int width, int height) throws IOException {
        byte[] header = Arrays.copyOf(sample("rgb.png"), 33);
        ByteBuffer.wrap(header).putInt(16, width).putInt(20, height);
        assertThatThrownBy(() -> Images.read(write(header), 8)).hasMessageContainingAll(width + " by ", "limit");
    }

    @Test
    void lookingLeavesTheStreamWhereItWas() throws IOException {
        InputStream jpeg = new ByteArrayInputStream(sample("rgb.jpg"));
        assertThat(Images.isImage(jpeg)).isTrue();
        assertThat(jpeg).hasBinaryContent(sample("rgb.jpg"));
        assertThat(Images.isImage(new ByteArrayInputStream("GIF89a".getBytes(UTF_8))))
                .isFalse();
    }

    private static byte[] sample(String name) throws IOException {
        try (InputStream in = ImagesTest.class.getResourceAsStream(name)) {
            return in.readAllBytes();
        }
    }

    private Path write(byte[] bytes) throws IOException {
        return Files.write(folder.resolve("image"), bytes);
    }
}
