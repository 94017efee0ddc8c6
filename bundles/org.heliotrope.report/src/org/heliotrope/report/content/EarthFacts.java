package org.heliotrope.report.content;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.heliotrope.document.Row;
import org.heliotrope.geodesy.Angles;
import org.heliotrope.geodesy.Decimals;
import org.heliotrope.geodesy.datum.Helmert;
import org.heliotrope.geodesy.grids.Geoid;
import org.heliotrope.geodesy.registry.Definition;
import org.heliotrope.model.earth.EarthContext;
import org.heliotrope.model.earth.NetGeoid;
import org.heliotrope.model.earth.VectorFrames;

/** The lines that say how a net is tied to the earth: its system's source, its geoid, the frames of its vectors, and any change of datum. */
record EarthFacts(Wording words, EarthContext earth) {
    List<Row> rows() {
        List<Row> rows = new ArrayList<>();
        Definition definition = earth.definition();
        if (definition.name().startsWith("EPSG:")) {
            rows.add(words.fact("earth.area", definition.area().name()));
            rows.add(words.fact("earth.source", words.text("earth.source.epsg")));
        }
        if (definition.datum().primeMeridian() != 0) {
            rows.add(words.fact(
                    "earth.meridian",
                    words.text(
                            "earth.meridian.value",
                            Decimals.fixed(Math.toDegrees(definition.datum().primeMeridian()), 8))));
        }
        rows.add(words.fact("earth.heights", definition.heights()));
        rows.add(words.fact("earth.geoid", geoid()));
        if (earth.verticals().givesDeflections()) {
            rows.add(words.fact("earth.deflections", words.text("earth.deflections.geoid")));
        }
        rows.add(words.fact("earth.vectors", vectors()));
        if (!earth.conversion().isEmpty()) {
            rows.add(words.fact(
                    "earth.converted",
                    words.text("earth.converted.value", earth.conversion().toArray())));
        }
        return rows;
    }

    private String geoid() {
        Optional<NetGeoid> geoid = earth.verticals().geoid();
        if (geoid.isEmpty()) {
            if (words.network().points().stream().anyMatch(point -> point.geoidHeight() != 0)) {
                return words.text("earth.geoid.own");
            }
            return words.text(earth.waivesGeoid() ? "earth.geoid.waived" : "earth.geoid.none");
        }
        Geoid model = geoid.get().model();
        String text = model.isBuiltIn()
                ? words.text("earth.geoid.egm96")
                : words.text("earth.geoid.file", model.name(), Decimals.fixed(60 * Math.toDegrees(model.spacing()), 1));
        return geoid.get().isShifted() ? text + " " + words.text("earth.geoid.shifted") : text;
    }

    /** A frame that was observed on many days is told once. */
    private String vectors() {
        Map<String, List<VectorFrames.Link>> byFrame = new LinkedHashMap<>();
        for (VectorFrames.Link link : earth.vectors().links()) {
            byFrame.computeIfAbsent(link.frame(), any -> new ArrayList<>()).add(link);
        }
        List<String> parts =
                new ArrayList<>(byFrame.values().stream().map(this::frame).toList());
        if (earth.vectors().areEstimated()) {
            parts.add(words.text("earth.vectors.estimated"));
        }
        boolean hasVectors = words.network().observations().stream()
                .anyMatch(observation -> observation.type().isGeocentric());
        return parts.isEmpty() && hasVectors ? words.text("earth.vectors.own") : String.join(" ", parts);
    }

    private String frame(List<VectorFrames.Link> links) {
        VectorFrames.Link first = links.get(0);
        DoubleSummaryStatistics epochs = links.stream()
                .mapToDouble(VectorFrames.Link::epoch)
                .filter(Double::isFinite)
                .summaryStatistics();
        String name = first.frame();
        if (epochs.getCount() > 0) {
            name += " @ " + Decimals.fixed(epochs.getMin(), 2)
                    + (epochs.getMax() > epochs.getMin() ? "–" + Decimals.fixed(epochs.getMax(), 2) : "");
        }
        if (first.route().steps().isEmpty()) {
            return words.text("earth.vectors.same", name);
        }
        Helmert helmert = first.fromNet().inverse();
        return words.text(
                "earth.vectors.route",
                name,
                first.route().title(),
                EarthContext.accuracy(first.route().accuracy()),
                Decimals.fixed(helmert.rotation().getNorm() / Angles.ARC_SECOND, 3),
                Decimals.fixed(1e6 * helmert.scale(), 3));
    }
}
