package org.heliotrope.io.instruments;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.heliotrope.io.Importer;
import org.heliotrope.io.Transfer;
import org.heliotrope.io.instruments.jobxml.JobXmlImporter;
import org.heliotrope.io.instruments.landxml.LandXmlImporter;
import org.heliotrope.io.instruments.m5.M5Importer;
import org.heliotrope.io.instruments.nikon.NikonImporter;
import org.heliotrope.io.instruments.rw5.Rw5Importer;
import org.heliotrope.io.instruments.sdr.SdrImporter;
import org.heliotrope.io.instruments.topcon.Gts6Importer;
import org.heliotrope.io.instruments.topcon.Gts7Importer;
import org.heliotrope.model.Direction;
import org.heliotrope.model.Network;
import org.heliotrope.model.Observation;
import org.heliotrope.model.Point;
import org.heliotrope.model.Setup;
import org.heliotrope.model.SlopeDistance;
import org.heliotrope.model.Target;
import org.heliotrope.model.ZenithAngle;
import org.heliotrope.model.finding.Finding;
import org.heliotrope.solver.Options;
import org.heliotrope.solver.Progress;

/** What a reader made of a file. */
record Read(Network network, List<Finding> findings) {
    static final List<Importer> IMPORTERS = List.of(
            new JobXmlImporter(),
            new Rw5Importer(),
            new M5Importer(),
            new SdrImporter(),
            new Gts6Importer(),
            new Gts7Importer(),
            new NikonImporter(),
            new LandXmlImporter());

    /** One pointing, in metres and degrees, with its prism constant. NaN marks what it lacks. */
    record Sighted(
            String from,
            String to,
            double slope,
            double zenith,
            double direction,
            double instrumentHeight,
            double targetHeight,
            boolean isOn) {}

    /** Exactly one reader must recognise it. */
    static Read of(byte[] file, String... option) throws IOException {
        String head = new String(file, 0, Math.min(file.length, 16_384), StandardCharsets.UTF_8);
        List<Importer> willing =
                IMPORTERS.stream().filter(importer -> importer.recognises(head)).toList();
        assertEquals(1, willing.size());
        List<Finding> findings = new ArrayList<>();
        Options options = new Options(option.length == 0 ? Map.of() : Map.of(option[0], option[1]));
        Transfer transfer = new Transfer(Path.of("job"), options, Progress.NONE, findings::add);
        return new Read(willing.get(0).read(new ByteArrayInputStream(file), transfer), findings);
    }

    static Read of(String file, String... option) throws IOException {
        return of(file.getBytes(StandardCharsets.UTF_8), option);
    }

    List<Setup> setups() {
        return network.getGroups().stream()
                .filter(Setup.class::isInstance)
                .map(Setup.class::cast)
                .toList();
    }

    /** Each begins with its direction. */
    List<Sighted> sights() {
        List<Sighted> sights = new ArrayList<>();
        for (Setup setup : setups()) {
            List<Observation> readings = setup.getObservations();
            for (int i = 0; i < readings.size(); i++) {
                if (readings.get(i) instanceof Direction direction) {
                    sights.add(sighted(
                            direction,
                            readings.stream()
                                    .skip(i + 1L)
                                    .takeWhile(next -> !(next instanceof Direction))
                                    .toList()));
                }
            }
        }
        return sights;
    }

    Sighted first(String from, String to) {
        return sights().stream()
                .filter(sight -> sight.from.equals(from) && sight.to.equals(to) && sight.slope > 0 && sight.isOn)
                .findFirst()
                .orElseThrow();
    }

    Point point(String name) {
        return network.getPoints().stream()
                .filter(point -> point.getName().equals(name))
                .findFirst()
                .orElseThrow();
    }

    List<Integer> lines(String code) {
        return findings.stream()
                .filter(finding -> finding.code().equals(code))
                .map(finding -> finding.origin().line())
                .toList();
    }

    private static Sighted sighted(Direction direction, List<Observation> rest) {
        Target target = direction.getTarget();
        double slope = Double.NaN;
        double zenith = Double.NaN;
        double height = Double.NaN;
        for (Observation reading : rest) {
            if (reading instanceof SlopeDistance) {
                slope = reading.getValue() + target.getPrismConstant() - target.getAppliedConstant();
            } else if (reading instanceof ZenithAngle angle) {
                zenith = Math.toDegrees(reading.getValue());
                height = angle.getInstrumentHeight();
            }
        }
        return new Sighted(
                direction.getFrom(),
                direction.getTo(),
                slope,
                zenith,
                Math.toDegrees(direction.getValue()),
                height,
                target.getHeight(),
                direction.isEnabled());
    }
}
