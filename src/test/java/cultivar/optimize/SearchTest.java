package cultivar.optimize;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SearchTest {
    @Test
    void theHistoryOfALongDescentIsThinnedAndKeepsItsEnds() {
        long[] calls = {0};
        List<Result.Improvement> history = new RandomSearch<Bits>()
                .solve(
                        Problem.maximise(new BitStrings(1), bits -> (double) ++calls[0]),
                        Budget.of(300_000),
                        new SplittableRandom(1))
                .history();
        assertThat(history.size()).isLessThanOrEqualTo(100_000);
        assertThat(List.of(history.get(0), history.get(history.size() - 1)))
                .containsExactly(new Result.Improvement(1, 1), new Result.Improvement(300_000, 300_000));
        assertThat(IntStream.range(1, history.size())
                        .mapToDouble(i -> history.get(i).value()
                                - 1.003 * history.get(i - 1).value())
                        .max()
                        .orElseThrow())
                .isLessThan(1);
    }
}
