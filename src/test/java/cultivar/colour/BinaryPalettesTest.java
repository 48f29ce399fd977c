package cultivar.colour;

import static cultivar.colour.Samples.ase;
import static cultivar.colour.Samples.groupEnd;
import static cultivar.colour.Samples.groupStart;
import static cultivar.colour.Samples.hex;
import static cultivar.colour.Samples.read;
import static cultivar.colour.Samples.riff;
import static cultivar.colour.Samples.swatch;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cultivar.input.BadInputException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BinaryPalettesTest {
    @Test
    void readsSwatchesInAndOutOfGroups() {
        byte[] file = ase(
                swatch("RGB ", 1, 0.2f, 0),
                groupStart(),
                swatch("Gray", 0.2f),
                swatch("GRAY", 1),
                groupEnd(),
                swatch("CMYK", 0, 0.5f, 1, 0.2f));
        assertThat(hex(read(file))).isEqualTo("ff3300 333333 ffffff cc6600");
        file[11] = 4;
        assertThat(read(file).colours()).as("with groups left out of the count").hasSize(4);
    }

    /** The D50 coordinates of sRGB's primaries, of white and of mid grey. */
    @ParameterizedTest
    @CsvSource({
        "0.5429, 80.81, 69.89, ff0000",
        "0.8782, -79.29, 80.99, 00ff00",
        "0.2957, 68.30, -112.03, 0000ff",
        "1, 0, 0, ffffff",
        "0.5, 0, 0, 777777"
    })
    void convertsLab(float lightness, float a, float b, String colour) {
        assertThat(hex(read(ase(swatch("LAB ", lightness, a, b))))).isEqualTo(colour);
    }

    @Test
    void namesTheBadSwatch() {
        for (byte[] bad : List.of(swatch("HSV ", 0, 0, 0), swatch("RGB ", 255, 0, 0), swatch("Gray", Float.NaN))) {
            assertThatThrownBy(() -> read(ase(swatch("Gray", 0), bad))).hasMessageStartingWith("swatch 2: ");
        }
    }

    @Test
    void knowsAnAsepriteSprite() {
        byte[] sprite = Arrays.copyOf(HexFormat.of().parseHex("80000000e0a50100"), 128);
        assertThatThrownBy(() -> read(sprite)).hasMessageContaining("Aseprite sprite");
    }

    @Test
    void readsRiffWithAndWithoutPadding() {
        assertThat(hex(read(riff(3, 0xff8800, 0x010203)))).isEqualTo("ff8800 010203 000000");
        assertThat(hex(read(riff(256, 0, 0xff8800)))).isEqualTo("000000 ff8800");
    }

    @Test
    void aFileCutAnywhereIsRefused() {
        for (byte[] whole : List.of(riff(2, 1, 2), ase(groupStart(), swatch("Gray", 0), swatch("Gray", 1)))) {
            for (int length = 0; length < whole.length; length++) {
                byte[] cut = Arrays.copyOf(whole, length);
                assertThatThrownBy(() -> read(cut), "cut at %d", length).isInstanceOf(BadInputException.class);
            }
        }
    }
}
