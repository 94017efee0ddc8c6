package org.heliotrope.io.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.heliotrope.geodesy.Angles;
import org.heliotrope.model.Role;
import org.heliotrope.model.finding.Finding;
import org.heliotrope.model.finding.InputException;
import org.heliotrope.model.snapshot.ObservationData;
import org.heliotrope.model.snapshot.PointData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class TableImporterTest extends TableFixture {
    private static final String POINTS =
            "Name,North,East,Height\n007,5210.412,2105.3,101.2\n1E5,5402.87,2298.115,\nMühle,-5.5,6,7\n";
    private static final List<String> EXPECTED =
            List.of("007 5210.412 2105.3 101.2", "1E5 5402.87 2298.115 NaN", "Mühle -5.5 6.0 7.0");

    static Stream<String> waysOfSaving() {
        return Stream.of(
                POINTS,
                POINTS.replace(',', ';').replace('.', ','),
                POINTS.replace(',', '\t').replace("\n", "\r"),
                POINTS.replace(",", "   "),
                "Control, 2024\n\n" + POINTS.replace("\n", "\r\n,,,\r\n") + "End of the list",
                POINTS.replaceAll("([^,\n]+)", " \"$1\""),
                POINTS.replace("Name,North,East,Height", "POINT_ID,Northing (m),Easting [m],h\n,m,m,m"),
                POINTS.replace("5210.412", "\"5,210.412\""),
                POINTS.replace("North,East", "x (north),y (east)"),
                POINTS.replace("1E5", "Name,North,East,Height\n1E5"));
    }

    @ParameterizedTest
    @MethodSource("waysOfSaving")
    void everyOrdinaryFormGivesTheSamePoints(String text) throws IOException {
        for (String charset : List.of("UTF-8", "UTF-16", "UTF-16LE", "windows-1252")) {
            assertEquals(EXPECTED, points(read(text.getBytes(Charset.forName(charset)), "")));
        }
    }

    @Test
    void columnsCanBeStated() throws IOException {
        assertEquals(List.of("P 2.5 1.5 NaN"), points(read("list~P 1,5 9 2,5", "columns=name,east,-,north")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
from,to,direction~A,B,12-34-56.7|
from,to,direction~A,B,12°34'56.7"|
from to direction~A B 12 34 56.7|
Station;Ziel;Hz [gon]~A;B;13,9804630|
from,to,type,value~A,B,direction,12.58241667°|
from,to,type,value,unit~A,B,Direction,13.980463,gon|
from,to,direction~A,B,12.34567|angle-unit=DMS
von;nach;Richtung [Grad]~A;B;12,58241667|
from,to,Hz deg,Hz min,Hz sec~A,B,12,34,56.7|
from,to,direction,,~,,°,min,sec~A,B,12,34,56.7|
from,to,direction,unit~A,B,13.980463,gon|
from,to,direction,zenith [gon]~A,B,13.980463,100|
from,to,direction~A,B,12°34.945'|
from,to,bearing~A,B,N12-34-56.7E|
from to bearing distance~A B N 12 34 56.7 E 50.0|
from,to,bearing [dms]~A,B,n 12.34567 e|
""")
    void anglesAreReadInEveryForm(String text, String options) throws IOException {
        assertEquals(
                12 + 34 / 60.0 + 56.7 / 3600,
                read(text, Objects.toString(options, "")).observations().get(0).value() / Angles.DEGREE,
                1e-7);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
name,x,y~A,1,2|axes=ne
from,to,direction~A,B,12.5|angle-unit=gon
from,to,distance,sigma~A,B,12.5,2|sigma-unit=mm
from,to,zenith,distance~A,B,90-0-0,2|slope distance
1,2,66.552~1,4,24.954~2,3,32.288|columns=
BM1,A,1.107,900~A,B,1.645,800~B,C,0.666,700|columns=
660111.607 230844.123 122.003|no names
A,5O.1,2.5~B,3.5,4.5~C,5.5,6.5|5O.1
Piste,Itä,Pohjoinen~A,1.5,2.5|columns=
A,47.1234567,8.1234567,400.1|system=EPSG
from,to,azimuth~A,B,N21.3556E|angle-unit=gon
from,to,azimuth~A,B,N91-00-00E|right angle
from,to,hz [gon]~A,B,12-34-56|given as gon
from,to,vertical angle~A,B,2-10-00|horizon
name,north (yd),east (yd)~A,1,2|no unit of a length
name;north;east~A;5.100;7~B;5342,18;8|decimals or thousands
name;north;east~A;1,234;2.5|decimals or thousands
name,north,east~A,1,5,2,5|more cells
name,north,east~A,1,|only one of
name,north,east~"A,1,2~B,3,4|quotation mark
name,north,east,role~A,1,2,pillar|no role
""")
    void whatIsAmbiguousIsAskedAndNeverGuessed(String text, String hint) {
        Finding error = assertThrows(InputException.class, () -> read(text, "")).finding();
        assertTrue(error.message().contains(hint) && error.origin().line() > 0, error.toString());
    }

    @Test
    void aFieldBookHasAColumnForEachTypeAndWritesItsStationOnce() throws IOException {
        List<ObservationData> given = read(
                        "Station,HI,Target,HT,Hz [gon],V [gon],SD,sigma [mm]~A,1.5,B,1.3,0,99,50,3~,,C,1.2,200,301,60,",
                        "")
                .observations();
        assertEquals(
                List.of("direction", "zenith-angle", "slope-distance"),
                given.stream().limit(3).map(each -> each.type().id()).toList());
        assertEquals(
                List.of(0.003, "A", 1.5, 1.2),
                List.of(
                        given.get(2).sigma(),
                        given.get(5).from(),
                        given.get(5).instrumentHeight(),
                        given.get(5).targetHeight()));
        assertEquals(0, Angles.signed(given.get(3).value()), 1e-12);
    }

    @Test
    void levellingIsWeightedByItsDistanceColumn() throws IOException {
        assertEquals(
                0.002,
                read("from,to,dh,distance_km~A,B,1.5,4", "")
                        .observations()
                        .get(0)
                        .sigma(),
                1e-12);
    }

    @Test
    void rolesComeFromTheirColumnAndOtherwiseWithAWarning() throws IOException {
        assertEquals(
                List.of(Role.FIXED, Role.UNKNOWN),
                read("id,n,e,fixed~A,1,2,1~B,3,4,0", "").points().stream()
                        .map(PointData::roleX)
                        .toList());
        assertEquals(List.of(), findings);
        assertEquals(Role.FIXED, read("id,n,e~A,1,2", "").points().get(0).roleX());
        assertEquals("role-assumed", findings.get(0).code());
    }
}
