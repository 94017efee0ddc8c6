package org.heliotrope.geodesy.spelling;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import org.heliotrope.geodesy.Angles;
import org.heliotrope.geodesy.LengthUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpellingTest {
    private static double dms(String text) {
        return Compass.sexagesimal(text).orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({"FeetUS,0.3048006096", "U.S. survey ft,0.3048006096", "FeetInt,0.3048", "(ft),0.3048", "KM,1000"})
    void unitsAreKnownHoweverTheyAreSpelt(String name, double metres) {
        assertEquals(metres, Units.metres(name).orElseThrow(), 1e-10);
    }

    @Test
    void aBareFootIsNeitherOfTheTwo() {
        assertTrue(Units.isBareFoot("Feet"));
        assertEquals(Optional.empty(), Units.foot("ft"));
        assertEquals(Optional.of(LengthUnit.FOOT), Units.foot("ift"));
        assertEquals(Optional.of(LengthUnit.US_SURVEY_FOOT), Units.foot("sft"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Mü 2\u200B", "\uFEFFMü\u202F2", " Mu\u0308\u00A0 2", "M\u00ADü\t2\u200E"})
    void namesThatLookAlikeAreEqual(String name) {
        assertEquals("Mü 2", Names.clean(name));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {"N30-30-00E|30.5", "s 30°30' e|149.5", "S30 30 00W|210.5", "N. 30-30 W.|329.5", "Due West|270"})
    void bearingsCountFromTheMeridian(String text, double azimuth) {
        assertEquals(azimuth, Compass.bearing(text, SpellingTest::dms).orElseThrow() / Angles.DEGREE, 1e-12);
    }

    @Test
    void aJoinerThatShapesItsScriptStays() {
        assertEquals("\u0645\u200C\u0631 A", Names.clean("\u0645\u200C\u0631 A\u200C"));
    }

    @Test
    void aBearingStaysInItsQuadrant() {
        assertThrows(NumberFormatException.class, () -> Compass.bearing("N91-00-00E", SpellingTest::dms));
    }

    @Test
    void southAndWestAreNegative() {
        assertEquals(
                -0.5 * Angles.DEGREE,
                Compass.hemisphere("0°30'00\"S", "NS", SpellingTest::dms).orElseThrow(),
                1e-15);
        assertTrue(Compass.hemisphere("W 1 30 00", "NS", SpellingTest::dms).isEmpty());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"-5342.18", "－５３４２．１８", "−5.342,18", "-5,342.18 ft", "-5'342.18", "-5\u202F342,18m", "-5,34218E3"
            })
    void numbersAreReadAsEveryCountryWritesThem(String text) {
        assertEquals(-5342.18, Numeral.of(text).orElseThrow().value());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "5.100|7|DECIMAL",
                "5.100 5.342,18|7|THOUSANDS",
                "5.100|2.310,45|THOUSANDS",
                "5,100|1,200,300|THOUSANDS",
                "5.100 5342,18|7|UNCLEAR",
                "5.100|0,25|UNCLEAR",
                "5.100|1,200|UNCLEAR",
                "5.100 0.25|0,25|DECIMAL",
                "5.100|1,200 2,310.45|DECIMAL",
                "5,100|0,25|DECIMAL"
            })
    void aDoubtfulMarkIsSettledByItsColumnAndThenByTheFile(String own, String others, DecimalSigns.Mark expected) {
        DecimalSigns column = new DecimalSigns();
        DecimalSigns file = new DecimalSigns();
        for (String text : own.split(" ")) {
            column.see(Numeral.of(text).orElseThrow());
        }
        for (String text : (own + " " + others).split(" ")) {
            file.see(Numeral.of(text).orElseThrow());
        }
        assertEquals(expected, column.settle(Numeral.of(own.split(" ")[0]).orElseThrow(), file));
    }
}
