package org.heliotrope.geodesy;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EllipseTest {
    @ParameterizedTest
    @CsvSource({"NE,30", "EN,60", "SW,30", "WS,60", "NW,150", "WN,120", "SE,150", "ES,120"})
    void azimuthIsCountedFromNorthInEveryFrame(Axes axes, double degrees) {
        // Semi-axes 2 and 1, the major one turned 30 degrees from +x towards +y.
        Ellipse ellipse = Ellipse.of(axes, 3.25, 0.75 * Math.sqrt(3), 1.75);
        assertEquals(2, ellipse.a(), 1e-14);
        assertEquals(1, ellipse.b(), 1e-14);
        assertEquals(degrees, Math.toDegrees(ellipse.azimuth()), 1e-12);
    }
}
