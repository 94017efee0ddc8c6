package org.heliotrope.io.dna;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.heliotrope.io.Transfer;
import org.heliotrope.model.Network;
import org.heliotrope.model.Observation;
import org.heliotrope.model.Point;
import org.heliotrope.model.Role;
import org.heliotrope.model.Sight;
import org.heliotrope.model.access.Groups;
import org.heliotrope.model.finding.Finding;
import org.heliotrope.model.finding.InputException;
import org.heliotrope.solver.Options;
import org.heliotrope.solver.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DnaImporterTest {
    private static final String STATIONS = "!#=DNA 3.01 STN\n";
    private static final String MEASUREMENTS = "!#=DNA 3.01 MSR\n";

    @TempDir
    Path folder;

    private final List<Finding> findings = new ArrayList<>();

    private static String station(String name, String constraints, double height) {
        return "%-20s%s LLH%20s%20s%20s\n".formatted(name, constraints, "-35.12", "149.03", height);
    }

    /** @param values what stands from column 63 on */
    private static String line(String type, String first, String second, String third, String values) {
        return "%-2s%-20s%-20s%-20s%s\n".formatted(type, first, second, third, values);
    }

    private static String linear(String type, String first, String second, String value) {
        return line(type, first, second, "", "%14s%23s".formatted(value, "0.003"));
    }

    private static String baseline(String first, String second) {
        String row = " ".repeat(62) + "%20s%20s%20s%20s%s\n";
        return line("G", first, second, "", "")
                + row.formatted("1.0", "4.0e-05", "", "", "")
                + row.formatted("2.0", "-1.0000000000000e-05", "5.0e-05", "", "")
                + row.formatted("3.0", "0.0", "0.0", "6.0e-05", "523");
    }

    private Network readFile(String name, String text) throws IOException {
        Path file = Files.writeString(folder.resolve(name), text);
        try (InputStream in = Files.newInputStream(file)) {
            return new DnaImporter().read(in, new Transfer(file, Options.NONE, Progress.NONE, findings::add));
        }
    }

    private Network read(String stations, String measurements) throws IOException {
        Files.writeString(folder.resolve("net.stn"), STATIONS + stations);
        return readFile("net.msr", MEASUREMENTS + measurements);
    }

    private static List<Observation> observations(Network network) {
        return network.getGroups().stream()
                .flatMap(group -> group.getObservations().stream())
                .toList();
    }

    private List<String> codes() {
        return findings.stream()
                .map(finding -> finding.severity() + " " + finding.code())
                .toList();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void aNumberThatLeavesItsColumnsStaysWhole(int shift) throws IOException {
        String values = " ".repeat(shift) + "%14s%23s%7s%7s".formatted("829.8048", "0.0031", "1.563", "1.425");
        Sight sight =
                (Sight) observations(read("", line("S", "A", "B", "", values))).get(0);
        assertEquals(
                List.of(829.8048, 0.0031, 1.563, 1.425),
                List.of(sight.getValue(), sight.getSigma(), sight.getInstrumentHeight(), sight.getTargetHeight()));
        assertEquals(List.of("INFO stations-missing"), codes());
    }

    @ParameterizedTest
    @CsvSource({"' -0 30 36.0000'", "'  -03036.00000'", "'-0 30 36.0    '", "'      -0.30360'"})
    void anAngleMayBePartedOrPacked(String angle) throws IOException {
        Observation bearing = observations(read("", line("B", "A", "B", "", " ".repeat(14) + angle + "    1.000")))
                .get(0);
        assertEquals(-0.51, Math.toDegrees(bearing.getValue()), 1e-12);
    }

    @Test
    void neighboursThatTouchArePartedAtTheirColumn() throws IOException {
        Network network = read("", baseline("A", "B"));
        assertArrayEquals(
                new double[] {4e-5, -1e-5, 0, 5e-5, 0, 6e-5},
                Groups.covariance(network.getGroups().get(0)).orElseThrow().values(),
                1e-20);
    }

    @ParameterizedTest
    @CsvSource({"FFF,10,10,INFO", "FFF,11,10,WARNING", "CCC,11,11,WARNING"})
    void aStationThatIsListedTwiceCountsOnce(String constraints, double second, double kept, String severity)
            throws IOException {
        Network network = read(station("A", "FFF", 10) + station("A", constraints, second), "");
        assertEquals(
                List.of(kept), network.getPoints().stream().map(Point::getZ).toList());
        assertTrue(codes().contains(severity + " station-repeated"), codes().toString());
    }

    @ParameterizedTest
    @CsvSource({
        "FFF,FFF,G,DATUM,DATUM",
        "CCC,FFF,G,UNKNOWN,UNKNOWN",
        "CCC,FFF,S,DATUM,UNKNOWN",
        "CCF,CCF,S,UNKNOWN,DATUM",
        "FFC,FFF,S,DATUM,UNKNOWN"
    })
    void freeStationsAreTheDatumOfWhatControlLeavesOpen(String a, String b, String type, Role position, Role height)
            throws IOException {
        String toB = type.equals("G") ? baseline("A", "B") : linear("S", "A", "B", "5");
        String stations = station("A", a, 1) + station("B", b, 2) + station("C", "FFF", 3);
        Point free =
                read(stations, toB + linear("S", "B", "C", "6")).getPoints().get(2);
        assertEquals(List.of(position, height), List.of(free.getRoleX(), free.getRoleZ()));
    }

    @Test
    void eachConnectedPartHasItsOwnDatum() throws IOException {
        String stations =
                station("A", "CCC", 1) + station("B", "FFF", 2) + station("C", "FFF", 3) + station("D", "FFF", 4);
        assertEquals(
                List.of(Role.FIXED, Role.UNKNOWN, Role.DATUM, Role.DATUM),
                read(stations, baseline("A", "B") + baseline("C", "D")).getPoints().stream()
                        .map(Point::getRoleX)
                        .toList());
    }

    @Test
    void aFileThatWasPastedIntoItselfCountsOnce() throws IOException {
        String job = baseline("A", "B") + linear("S", "A", "B", "5");
        List<Observation> all = observations(read("", job + MEASUREMENTS + job));
        assertEquals(4, all.stream().filter(Observation::isEnabled).count());
        assertTrue(codes().contains("WARNING records-copied"));
    }

    @Test
    void whatIsNotUsedIsReported() throws IOException {
        read("", line("L", "A", "B", "", "%14s%23s%7s%7s   9".formatted("1.5", "0.003", "1.563", "0.000")));
        assertEquals(List.of("WARNING field-unused", "WARNING text-unused", "INFO stations-missing"), codes());
        assertTrue(findings.get(0).message().startsWith("InstHeight"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <InstHieght>1.5</InstHieght>|WARNING field-unused
            <Third>C</Third>|WARNING field-unused
            <Vscale>4</Vscale>|WARNING field-unused
            <Value>6</Value>|WARNING field-unused
            <InstHeight unit='ft'>5</InstHeight>|WARNING field-unused
            <Total>2</Total>|WARNING total-differs
            <Third/><Vscale>1.0</Vscale><Source>book 7</Source>|INFO stations-missing
            """)
    void everyElementOfDynaMlIsAccountedFor(String more, String first) throws IOException {
        readFile(
                "net.xml",
                "<DnaXmlFormat><DnaMeasurement><Type>S</Type><First>A</First><Second>B</Second>"
                        + "<Value>5</Value><StdDev>0.1</StdDev>" + more + "</DnaMeasurement></DnaXmlFormat>");
        assertEquals(first, codes().get(0));
    }

    @Test
    void aDriverFileIsAPlannedNet() throws IOException {
        List<Observation> planned = observations(read("", line("G", "A", "B", "", "") + line("A", "A", "B", "C", "")));
        assertEquals(4, planned.size());
        assertFalse(planned.stream().anyMatch(Observation::isSetValue));
        assertTrue(codes().contains("WARNING simulation"));
    }

    @Test
    void aFaultNamesItsLineAndCause() {
        String sound = linear("S", "A", "B", "5");
        assertRefused(sound + line("G", "A", "B", "", ""), "no value");
        assertRefused(line("D", "A", "B", "2", "") + sound, "fewer lines");
        assertRefused(sound + "S A\tB\t5\t0.1", "tab");
        assertRefused(sound + "S" + sound.substring(2), "second column");
    }

    private void assertRefused(String measurements, String cause) {
        Finding error =
                assertThrows(InputException.class, () -> read("", measurements)).finding();
        assertEquals(3, error.origin().line());
        assertTrue(error.message().contains(cause), error.message());
    }

    @ParameterizedTest
    @CsvSource({"job.stn,job-day2.msr,1", "JOB.STN,job.msr,1", "stn_job.xml,msr_job.xml,1", "job.stn,jobs.msr,0"})
    void measurementsFindTheirStations(String stations, String measurements, int found) throws IOException {
        Files.writeString(folder.resolve(stations), STATIONS + station("A", "CCC", 1));
        assertEquals(
                found,
                readFile(measurements, MEASUREMENTS + linear("H", "A", "", "1"))
                        .getPoints()
                        .size());
    }
}
