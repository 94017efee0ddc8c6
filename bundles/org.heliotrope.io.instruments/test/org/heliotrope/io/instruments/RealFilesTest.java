package org.heliotrope.io.instruments;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.heliotrope.geodesy.Angles;
import org.heliotrope.model.Observation;
import org.heliotrope.model.ObservationGroup;
import org.heliotrope.model.Setup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;

/** Files from instruments, with facts that were worked out without Heliotrope. These tests run where the files lie beside the checkout. */
class RealFilesTest {
    private static final Path FILES = Path.of("../../../shared/instruments");
    private static final Map<String, Read> READ = new HashMap<>();

    private static Read read(String name) throws IOException {
        assumeTrue(Files.isDirectory(FILES));
        if (!READ.containsKey(name)) {
            READ.put(name, Read.of(Files.readAllBytes(FILES.resolve(name))));
        }
        return READ.get(name);
    }

    /** A sight has a zenith angle here, which the direction of a backsight record lacks. The M3's include its orientation readings. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            jobxml/two-face-net.jxl,       24, 13, 198, 197, 93
            rw5/traverse-sets-us-feet.rw5, 19, 19, 420, 419, 150
            rw5/leica-export.rw5,          1, 1, 10, 10, 0
            m5/four-setups-offsets.m5,     4, 4, 284, 280, 0
            m5/no-header.m5,               1, 1, 20, 19, 0
            sdr/sdr33-east-first.sdr,      1, 1, 14, 13, 0
            sdr/resection-in-notes.sdr,    1, 1, 17, 2, 0
            gts6/four-setups.210,          4, 4, 409, 409, 0
            gts6/framed-gon.txt,           1, 1, 53, 53, 0
            gts7/three-setups-gon.dat,     3, 3, 93, 92, 0
            gts7/topsurv-dms.gts7,         1, 1, 4, 3, 0
            nikon/superseded.raw,          4, 3, 7, 6, 0
            nikon/control-dms.raw,         1, 1, 20, 20, 0
            nikon/ruide.sdr,               2, 1, 71, 70, 0
            landxml/two-setups-gon.xml,    2, 2, 3, 3, 0
            """)
    void everySetUpAndSightIsFound(String name, long setups, long stations, long sights, long distances, long inFaceTwo)
            throws IOException {
        Read read = read(name);
        List<Read.Sighted> all = read.sights();
        assertEquals(
                List.of(setups, stations, sights, distances, inFaceTwo),
                List.of(
                        (long) read.setups().size(),
                        read.setups().stream().map(Setup::getStation).distinct().count(),
                        all.stream().filter(sight -> sight.zenith() > 0).count(),
                        all.stream().filter(sight -> sight.slope() > 0).count(),
                        all.stream().filter(sight -> sight.zenith() > 180).count()));
        assertEquals(List.of(), read.lines("lines-unread"));
        assertEquals(name.contains("traverse") ? List.of(547, 548, 555, 556) : List.of(), read.lines("line-garbled"));
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            jobxml/two-face-net.jxl,       4, 1, 254.74243, 90.243778, 346.585466, 1.115, 1.199
            rw5/traverse-sets-us-feet.rw5, 104, 103, 331.01224, 90.902778, 0, 1.62459, 1.73432
            rw5/traverse-sets-us-feet.rw5, 104, 105, 188.81666, 89.374722, 189.238889,,
            rw5/leica-export.rw5,          111, 101, 1.02309, 0.000389, 55.097806, 1.12288,
            m5/four-setups-offsets.m5,     1, 45, 24.622, 89.228056, 301.233889, 1.45, 0.1
            m5/four-setups-offsets.m5,     45, 43, 24.710, 94.970833,,,
            m5/no-header.m5,               1, 2, 6.552, 91.271944, 340.018056, 1.645, 1.534
            sdr/sdr33-east-first.sdr,      STLEV, 0004, 79.323, 122.856944, 212.364167, 0.9, 0
            sdr/resection-in-notes.sdr,    202, 1012, 11.775, 87.276944, 281.026111,,
            gts6/four-setups.210,          110, 111, 41.951, 86.053333, 103.855556, 1.39, 1.5
            gts6/four-setups.210,          113, 112, 29.972, 95.388611,,,
            gts6/framed-gon.txt,           Station 1, 1, 43.575, 87.3837, 118.5534, 1.54, 1.5
            gts6/framed-gon.txt,           Station 1, 53, 55.997,,,,
            gts7/three-setups-gon.dat,     S2, S1, 58.876, 87.28686,, 1.636, 1.8
            gts7/three-setups-gon.dat,     S3, S4, 30.611, 92.24748, 76.91328,,
            gts7/topsurv-dms.gts7,         1001, 100, 2.165, 87.783333, 74.650278,,
            nikon/superseded.raw,          4, 5, 48.564, 88.9925,, 1.245, 1.515
            nikon/superseded.raw,          1, 4, 25.237, 91.813333,,,
            nikon/control-dms.raw,         OMZ1, OMZ2, 494.429, 94.028333, 298.993611,,
            nikon/control-dms.raw,         OMZ1, 1, 111.109, 101.668611, 268.384722,,
            nikon/ruide.sdr,               AMILA2, 567, 200.388, 90.600556, 293.601111,,
            landxml/two-setups-gon.xml,    STAZLIB3, 850, 72.875, 88.05825, 253.79271, 1.35, 1.3
            """)
    void aSightHasItsValues(ArgumentsAccessor row) throws IOException {
        Read.Sighted sight = read(row.getString(0)).first(row.getString(1), row.getString(2));
        double[] found = {
            sight.slope(), sight.zenith(), sight.direction(), sight.instrumentHeight(), sight.targetHeight()
        };
        for (int i = 0; i < found.length; i++) {
            if (row.get(3 + i) != null) {
                assertEquals(row.getDouble(3 + i), found[i], 6e-6, "column " + (3 + i));
            }
        }
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            sdr/sdr33-east-first.sdr,   STLEV, 15102.106, 6594.363
            sdr/resection-in-notes.sdr, 202, -2.422, 4.773
            nikon/control-dms.raw,      OMZ1, 4950153.530, 5173524.258
            nikon/ruide.sdr,            AMILA2, 257754.002, 656114.161
            gts7/topsurv-dms.gts7,      1001, 2000, 4000
            landxml/two-setups-gon.xml, STAZLIB3, 465.244, 519.659
            """)
    void northAndEastAreNotSwapped(String name, String point, double north, double east) throws IOException {
        assertEquals(
                List.of(north, east),
                List.of(read(name).point(point).getX(), read(name).point(point).getY()));
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            jobxml/two-face-net.jxl,       bearing-only
            rw5/traverse-sets-us-feet.rw5, units-in-comment
            m5/four-setups-offsets.m5,     sight-to-itself
            gts6/four-setups.210,          sight-to-itself
            sdr/resection-in-notes.sdr,    resection-in-notes
            gts7/three-setups-gon.dat,     station-coordinates-unused
            nikon/superseded.raw,          records-withdrawn
            """)
    void aHabitIsNamed(String name, String code) throws IOException {
        assertEquals(1, read(name).lines(code).size());
    }

    @Test
    void aBacksightThatWasReadBeforeOrientingJoinsTheOtherSights() throws IOException {
        assertEquals(
                120.787778,
                read("nikon/ruide.sdr").setups().get(1).getObservations().get(0).getValue() / Angles.DEGREE,
                1e-6);
    }

    /** The rover's antenna is 2.0649 m above its mark, and that of the base on it. */
    @Test
    void vectorsRunBetweenTheMarks() throws IOException {
        Map<String, ObservationGroup> vectors = new HashMap<>();
        read("jobxml/rtk-vectors.jxl")
                .network()
                .getGroups()
                .forEach(group -> vectors.put(group.getObservations().get(0).getTo(), group));
        List<Observation> first = vectors.get("101").getObservations();
        Vector3D lowered = new Vector3D(12639.42866, -32171.98285, -1363.74326)
                .subtract(new Vector3D(
                        first.stream().mapToDouble(Observation::getValue).toArray()));

        assertEquals(309, vectors.size());
        assertTrue(read("jobxml/rtk-vectors.jxl").findings().stream()
                .anyMatch(finding -> finding.message().startsWith("18 records of coordinates were deleted")));
        assertEquals("PRS45793341940", first.get(0).getFrom());
        assertEquals(2.0649, lowered.getNorm(), 1e-4);
        assertEquals(54.77, lowered.getDelta() / Angles.DEGREE, 0.01);
        assertEquals(0.00232698, vectors.get("263").getCovariance().getValues()[0], 1e-8);
    }
}
