package org.heliotrope.io.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.heliotrope.geodesy.Angles;
import org.heliotrope.model.finding.InputException;
import org.heliotrope.model.snapshot.Snapshot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkbookTest extends TableFixture {
    @Test
    void aWorkbookKeepsNamesAsShownAndReadsTimesAsAngles() throws IOException {
        String rows =
                "<row r='2'>{from}{to}{angle}{backsight}</row><row r='3'><c s='1'><v>7</v></c>{1E5}<c s='2'><v>1.53125</v></c><c><v>1.1000000000000001</v></c></row>";
        Snapshot network = read(workbook(rows), "");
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

    private static String sight(String head, String cell) {
        return "<row r='1'>{from}{to}{" + head + "}</row><row r='2'>{A}{B}" + cell + "</row>";
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
3|mm:ss.0|1.53125
4|General|1.53125
3|[mm]:ss|1.53125
3|yyyy-mm-dd h:mm:ss|1.53125
3|0&quot;°&quot;00\\&apos;00.0\\&quot;|364500
3|000\\-00\\-00|364500
3|0.00&quot;°&quot;|36.75
""")
    void anAngleIsWhatWasTypedHoweverItIsShown(int style, String format, String stored) throws IOException {
        byte[] book = workbook(sight("direction", "<c s='" + style + "'><v>" + stored + "</v></c>"), format, "");
        assertEquals(36.75, read(book, "").observations().get(0).value() / Angles.DEGREE, 1e-9);
    }

    @Test
    void aUnitInTheFormatCounts() throws IOException {
        byte[] book = workbook(sight("distance", "<c s='3'><v>100</v></c>"), "0.00\\ &quot;ft&quot;", "");
        assertEquals(30.48, read(book, "").observations().get(0).value(), 1e-12);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
<c><f>1+2</f></c>|``|formula =1+2
<c><f>1+2</f><v/></c>|``|formula =1+2
<c><f>1+2</f><v>0</v></c>|<calcPr fullCalcOnLoad='1'/>|formula =1+2
<c s='3'><v>45000</v></c>|``|date
<c t='e'><f>1/0</f><v>#DIV/0!</v></c>|``|#DIV/0!
""")
    void aCellWithoutATrueValueIsRefused(String cell, String settings, String cause) throws IOException {
        byte[] book = workbook(sight("dh", cell), "d-mmm", settings);
        String message =
                assertThrows(InputException.class, () -> read(book, "")).getMessage();
        assertTrue(message.contains(cause), message);
    }

    @Test
    void aComputedZeroAndAComputedBlankAreValues() throws IOException {
        assertEquals(
                0,
                read(workbook(sight("dh", "<c><f>1-1</f><v>0</v></c>")), "")
                        .observations()
                        .get(0)
                        .value());
        String rows = "<row r='1'>{name}{n}{e}{h}</row><row r='2'>{A}{1}{2}<c t='str'><f>T(1)</f><v></v></c></row>";
        assertEquals(List.of("A 1.0 2.0 NaN"), points(read(workbook(rows, "General", "<calcPr calcId='1'/>"), "")));
    }

    @Test
    void aStoredNumberHasNoThousandsMark() throws IOException {
        String rows = "<row r='1'>{name}{n}{e}</row><row r='2'>{A}<c><v>5.125</v></c>{2.310,45}</row>";
        assertEquals(List.of("A 5.125 2310.45 NaN"), points(read(workbook(rows), "")));
    }

    private static byte[] workbook(String rows) throws IOException {
        return workbook(rows, "General", "");
    }

    private static byte[] workbook(String rows, String format, String settings) throws IOException {
        String relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        Map<String, String> parts = Map.of(
                "[Content_Types].xml",
                "<Types><Override PartName='/xl/workbook.xml' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml'/><Override PartName='/xl/styles.xml' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.styles+xml'/></Types>",
                "xl/workbook.xml",
                "<workbook xmlns:r='" + relations + "'><sheets><sheet name='S' sheetId='1' r:id='r1'/></sheets>"
                        + settings + "</workbook>",
                "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id='r1' Target='s.xml'/></Relationships>",
                "xl/styles.xml",
                "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='000'/><numFmt numFmtId='165' formatCode='"
                        + format
                        + "'/></numFmts><cellXfs><xf numFmtId='0'/><xf numFmtId='164'/><xf numFmtId='46'/><xf numFmtId='165'/><xf numFmtId='47'/></cellXfs></styleSheet>",
                "xl/s.xml",
                "<worksheet><sheetData>" + rows.replaceAll("\\{([^}]+)}", "<c t='inlineStr'><is><t>$1</t></is></c>")
                        + "</sheetData></worksheet>");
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
