package org.heliotrope.solver.network;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.heliotrope.geodesy.Axes;
import org.heliotrope.geodesy.Ellipse;
import org.heliotrope.model.Network;
import org.heliotrope.model.Point;
import org.heliotrope.solver.ObservationResult;
import org.heliotrope.solver.PointResult;
import org.heliotrope.solver.Result;
import org.heliotrope.solver.Statistics;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A result must not depend on where a net lies, how it is turned, how its axes are named, or its order. */
class InvarianceTest {
    @ParameterizedTest
    @EnumSource
    void shifting(RandomNet kind) {
        assertUnchanged(kind, network -> move(network, at -> new double[] {at[0] + 5_400_000, at[1] - 3_500_000}), at ->
                new double[] {at[0] + 5_400_000, at[1] - 3_500_000});
    }

    @ParameterizedTest
    @EnumSource(names = {"FREE_PLANE", "FREE_TRIANGULATION", "WEIGHTED_PLANE", "SPATIAL", "FREE_SPATIAL"})
    void turning(RandomNet kind) {
        UnaryOperator<double[]> turn = at -> new double[] {0.6 * at[0] - 0.8 * at[1], 0.8 * at[0] + 0.6 * at[1]};
        assertUnchanged(kind, network -> move(network, turn), turn);
    }

    @ParameterizedTest
    @EnumSource(names = {"PLANE", "FREE_SPATIAL"})
    void renamingTheAxes(RandomNet kind) {
        UnaryOperator<double[]> westSouth = at -> new double[] {-at[1], -at[0]};
        assertUnchanged(
                kind,
                network -> {
                    move(network, westSouth);
                    network.getFrame().setAxes(Axes.WS);
                },
                westSouth);
    }

    @ParameterizedTest
    @EnumSource
    void reordering(RandomNet kind) {
        assertUnchanged(
                kind,
                network -> {
                    shuffle(network.getPoints());
                    shuffle(network.getGroups());
                    network.getGroups().stream()
                            .filter(group -> group.getCovariance() == null)
                            .forEach(group -> shuffle(group.getObservations()));
                },
                UnaryOperator.identity());
    }

    private static void assertUnchanged(
            RandomNet kind, Consumer<Network> change, UnaryOperator<double[]> expectedMotion) {
        TestNet net = kind.build(7, 12, 1);
        Result before = net.solve();
        change.accept(net.network);
        Result after = net.solve();

        Statistics statistics = after.statistics().orElseThrow();
        assertEquals(kind.defect, statistics.datumDefect());
        assertEquals(before.statistics().orElseThrow().sigma0Ratio(), statistics.sigma0Ratio(), 1e-6);
        assertEquals(
                statistics.degreesOfFreedom(),
                after.observations().stream()
                        .mapToDouble(ObservationResult::redundancy)
                        .sum(),
                1e-6);
        for (PointResult point : before.points()) {
            PointResult moved = after.points().get(after.network().indexOf("P" + point.index()));
            double[] expected = expectedMotion.apply(
                    new double[] {point.coordinates().x(), point.coordinates().y()});
            assertArrayEquals(
                    new double[] {
                        expected[0],
                        expected[1],
                        point.coordinates().z(),
                        point.sigmas().z()
                    },
                    new double[] {
                        moved.coordinates().x(),
                        moved.coordinates().y(),
                        moved.coordinates().z(),
                        moved.sigmas().z()
                    },
                    1e-7);
            assertEquals(
                    point.ellipse().map(Ellipse::a).orElse(0.0),
                    moved.ellipse().map(Ellipse::a).orElse(0.0),
                    1e-8);
        }
    }

    private static void move(Network network, UnaryOperator<double[]> motion) {
        for (Point point : network.getPoints()) {
            double[] moved = motion.apply(new double[] {point.getX(), point.getY()});
            point.setX(moved[0]);
            point.setY(moved[1]);
        }
    }

    private static <T> void shuffle(List<T> items) {
        List<T> shuffled = new ArrayList<>(items);
        Collections.shuffle(shuffled, new Random(1));
        items.clear();
        items.addAll(shuffled);
    }
}
