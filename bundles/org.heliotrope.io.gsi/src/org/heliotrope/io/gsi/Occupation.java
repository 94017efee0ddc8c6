package org.heliotrope.io.gsi;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.heliotrope.io.support.Assembly;
import org.heliotrope.model.Direction;
import org.heliotrope.model.HeightDifference;
import org.heliotrope.model.ModelFactory;
import org.heliotrope.model.Observation;
import org.heliotrope.model.Setup;
import org.heliotrope.model.Sight;
import org.heliotrope.model.access.Setups;
import org.heliotrope.model.edit.Edit;
import org.heliotrope.model.finding.Origin;
import org.heliotrope.model.snapshot.ObservationType;
import org.heliotrope.model.snapshot.Triple;

/** One set-up of a total station, with its pointings as the file has them. NaN marks what is absent. */
final class Occupation {
    /** @param ownHeight whether the line itself gives the instrument's height */
    record Pointing(
            String target,
            double direction,
            double zenith,
            double slope,
            double horizontal,
            double rise,
            double instrumentHeight,
            boolean ownHeight,
            double targetHeight,
            double prismConstant,
            Triple place,
            String note,
            Origin origin) {
        double planLength() {
            return slope > 0 ? slope * Math.abs(Math.sin(zenith)) : horizontal;
        }
    }

    /** A height difference that the instrument derived counts as levelled over so many times its sight. */
    private static final double TRIGONOMETRIC = 50;

    final String name;
    final Triple place;
    final Origin origin;
    final List<Pointing> pointings = new ArrayList<>();
    /** If its pointings came before its record, the instrument's height in that record. */
    double laterHeight = Double.NaN;

    /** Empty if the file has none. */
    String time = "";

    /** @param name empty for the pointings before any station record */
    Occupation(String name, Triple place, Origin origin) {
        this.name = name;
        this.place = place;
        this.origin = origin;
    }

    /** Of the values that follow from each other, only the measured ones are taken. */
    void addTo(Assembly assembly, String station) {
        Setup setup = ModelFactory.eINSTANCE.createSetup();
        setup.setTime(time.isEmpty() ? null : time);
        Map<Integer, Double> constants = new HashMap<>();
        for (Pointing pointing : pointings) {
            int first = setup.getObservations().size();
            if (!Double.isNaN(pointing.direction)) {
                Direction direction = (Direction)
                        add(assembly, setup, station, pointing, ObservationType.DIRECTION, pointing.direction);
                direction.setFace(Setups.faceOf(pointing.zenith));
            }
            constants.put(pointing.origin.line(), pointing.prismConstant);
            if (pointing.zenith > 0) {
                add(assembly, setup, station, pointing, ObservationType.ZENITH_ANGLE, pointing.zenith);
            }
            if (pointing.slope > 0) {
                add(assembly, setup, station, pointing, ObservationType.SLOPE_DISTANCE, pointing.slope);
            } else if (pointing.horizontal > 0) {
                add(assembly, setup, station, pointing, ObservationType.DISTANCE, pointing.horizontal);
            }
            if (!(pointing.zenith > 0)
                    && !Double.isNaN(pointing.rise)
                    && (pointing.slope > 0 || pointing.horizontal > 0)) {
                ((HeightDifference) add(
                                assembly, setup, station, pointing, ObservationType.HEIGHT_DIFFERENCE, pointing.rise))
                        .setLength(TRIGONOMETRIC * (pointing.slope > 0 ? pointing.slope : pointing.horizontal));
                assembly.report(GsiImporter.MESSAGES.info("rise-weighted"), pointing.origin);
            }
            if (!pointing.note.isEmpty() && first < setup.getObservations().size()) {
                setup.getObservations().get(first).setNote(pointing.note);
            }
        }
        Setups.gather(new Edit(assembly.network), setup, sight -> constants.getOrDefault(sight.getLine(), 0.0));
    }

    private Observation add(
            Assembly assembly, Setup setup, String station, Pointing pointing, ObservationType type, double value) {
        Observation observation = assembly.add(setup, type, station, pointing.target, pointing.origin);
        observation.setValue(value);
        if (type.isSpatial()) {
            ((Sight) observation)
                    .setInstrumentHeight(
                            pointing.ownHeight || Double.isNaN(laterHeight) ? pointing.instrumentHeight : laterHeight);
            ((Sight) observation).setTargetHeight(pointing.targetHeight);
        }
        return observation;
    }
}
