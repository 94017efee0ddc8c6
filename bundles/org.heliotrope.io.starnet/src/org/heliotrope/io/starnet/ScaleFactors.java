package org.heliotrope.io.starnet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.heliotrope.geodesy.Angles;
import org.heliotrope.geodesy.Decimals;
import org.heliotrope.io.support.Assembly;
import org.heliotrope.model.Distance;
import org.heliotrope.model.EarthFrame;
import org.heliotrope.model.Observation;
import org.heliotrope.model.SlopeDistance;
import org.heliotrope.model.ZenithAngle;
import org.heliotrope.model.finding.Origin;

/**
 * Brings the sights of a local job to the scale of its coordinates. The factor k stretches only the horizontal part
 * of a sight, s·sin z, so that its rise s·cos z and with that all heights stay as they are.
 */
final class ScaleFactors {
    /** @param zenith that of the same line, or NaN */
    private record Scaled(Observation observation, double factor, double zenith, Origin origin) {}

    private final Assembly assembly;
    private final List<Scaled> scaled = new ArrayList<>();

    ScaleFactors(Assembly assembly) {
        this.assembly = assembly;
    }

    void add(Observation observation, double factor, double zenith, Origin origin) {
        boolean changes = observation instanceof Distance
                || observation instanceof SlopeDistance
                || observation instanceof ZenithAngle;
        if (factor == 1 || !changes || !observation.isSetValue()) {
            return;
        }
        if (assembly.network.getFrame() instanceof EarthFrame) {
            assembly.report(Code.SCALE_REPLACED.warning(Decimals.exact(factor)), origin);
        } else {
            scaled.add(new Scaled(observation, factor, zenith, origin));
        }
    }

    /** Waits for the end, since the zenith angle of a slope distance may stand on a later line. */
    void apply() {
        Map<List<String>, Double> zeniths = scaled.isEmpty() ? Map.of() : zenithsBetweenPoints();
        for (Scaled each : scaled) {
            Observation observation = each.observation;
            double value = observation.getValue();
            if (observation instanceof ZenithAngle) {
                observation.setValue(Angles.positive(Math.atan2(each.factor * Math.sin(value), Math.cos(value))));
            } else if (observation instanceof SlopeDistance) {
                double zenith = zenithOf(each, zeniths);
                observation.setValue(value * Math.hypot(each.factor * Math.sin(zenith), Math.cos(zenith)));
            } else {
                observation.setValue(value * each.factor);
            }
            assembly.report(Code.SCALE_APPLIED.info(Decimals.exact(each.factor)), each.origin);
        }
    }

    private double zenithOf(Scaled slope, Map<List<String>, Double> zeniths) {
        List<String> ends = List.of(slope.observation.getFrom(), slope.observation.getTo());
        double zenith = Double.isNaN(slope.zenith) ? zeniths.getOrDefault(ends, Double.NaN) : slope.zenith;
        if (Double.isNaN(zenith)) {
            assembly.report(Code.SCALE_WITHOUT_ZENITH.warning(), slope.origin);
            return Math.PI / 2;
        }
        return zenith;
    }

    private Map<List<String>, Double> zenithsBetweenPoints() {
        Map<List<String>, Double> zeniths = new HashMap<>();
        for (Observation each : assembly.observations().toList()) {
            if (each instanceof ZenithAngle && each.isSetValue()) {
                zeniths.put(List.of(each.getFrom(), each.getTo()), each.getValue());
                zeniths.putIfAbsent(List.of(each.getTo(), each.getFrom()), Math.PI - each.getValue());
            }
        }
        return zeniths;
    }
}
