package org.heliotrope.report.content;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.heliotrope.document.Block;
import org.heliotrope.document.Paragraph;
import org.heliotrope.document.Row;
import org.heliotrope.document.Section;
import org.heliotrope.document.Table;
import org.heliotrope.geodesy.Decimals;
import org.heliotrope.model.Mount;
import org.heliotrope.model.reduction.Mounts;
import org.heliotrope.model.reduction.ReducedSetup;
import org.heliotrope.model.snapshot.GroupData;
import org.heliotrope.model.snapshot.InstrumentData;
import org.heliotrope.model.snapshot.ObservationData;
import org.heliotrope.model.snapshot.ObservationType;
import org.heliotrope.model.snapshot.Snapshot;

/** The instruments and the error model, in words. */
final class ErrorModelText {
    private final Wording words;
    private final Snapshot network;

    ErrorModelText(Wording words) {
        this.words = words;
        network = words.network();
    }

    Section section() {
        List<Block> blocks = new ArrayList<>();
        int correlated = (int) network.groups().stream()
                .filter(group -> group.covariance().isPresent())
                .count();
        blocks.add(new Paragraph(
                words.text("model.note") + (correlated == 0 ? "" : " " + words.text("model.covariances", correlated))));
        Map<String, Set<ObservationType>> uses = new HashMap<>();
        for (ObservationData given : network.observations()) {
            ObservationType type =
                    given.type() == ObservationType.SLOPE_DISTANCE ? ObservationType.DISTANCE : given.type();
            uses.computeIfAbsent(
                            network.groups().get(given.group()).instrument(),
                            any -> EnumSet.noneOf(ObservationType.class))
                    .add(type);
        }
        List<Row> rows = new ArrayList<>();
        for (InstrumentData instrument : network.instruments()) {
            addRows(rows, instrument, uses.getOrDefault(instrument.name(), Set.of()));
        }
        if (!rows.isEmpty()) {
            blocks.add(new Table(
                    List.of(words.label("instrument"), words.label("model.what"), words.label("model.sigma")), rows));
        }
        if (!words.reduction().setups().isEmpty()) {
            blocks.add(new Paragraph(words.text("model.setups")));
        }
        addMounts(blocks);
        addWeights(blocks);
        return new Section(words.text("section.model"), blocks);
    }

    private void addRows(List<Row> rows, InstrumentData instrument, Set<ObservationType> used) {
        instrument.sigmas().forEach((type, sigma) -> {
            if (used.contains(type)) {
                rows.add(Row.of(instrument.name(), type.label().in(words.language()), sigma(instrument, type, sigma)));
            }
        });
        boolean hasSights = used.stream().anyMatch(type -> type.isAngular() || type == ObservationType.DISTANCE);
        if (hasSights && instrument.centringSigma() + instrument.verticalCentringSigma() > 0) {
            rows.add(Row.of(
                    instrument.name(),
                    words.text("centring.instrument"),
                    centring(instrument.centringSigma(), instrument.verticalCentringSigma())));
        }
        if (hasSights && instrument.targetCentringSigma() + instrument.targetHeightSigma() > 0) {
            rows.add(Row.of(
                    instrument.name(),
                    words.text("centring.target"),
                    centring(instrument.targetCentringSigma(), instrument.targetHeightSigma())));
        }
    }

    private void addMounts(List<Block> blocks) {
        Set<Mount> mounts = EnumSet.noneOf(Mount.class);
        for (ReducedSetup setup : words.reduction().setups()) {
            mounts.add(setup.mount());
            setup.sightings().forEach(sighting -> mounts.add(sighting.mount()));
        }
        mounts.remove(Mount.UNSTATED);
        for (Mount mount : mounts) {
            Mounts.Figures figures = Mounts.of(mount);
            blocks.add(new Paragraph(words.text(
                    "model.mount", Mounts.label(mount), centring(figures.horizontal(), figures.vertical()))));
        }
    }

    private void addWeights(List<Block> blocks) {
        List<Row> rows = new ArrayList<>();
        for (GroupData group : network.groups()) {
            if (group.weightFactor() != 1 && group.end() > group.first()) {
                String name = group.name().isEmpty()
                        ? words.text(
                                "group.from", words.observation(group.first()).from())
                        : group.name();
                rows.add(Row.of(
                        name,
                        Decimals.upTo(group.weightFactor(), 4),
                        group.origin().toString()));
            }
        }
        if (!rows.isEmpty()) {
            blocks.add(new Paragraph(words.text("model.weights")));
            blocks.add(new Table(List.of(words.label("group"), words.number("weight"), words.label("source")), rows));
        }
    }

    private String centring(double horizontal, double vertical) {
        return words.text(
                "centring.figures",
                words.small(ObservationType.DISTANCE, horizontal),
                words.small(ObservationType.DISTANCE, vertical));
    }

    private String sigma(InstrumentData instrument, ObservationType type, double sigma) {
        String text = words.small(type, sigma);
        if (type == ObservationType.DISTANCE && instrument.distancePpm() != 0) {
            String growth = instrument.distanceExponent() == 1
                    ? " ppm"
                    : " mm · km^" + Decimals.exact(instrument.distanceExponent());
            return text + " + " + Decimals.upTo(instrument.distancePpm(), 4) + growth;
        }
        if (type == ObservationType.DIRECTION || type == ObservationType.ZENITH_ANGLE) {
            return words.text("model.pointing", text);
        }
        return type == ObservationType.HEIGHT_DIFFERENCE ? text + " · √km" : text;
    }
}
