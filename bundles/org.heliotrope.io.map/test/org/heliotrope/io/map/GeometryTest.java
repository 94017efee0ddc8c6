package org.heliotrope.io.map;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.heliotrope.geodesy.Geodetic;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GeometryTest {
    private static Geometry.Position at(double longitude, double latitude) {
        return Geometry.Position.of(new Geodetic(Math.toRadians(latitude), Math.toRadians(longitude), 0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            179|-177|MultiLineString|[[[179,-16],[180,-17]],[[-180,-17],[-177,-20]]]
            -177|179|MultiLineString|[[[-177,-16],[-180,-19]],[[180,-19],[179,-20]]]
            179|183|MultiLineString|[[[179,-16],[180,-17]],[[-180,-17],[-177,-20]]]
            180|-179|LineString|[[-180,-16],[-179,-20]]
            179|-180|LineString|[[179,-16],[180,-20]]
            180|-180|LineString|[[-180,-16],[-180,-20]]
            -1|1|LineString|[[-1,-16],[1,-20]]
            """)
    void aLineIsCutWhereItCrossesTheAntimeridian(double from, double to, String type, String coordinates) {
        assertEquals(new Geometry(type, coordinates), Geometry.line(at(from, -16), at(to, -20)));
    }
}
