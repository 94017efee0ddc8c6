package org.heliotrope.io.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heliotrope.geodesy.Axes;
import org.heliotrope.io.Transfer;
import org.heliotrope.model.finding.Finding;
import org.heliotrope.model.finding.Severity;
import org.heliotrope.model.snapshot.Snapshot;
import org.heliotrope.solver.Options;
import org.heliotrope.solver.Progress;
import org.junit.jupiter.api.io.TempDir;

/** Reads tables from text, in which ~ ends a line. */
abstract class TableFixture {
    @TempDir
    Path folder;

    final List<Finding> findings = new ArrayList<>();

    Snapshot read(byte[] bytes, String options) throws IOException {
        Path file = Files.write(folder.resolve("t.csv"), bytes);
        Map<String, String> values = Stream.of(options.split(" "))
                .filter(each -> !each.isEmpty())
                .collect(Collectors.toMap(each -> each.split("=")[0], each -> each.split("=")[1]));
        return Snapshot.of(new TableImporter()
                .read(
                        new ByteArrayInputStream(bytes),
                        new Transfer(file, new Options(values), Progress.NONE, findings::add)));
    }

    Snapshot read(String text, String options) throws IOException {
        return read(text.replace("~", "\n").getBytes(StandardCharsets.UTF_8), options);
    }

    static List<String> points(Snapshot network) {
        Axes axes = network.frame().axes();
        return network.points().stream()
                .map(point -> point.name() + " "
                        + axes.north(
                                point.coordinates().x(), point.coordinates().y()) + " "
                        + axes.east(point.coordinates().x(), point.coordinates().y()) + " "
                        + point.coordinates().z())
                .toList();
    }

    List<String> warnings() {
        return findings.stream()
                .filter(finding -> finding.severity() == Severity.WARNING)
                .map(Finding::code)
                .toList();
    }

    String message(String code) {
        return findings.stream()
                .filter(finding -> finding.code().equals(code))
                .map(Finding::message)
                .collect(Collectors.joining(" "));
    }
}
