package org.heliotrope.solver.network.selection;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.heliotrope.model.Axis;
import org.heliotrope.model.Role;
import org.heliotrope.model.reduction.Reduction;
import org.heliotrope.model.snapshot.ObservationData;
import org.heliotrope.model.snapshot.ObservationType;
import org.heliotrope.model.snapshot.PointData;
import org.heliotrope.model.snapshot.Snapshot;

/** Makes a selection by leaving things out, and logs the cause each time. */
public final class Narrowing {
    private static final double NEARLY_PLUMB = 0.01;

    final Snapshot network;
    final Topology topology;
    final boolean planned;
    final BitSet used;
    final @Nullable Omission[] excluded;
    final OmissionLog log;
    final BitSet assumedDatum;
    Parameters parameters;
    private boolean isPruned;

    Narrowing(Snapshot network) {
        this.network = network;
        topology = new Topology(network);
        parameters = new Parameters(network);
        planned = isPlanned(network);
        excluded = new @Nullable Omission[3 * network.points().size()];
        used = new BitSet();
        log = new OmissionLog();
        assumedDatum = new BitSet();
        Reduction reduction = Reduction.of(network);
        excludeByRole(reduction);
        for (int i = 0; i < network.observations().size(); i++) {
            if (!reduction.isAbsorbed(i)) {
                used.set(i);
                admit(i);
            }
        }
        dropAnglesOfPlumbSights();
    }

    Narrowing(Selection from, BitSet used, @Nullable Omission[] excluded, OmissionLog log, BitSet assumedDatum) {
        this.assumedDatum = assumedDatum;
        network = from.network();
        topology = from.topology();
        parameters = from.parameters();
        planned = from.isPlanned();
        this.used = used;
        this.excluded = excluded;
        this.log = log;
        isPruned = true;
    }

    /** What is left, without whatever has lost what it depends on. */
    public Selection done() {
        prune();
        return new Selection(this);
    }

    /** Keeps a parameter at its given value. */
    public void hold(int parameter) {
        parameters = parameters.holding(parameter);
    }

    /** Sets aside those of these coordinates that are unknown. */
    public void setAside(int point, List<Axis> axes, Omission cause) {
        for (Axis axis : axes) {
            if (excluded[Topology.component(point, axis)] == null
                    && point(point).isAdjusted(axis)) {
                excluded[Topology.component(point, axis)] = cause;
                isPruned = false;
                log.point(cause, point(point).name());
            }
        }
    }

    /** Drops an observation. */
    public void drop(int observation, Omission cause) {
        used.clear(observation);
        isPruned = false;
        log.observation(cause, observation);
    }

    /** Drops whatever has lost what it depends on. */
    private void prune() {
        if (isPruned) {
            return;
        }
        for (int i : observations()) {
            dropIfUnsupported(i);
        }
        dropSetsWithOneTarget();
        BitSet observed = new BitSet();
        for (int i : observations()) {
            for (int end = 0; end < Topology.ENDS && topology.end(i, end) >= 0; end++) {
                for (Axis axis : Selection.AXES) {
                    if (observation(i).dependsOn(axis)) {
                        observed.set(Topology.component(topology.end(i, end), axis));
                    }
                }
            }
        }
        for (int p = 0; p < network.points().size(); p++) {
            for (Axis axis : Selection.AXES) {
                if (!observed.get(Topology.component(p, axis))) {
                    setAside(
                            p,
                            List.of(axis),
                            axis == Axis.Z ? Omission.HEIGHT_NOT_OBSERVED : Omission.POSITION_NOT_OBSERVED);
                }
            }
        }
        isPruned = true;
    }

