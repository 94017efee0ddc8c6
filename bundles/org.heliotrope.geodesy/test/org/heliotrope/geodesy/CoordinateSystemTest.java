package org.heliotrope.geodesy;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CoordinateSystemTest {
    /** The expected grid coordinates are those of PROJ 9.5. */
    @ParameterizedTest
    @CsvSource({
        "25832,52.5,10.7,5818010.3591,615396.8488",
        "27700,53.2,-1.4,367191.1430,440075.8387",
        "2056,46.5,8.9,1150757.1920,2712088.7277",
        "28992,52.9,6.3,546144.4136,216383.0851",
        "2154,44.1,5.2,6335897.6968,876121.2721",
        "22391,36.8,10.2,388780.9160,526766.8133",
        "3375,4.2,102.5,464520.4056,500622.0322",
        "2053,-26.2,28.05,-2899340.0477,-94952.8724"
    })
    void gridsAgreeWithProj(String code, double latitude, double longitude, double north, double east) {
        assertArrayEquals(
                new double[] {north, east},
                CoordinateSystem.parse(code)
                        .grid()
                        .orElseThrow()
                        .toPlane(new Geodetic(Math.toRadians(latitude), Math.toRadians(longitude), 0)),
                2e-4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"9895", "22700", "2218", "2985", "32600", "5703"})
    void aGridThatWouldComeOutWrongIsRefused(String code) {
        assertThrows(IllegalArgumentException.class, () -> CoordinateSystem.parse(code));
    }
}
