package org.heliotrope.solver.network.selection;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.heliotrope.model.earth.EarthContext;
import org.heliotrope.model.snapshot.InstrumentData;
import org.heliotrope.model.snapshot.ObservationData;
import org.heliotrope.model.snapshot.Snapshot;

/** The unknowns that belong to no point: the refraction, the scale and addition constant of an instrument, and the rotations and scale of the vectors. */
public final class Parameters {
    /** An observation has at most so many. */
    public static final int SLOTS = 4;

    /** What a parameter is, with the metres by which 1 of it changes a sight of a kilometre. */
    public enum Kind {
        REFRACTION(0.08),
        SCALE(1000),
        CONSTANT(1),
        VECTOR_ROTATION_NORTH(1000),
        VECTOR_ROTATION_EAST(1000),
        VECTOR_ROTATION_UP(1000),
        VECTOR_SCALE(1000);
        public final double reach;

        Kind(double reach) {
            this.reach = reach;
        }
    }

    /** @param instrument empty unless it is one's scale or constant */
    public record Parameter(Kind kind, String instrument) {}

    /** In the order of their slots. */
    private static final List<Kind> OF_VECTORS =
            List.of(Kind.VECTOR_ROTATION_NORTH, Kind.VECTOR_ROTATION_EAST, Kind.VECTOR_ROTATION_UP, Kind.VECTOR_SCALE);

    private final Snapshot network;
    private final List<Parameter> all;
    private final BitSet held = new BitSet();

    private Parameters(Parameters other) {
        network = other.network;
        all = other.all;
        held.or(other.held);
    }

    Parameters(Snapshot network) {
        this.network = network;
        all = new ArrayList<>();
        if (network.settings().estimateRefraction() && !network.frame().isFlat()) {
            all.add(new Parameter(Kind.REFRACTION, ""));
        }
        for (InstrumentData instrument : network.instruments()) {
            if (instrument.estimateScale()) {
                all.add(new Parameter(Kind.SCALE, instrument.name()));
            }
        }
        for (InstrumentData instrument : network.instruments()) {
            if (instrument.estimateConstant()) {
                all.add(new Parameter(Kind.CONSTANT, instrument.name()));
            }
        }
        if (network.frame().earth().isPresent()
                && EarthContext.of(network).vectors().areEstimated()) {
            OF_VECTORS.forEach(kind -> all.add(new Parameter(kind, "")));
        }
    }

    public List<Parameter> all() {
        return all;
    }

    /** The unknown parameter in one of an observation's slots, or −1. A distance has its scale first. */
    public int of(ObservationData observation, int slot) {
        if (all.isEmpty()
                || observation.fixed()
                || slot > 1 && !observation.type().isGeocentric()) {
            return -1;
        }
        int index = switch (observation.type()) {
            case ZENITH_ANGLE -> slot == 0 ? all.indexOf(new Parameter(Kind.REFRACTION, "")) : -1;
            case DISTANCE, SLOPE_DISTANCE ->
                all.indexOf(new Parameter(
                        slot == 0 ? Kind.SCALE : Kind.CONSTANT,
                        network.groups().get(observation.group()).instrument()));
            case BASELINE_X, BASELINE_Y, BASELINE_Z -> all.indexOf(new Parameter(OF_VECTORS.get(slot), ""));
            default -> -1;
        };
        return index >= 0 && isUnknown(index) ? index : -1;
    }

    public boolean isUnknown(int parameter) {
        return !held.get(parameter);
    }

    /** The same, with one more kept at its given value. */
    Parameters holding(int parameter) {
        Parameters fewer = new Parameters(this);
        fewer.held.set(parameter);
        return fewer;
    }
}
