package cultivar.ui.palette;

import static org.assertj.core.api.Assertions.assertThat;

import cultivar.colour.Palette;
import java.util.List;
import org.junit.jupiter.api.Test;

class GradientDraftTest {
    @Test
    void theSelectionStaysWithItsColourThroughEveryEdit() {
        GradientDraft draft = new GradientDraft(new Palette("", List.of(0xffffff, 0x000000, 0xff0000)));
        draft.select(0);
        draft.add();
        // Halfway from white to black in OKLab.
        assertThat(draft.colour()).isEqualTo(0x636363);
        draft.move(1);
        draft.reverse();
        assertThat(draft.colours()).containsExactly(0xff0000, 0x636363, 0x000000, 0xffffff);
        draft.sort();
        draft.remove();
        assertThat(draft.palette(" ")).isEqualTo(new Palette("Untitled", List.of(0x000000, 0xff0000, 0xffffff)));
    }
}
