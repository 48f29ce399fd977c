package cultivar.aesthetics;

import java.util.Arrays;
import java.util.List;

/** Zipf's law for colours, after Manaris: the slope of log count on log rank. */
final class ColourRanks implements Analysis {
    /** Rarer colours are mostly made by smoothing edges, and would drag the line down. */
    private static final int LEAST_COUNT = 16;

    private final Sample sample;
    private final PowerLaw law = new PowerLaw();

    ColourRanks(Sample sample) {
        this.sample = sample;
        int[] counts = new int[1 << 12];
        for (int pixel : sample.rgb) {
            counts[(pixel >> 12 & 0xf00) | (pixel >> 8 & 0xf0) | (pixel >> 4 & 0xf)]++;
        }
        int[] rising = Arrays.stream(counts)
                .filter(count -> count >= LEAST_COUNT)
                .sorted()
                .toArray();
        for (int rank = 1; rank <= rising.length; rank++) {
            law.add(rank, rising[rising.length - rank]);
        }
    }

    @Override
    public double value() {
        return law.slope();
    }

    @Override
    public double score() {
        return law.fit() * Analysis.nearness(value() + 1, 0.5);
    }

    @Override
    public List<Panel> panels() {
        return List.of(
                new Panel.Image(
                        "The picture with 16 levels of red, green and blue",
                        Sample.painted(sample.side, i -> (sample.rgb[i] & 0xf0f0f0) | 0x080808)),
                law.plot("rank of colour", "pixels"));
    }
}
