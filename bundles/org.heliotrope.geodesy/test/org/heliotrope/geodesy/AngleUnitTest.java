package org.heliotrope.geodesy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AngleUnitTest {
    @ParameterizedTest
    @ValueSource(
            strings = {"12-34-57", "12 34 57,0", "12°34'57\"", "12° 34′ 57.0″", " 12.5825° ", "12,5825d", "12:34:57"})
    void readsTheWaysAnAngleIsTyped(String text) {
        assertEquals(Math.toRadians(12.5825), AngleUnit.GON.parse(text), 1e-15);
    }

    @Test
    void aBareNumberIsInTheUnitUnlessThatIsAmbiguous() {
        assertEquals(Math.PI / 4, AngleUnit.GON.parse("50,0"), 1e-15);
        assertEquals(Math.PI / 4, AngleUnit.DMS.parse("50 gon"), 1e-15);
        assertEquals(Math.PI / 2, AngleUnit.DMS.parse("90"), 1e-15);
        assertThrows(NumberFormatException.class, () -> AngleUnit.DMS.parse("12.3456"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "NaN", "12-61-00", "12-00-61", "1e999", "0x10", "12-34", "5f"})
    void refusesWhatIsNoAngle(String text) {
        assertThrows(NumberFormatException.class, () -> AngleUnit.DEGREE.parse(text));
    }

    @Test
    void theSignAppliesToTheWholeAngle() {
        assertEquals(Math.toRadians(-0.5), AngleUnit.DMS.parse("-0-30-00"), 1e-15);
        assertEquals("-0-30-00.00", AngleUnit.DMS.format(Math.toRadians(-0.5)));
    }

    @Test
    void roundsOnce() {
        assertEquals("13-00-00.00", AngleUnit.DMS.format(Math.toRadians(13 - 0.004 / 3600)));
        assertEquals("0-00-00.00", AngleUnit.DMS.format(-1e-12));
        assertEquals("0.000", Decimals.fixed(-0.0004, 3));
        assertEquals("-0.001", Decimals.fixed(-0.0006, 3));
    }
}
