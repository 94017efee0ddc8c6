package org.heliotrope.acceptance;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Writes small networks as text, and adjusts many of them in one run of the product. */
final class Nets {
    private Nets() {}

    /**
     * A .hnet file around some elements. In them, "fix A 0 0" and "new P 5 5" stand for points, with or without coordinates, and
     * "fixz A 10" and "newz B" for heights.
     */
    static String hnet(String solver, String options, String body) {
        String elements = body.replaceAll(
                        "(?m)^fix (\\S+) (\\S+) (\\S+)$",
                        "<point name='$1' x='$2' y='$3' roleX='fixed' roleY='fixed'/>")
                .replaceAll(
                        "(?m)^new (\\S+) (\\S+) (\\S+)$",
                        "<point name='$1' x='$2' y='$3' roleX='unknown' roleY='unknown'/>")
                .replaceAll("(?m)^new (\\S+)$", "<point name='$1' roleX='unknown' roleY='unknown'/>")
                .replaceAll("(?m)^fixz (\\S+) (\\S+)$", "<point name='$1' z='$2' roleZ='fixed'/>")
                .replaceAll("(?m)^newz (\\S+)$", "<point name='$1' roleZ='unknown'/>")
                .replace("<setup>", "<setup instrument='Any'>");
        return "<heliotrope version='1'>\n" + (body.contains("<settings") ? "" : "<settings solver='" + solver + "'/>")
                + options.replaceAll("(\\S+)=(\\S+)", "<solverOption solver='" + solver + "' key='$1' value='$2'/>")
                + "<instrument name='Any' directionSigma='2sec' angleSigma='3sec' azimuthSigma='1sec' zenithSigma='2sec' distanceSigma='0.003' barometricSigma='1'/>\n"
                + elements + "\n</heliotrope>";
    }

    static String example(String name) throws IOException {
        return Files.readString(Path.of(Run.example(name + ".hnet")));
    }

    /** The results in the same order, solved or not. */
    static List<JsonNode> adjust(Path folder, List<String> files, String... more)
            throws IOException, InterruptedException {
        List<String> arguments = new ArrayList<>(List.of("adjust", "--out-dir", ".", "--format", "json"));
        arguments.addAll(List.of(more));
        for (int i = 0; i < files.size(); i++) {
            arguments.add(
                    Files.writeString(folder.resolve(i + ".hnet"), files.get(i)).toString());
        }
        Run.in(folder, arguments.toArray(String[]::new));
        List<JsonNode> results = new ArrayList<>();
        for (int i = 0; i < files.size(); i++) {
            results.add(Run.json(folder.resolve(i + ".json")));
        }
        return results;
    }

    static String resource(String name) throws IOException {
        try (InputStream in = Nets.class.getResourceAsStream("/" + name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
