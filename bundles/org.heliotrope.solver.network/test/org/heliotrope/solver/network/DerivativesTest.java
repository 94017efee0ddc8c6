package org.heliotrope.solver.network;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.stream.Stream;
import org.heliotrope.geodesy.AngleSense;
import org.heliotrope.geodesy.Axes;
import org.heliotrope.model.Axis;
import org.heliotrope.model.snapshot.ObservationType;
import org.heliotrope.model.snapshot.Snapshot;
import org.heliotrope.solver.network.equations.EquationContext;
import org.heliotrope.solver.network.equations.Estimate;
import org.heliotrope.solver.network.selection.Selection;
import org.heliotrope.solver.network.selection.Topology;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class DerivativesTest {
    static Stream<Arguments> frames() {
        return Stream.of(Axes.values())
                .flatMap(axes -> Stream.of(AngleSense.values()).map(sense -> Arguments.of(axes, sense)));
    }

    @ParameterizedTest
    @MethodSource("frames")
    void equalCentralDifferences(Axes axes, AngleSense sense) {
        TestNet net = new TestNet(axes.ordinal(), 1)
                .point("A", 10, 20, 5, "AAA")
                .point("B", 83, -41, 31, "AAA")
                .point("C", -30, 77, -9, "AAA");
        Stream.of(ObservationType.values())
                .filter(type -> type != ObservationType.ANGLE && type.compareTo(ObservationType.BASELINE_X) < 0)
                .forEach(type -> net.observe(type, "A", "B", "C", "B"));
        net.angle("A", "C", "B");
        net.network.getFrame().setAxes(axes);
        net.network.getFrame().setAngleSense(sense);
        Selection selection = Selection.of(Snapshot.of(net.network));
        double[] coordinates =
                net.truth.values().stream().flatMapToDouble(Arrays::stream).toArray();
        EquationContext context =
                new EquationContext(selection, new Estimate(coordinates, new double[] {0.3}, new double[0]));

        assertEquals(37, selection.observations().length);
        for (int i : selection.observations()) {
            for (int end = 0; end < selection.observation(i).points().size(); end++) {
                for (Axis axis : Axis.VALUES) {
                    int component = Topology.component(selection.topology().end(i, end), axis);
                    coordinates[component] += 1e-3;
                    double above = context.misclosure(i);
                    coordinates[component] -= 2e-3;
                    double below = context.misclosure(i);
                    coordinates[component] += 1e-3;
                    context.misclosure(i);
                    assertEquals(
                            Math.IEEEremainder(above - below, 2 * Math.PI) / 2e-3,
                            context.partial(end, axis),
                            1e-9,
                            selection.observation(i).toString());
                }
            }
        }
    }
}
