package cultivar.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cultivar.genome.Dice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MotifTest {
    @ParameterizedTest
    @ValueSource(strings = {"noise(x,y)", "fbm(x,y)", "cells(x,y)", "cracks(x,y)", "truchet(x,y)", "hexagons(x,y)"})
    void hasNoSeamsBetweenItsSquares(String text) {
        Expr motif = Expr.parse(text);
        Dice dice = new Dice(1);
        for (int i = 0; i < 100; i++) {
            double edge = dice.whole(-5, 5);
            double along = dice.between(-5, 5) + 1e-4;
            assertThat(Formulas.value(motif, edge - 1e-7, along))
                    .isCloseTo(Formulas.value(motif, edge + 1e-7, along), within(1e-4));
            assertThat(Formulas.value(motif, along, edge - 1e-7))
                    .isCloseTo(Formulas.value(motif, along, edge + 1e-7), within(1e-4));
        }
    }

    @Test
    void aHoneycombHasSixWallsHalfAUnitFromEachMiddle() {
        Expr hexagons = Expr.parse("hexagons(x,y)");
        assertThat(Formulas.value(hexagons, 0, 0)).isCloseTo(0, within(1e-12));
        for (int wall = 0; wall < 6; wall++) {
            assertThat(Formulas.value(hexagons, Math.cos(wall * Math.PI / 3) / 2, Math.sin(wall * Math.PI / 3) / 2))
                    .isCloseTo(0.5, within(1e-12));
        }
    }

    @Test
    void theJuliaSetOfZeroIsTheUnitDisc() {
        Expr julia = Expr.parse("julia(x,y,0,0)");
        assertThat(Formulas.value(julia, 0.6, 0.6)).isGreaterThan(3.5);
        assertThat(Formulas.value(julia, 0.8, 0.8)).isLessThan(0.5);
    }
}