    private void admit(int index) {
        ObservationData observation = observation(index);
        List<String> names = observation.points();
        boolean declared = topology.from(index) >= 0
                && (names.size() < 2 || topology.to(index) >= 0)
                && (names.size() < 3 || topology.backsight(index) >= 0);
        if (!observation.enabled()) {
            drop(index, Omission.SWITCHED_OFF);
        } else if (observation.type().isCoordinate()
                && observation.type().isAngular()
                && network.frame().earth().isEmpty()) {
            drop(index, Omission.NOT_ON_EARTH);
        } else if (!declared) {
            drop(index, Omission.UNDECLARED);
            for (String name : names) {
                if (network.indexOf(name) < 0) {
                    log.point(Omission.UNDECLARED, name);
                }
            }
        } else if (topology.from(index) == topology.to(index) || topology.from(index) == topology.backsight(index)) {
            drop(index, Omission.SAME_POINT);
        } else if (!dropIfUnsupported(index) && !planned && Double.isNaN(observation.value())) {
            drop(index, Omission.NOT_MEASURED);
        }
    }

    private boolean dropIfUnsupported(int index) {
        ObservationData given = observation(index);
        Omission first = null;
        for (int end = 0; end < Topology.ENDS && topology.end(index, end) >= 0; end++) {
            for (Axis axis : Selection.AXES) {
                Omission cause = excluded[Topology.component(topology.end(index, end), axis)];
                if (cause != null && given.dependsOn(axis) && (first == null || first == cause)) {
                    first = cause;
                    log.point(cause, point(topology.end(index, end)).name());
                }
            }
        }
        if (first != null) {
            drop(index, first);
        }
        return first != null;
    }

    /** Straight up or down a sight has no direction, and its zenith angle has no derivative. */
    private void dropAnglesOfPlumbSights() {
        Function<ObservationData, List<Object>> sight = o -> List.of(o.group(), o.from(), o.to());
        Set<List<Object>> plumb = used.stream()
                .mapToObj(this::observation)
                .filter(o -> o.type() == ObservationType.ZENITH_ANGLE
                        && Math.abs(Math.sin(o.value())) < Math.min(NEARLY_PLUMB, 5 * o.sigma()))
                .map(sight)
                .collect(Collectors.toSet());
        if (plumb.isEmpty()) {
            return;
        }
        for (int i : observations()) {
            if (observation(i).type().isAngular() && plumb.contains(sight.apply(observation(i)))) {
                drop(i, Omission.PLUMB_SIGHT);
            }
        }
    }

    /** Such a set says nothing about any point: its orientation takes up the direction. */
    private void dropSetsWithOneTarget() {
        int[] target = new int[topology.setCount()];
        Arrays.fill(target, -1);
        BitSet varied = new BitSet();
        int[] directions = used.stream().filter(i -> topology.set(i) >= 0).toArray();
        for (int i : directions) {
            if (target[topology.set(i)] >= 0 && target[topology.set(i)] != topology.to(i)) {
                varied.set(topology.set(i));
            }
            target[topology.set(i)] = topology.to(i);
        }
        for (int i : directions) {
            if (!varied.get(topology.set(i))) {
                drop(i, Omission.SINGLE_TARGET);
            }
        }
    }

    private static boolean isPlanned(Snapshot network) {
        boolean awaitsValue = false;
        for (ObservationData given : network.observations()) {
            if (given.enabled() && Double.isNaN(given.value())) {
                awaitsValue = true;
            } else if (given.enabled() && !given.type().isCoordinate()) {
                return false;
            }
        }
        return awaitsValue;
    }

    private void excludeByRole(Reduction reduction) {
        for (int p = 0; p < network.points().size(); p++) {
            PointData point = point(p);
            for (Axis axis : Selection.AXES) {
                Role role = point.role(axis);
                if (role == Role.UNUSED || reduction.isFolded(point.name())) {
                    excluded[Topology.component(p, axis)] =
                            axis == Axis.Z ? Omission.NO_HEIGHT_ROLE : Omission.NO_POSITION_ROLE;
                } else if ((role == Role.FIXED || role == Role.WEIGHTED)
                        && Double.isNaN(point.coordinates().get(axis))) {
                    excluded[Topology.component(p, axis)] = Omission.CONTROL_WITHOUT_VALUE;
                }
            }
        }
    }

    private int[] observations() {
        return used.stream().toArray();
    }

    private ObservationData observation(int index) {
        return network.observations().get(index);
    }

    private PointData point(int index) {
        return network.points().get(index);
    }
}
