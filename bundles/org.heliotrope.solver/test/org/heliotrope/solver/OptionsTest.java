package org.heliotrope.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import org.junit.jupiter.api.Test;

class OptionsTest {
    @Test
    void choicesAreCaseBlindAndFreeTextKeepsItsCase() {
        Option units = Option.choice("units", "Units", "", "metres", "feetus");
        Options given = new Options(Map.of("units", "FeetUS", "station", "Bm1"));
        assertTrue(units.problemWith("FeetUS").isEmpty());
        assertTrue(units.problemWith("Yards").orElseThrow().contains("\"Yards\""));
        assertEquals("feetus", given.text(units));
        assertEquals("Bm1", given.text(Option.text("station", "Station", "")));
    }
}
