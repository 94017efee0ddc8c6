package org.heliotrope.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.Optional;
import org.heliotrope.geodesy.AngleUnit;
import org.heliotrope.geodesy.LengthUnit;
import org.heliotrope.model.SigmaUsed;
import org.heliotrope.model.snapshot.SettingsData;
import org.junit.jupiter.api.Test;

/** The expected values are those of printed tables of the normal, χ², F and τ distributions. */
class StatisticsTest {
    private static Statistics of(
            SigmaUsed sigmaUsed, double significance, int observations, int unknowns, double sumOfSquares) {
        SettingsData settings =
                new SettingsData(AngleUnit.GON, LengthUnit.METRE, sigmaUsed, 0.95, significance, 0.8, 1, 1, 0, false);
        return new Statistics(settings, observations, unknowns, 0, sumOfSquares);
    }

    @Test
    void baardasConstants() {
        Statistics statistics = of(SigmaUsed.APRIORI, Double.NaN, 20, 10, 10);
        assertEquals(3.2905, statistics.criticalW(), 1e-4);
        assertEquals(Math.sqrt(17.075), statistics.nonCentrality(), 1e-4);
        assertEquals(Math.sqrt(5.991), statistics.ellipseFactor(), 2e-4);
    }

    @Test
    void aPosterioriQuantiles() {
        Statistics statistics = of(SigmaUsed.APOSTERIORI, 0.05, 20, 10, 40);
        GlobalTest test = statistics.globalTest().orElseThrow();
        assertEquals(Math.sqrt(2 * 4.103), statistics.ellipseFactor(), 2e-4);
        assertEquals(1.904, statistics.criticalTau(), 1e-3);
        assertEquals(Math.sqrt(0.3247), test.lower(), 1e-4);
        assertEquals(Math.sqrt(2.0483), test.upper(), 1e-4);
        assertFalse(test.passed());
    }

    @Test
    void aLargeNetIsTestedAtAStricterLevel() {
        assertEquals(
                5.129e-7,
                of(SigmaUsed.APRIORI, Double.NaN, 100_000, 30_000, 70_000).significance(),
                1e-10);
    }

    @Test
    void withoutRedundancyThePrecisionIsAPriori() {
        Statistics statistics = of(SigmaUsed.APOSTERIORI, Double.NaN, 2, 2, 0);
        assertEquals(SigmaUsed.APRIORI, statistics.sigmaUsed());
        assertEquals(Optional.empty(), statistics.globalTest());
    }
}
