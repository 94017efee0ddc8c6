package org.heliotrope.io.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.heliotrope.geodesy.Angles;
import org.heliotrope.geodesy.Axes;
import org.heliotrope.io.Transfer;
import org.heliotrope.model.Role;
import org.heliotrope.model.finding.Finding;
import org.heliotrope.model.finding.InputException;
import org.heliotrope.model.snapshot.ObservationData;
import org.heliotrope.model.snapshot.PointData;
import org.heliotrope.model.snapshot.Snapshot;
import org.heliotrope.solver.Options;
import org.heliotrope.solver.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class TableImporterTest {
    private static final String POINTS =
            "Name,North,East,Height\n007,5210.412,2105.3,101.2\n1E5,5402.87,2298.115,\nMühle,-5.5,6,7\n";
    private static final List<String> EXPECTED =
            List.of("007 5210.412 2105.3 101.2", "1E5 5402.87 2298.115 NaN", "Mühle -5.5 6.0 7.0");

    @TempDir
    Path folder;

    private final List<Finding> findings = new ArrayList<>();

    private Snapshot read(byte[] bytes, String options) throws IOException {
        Path file = Files.write(folder.resolve("t.csv"), bytes);
        Map<String, String> values = Stream.of(options.split(" "))
                .filter(each -> !each.isEmpty())
                .collect(Collectors.toMap(each -> each.split("=")[0], each -> each.split("=")[1]));
        return Snapshot.of(new TableImporter()
                .read(
                        new ByteArrayInputStream(bytes),
                        new Transfer(file, new Options(values), Progress.NONE, findings::add)));
    }

    private Snapshot read(String text, String options) throws IOException {
        return read(text.replace("~", "\n").getBytes(StandardCharsets.UTF_8), options);
    }

    private static List<String> points(Snapshot network) {
        Axes axes = network.frame().axes();
        return network.points().stream()
                .map(point -> point.name() + " "
                        + axes.north(
                                point.coordinates().x(), point.coordinates().y()) + " "
                        + axes.east(point.coordinates().x(), point.coordinates().y()) + " "
                        + point.coordinates().z())
                .toList();
    }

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
from,to,direction~A,B,12.34567|angle-unit=dms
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
A,1,2~B,3,4|columns=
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

    @Test
    void aWorkbookKeepsNamesAsShownAndReadsTimesAsAngles() throws IOException {
        String text = "<c t='inlineStr'><is><t>$1</t></is></c>";
        String rows =
                "<row r='2'>{from}{to}{angle}{backsight}</row><row r='3'><c s='1'><v>7</v></c>{1E5}<c s='2'><v>1.53125</v></c><c><v>1.1000000000000001</v></c></row>";
        Snapshot network = read(workbook(rows.replaceAll("\\{(\\w+)}", text)), "");
        assertEquals(List.of("007", "1E5", "1.1"), network.observations().get(0).points());
        assertEquals(36.75, network.observations().get(0).value() / Angles.DEGREE, 1e-9);
    }

    @Test
    void aWorkbookThatUnpacksWithoutMeasureIsRefused() {
        assertEquals(
                "too-large",
                assertThrows(InputException.class, () -> read(workbook(" ".repeat(20 << 20)), ""))
                        .finding()
                        .code());
    }

    @Test
    void aDamagedWorkbookGivesAFinding() throws IOException {
        byte[] whole = workbook("");
        Random random = new Random(1);
        for (int trial = 0; trial < 100; trial++) {
            byte[] damaged = Arrays.copyOf(whole, trial % 4 == 0 ? 4 + random.nextInt(whole.length - 4) : whole.length);
            damaged[random.nextInt(damaged.length)] ^= (byte) (1 + random.nextInt(255));
            assertThrows(InputException.class, () -> read(damaged, ""));
        }
    }

    private static byte[] workbook(String rows) throws IOException {
        String relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        Map<String, String> parts = Map.of(
                "[Content_Types].xml",
                "<Types><Override PartName='/xl/workbook.xml' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml'/><Override PartName='/xl/styles.xml' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.styles+xml'/></Types>",
                "xl/workbook.xml",
                "<workbook xmlns:r='" + relations
                        + "'><sheets><sheet name='S' sheetId='1' r:id='r1'/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id='r1' Target='s.xml'/></Relationships>",
                "xl/styles.xml",
                "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='000'/></numFmts><cellXfs><xf numFmtId='0'/><xf numFmtId='164'/><xf numFmtId='46'/></cellXfs></styleSheet>",
                "xl/s.xml",
                "<worksheet><sheetData>" + rows + "</sheetData></worksheet>");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : new TreeMap<>(parts).entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return bytes.toByteArray();
    }
}
