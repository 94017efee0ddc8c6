package org.heliotrope.epochs.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import org.heliotrope.document.Block;
import org.heliotrope.document.Column;
import org.heliotrope.document.Row;
import org.heliotrope.document.Table;
import org.heliotrope.epochs.analysis.Displacement;
import org.heliotrope.epochs.analysis.EpochPair;
import org.heliotrope.epochs.analysis.GroupMotion;
import org.heliotrope.epochs.analysis.Stability;
import org.heliotrope.epochs.numbers.Shift;
import org.heliotrope.epochs.project.Limit;
import org.heliotrope.geodesy.Decimals;
import org.heliotrope.geodesy.Ellipse;
import org.heliotrope.model.Axis;
import org.heliotrope.model.text.Notation;

/** The tables of one pair of epochs. */
public record PairTables(Phrasing words, EpochPair pair) {
    /** The few columns that tell how each of some points has moved. */
    public Table brief(List<Displacement> points) {
        Columns<Displacement> columns = named(points);
        if (points.stream().anyMatch(point -> !Double.isNaN(point.azimuth()))) {
            addAlongAxis(columns);
            columns.add(
                    words.smallLength("up"), point -> words.small(point.shift().along(Shift.UP)));
        } else {
            addComponents(columns, "d", Shift::along);
        }
        return columns.add(
                        words.smallLength("length"),
                        point -> words.small(point.shift().length()))
                .add(words.smallLength("detectable"), point -> words.small(point.detectable()))
                .add(words.label("state"), words::state)
                .table(this::isFlagged);
    }

    Table displacements() {
        Columns<Displacement> columns = named(pair.displacements());
        columns.add(words.label("role"), point -> words.word("role", point.standing()));
        addComponents(columns, "d", Shift::along);
        addAlongAxis(columns);
        return columns.add(
                        words.smallLength("length"),
                        point -> words.small(point.shift().length()))
                .add(
                        words.number("test.value"),
                        point -> Decimals.fixed(point.test().value(), 2))
                .add(
                        words.number("test.critical"),
                        point -> Decimals.fixed(point.test().critical(), 2))
                .add(words.label("state"), words::state)
                .table(this::isFlagged);
    }

    Table precision() {
        Columns<Displacement> columns = named(pair.displacements());
        addComponents(columns, "σ", Shift::sigmaAlong);
        Function<Displacement, Ellipse> ellipse =
                point -> point.shift().ellipse(pair.tests()).orElse(new Ellipse(Double.NaN, Double.NaN, Double.NaN));
        return columns.add(
                        words.smallLength("sigma.along"),
                        point -> words.small(point.shift().sigmaAlong(point.along())))
                .add(
                        words.smallLength("sigma.across"),
                        point -> words.small(point.shift().sigmaAlong(point.across())))
                .add(
                        Column.number("a", words.smallUnit()),
                        point -> words.small(ellipse.apply(point).a()))
                .add(
                        Column.number("b", words.smallUnit()),
                        point -> words.small(ellipse.apply(point).b()))
                .add(
                        Column.number(words.text("azimuth"), words.notation().axisUnit()),
                        point -> words.notation()
                                .axisAzimuth(ellipse.apply(point).azimuth()))
                .add(
                        words.smallLength("interval"),
                        point -> words.small(point.shift().heightInterval(pair.tests())))
                .add(words.smallLength("detectable"), point -> words.small(point.detectable()))
                .table(point -> false);
    }

    Table datum() {
        Stability stability = pair.stability();
        List<Row> rows = new ArrayList<>();
        rows.add(words.fact(
                "free",
                pair.free().isEmpty()
                        ? words.text("none")
                        : pair.free().stream()
                                .map(motion -> words.word("motion", motion))
                                .distinct()
                                .collect(Collectors.joining(", "))));
        boolean isPooled = pair.tests().freedom() > 0 && !pair.isPlanned();
        rows.add(words.fact(
                "variance",
                isPooled
                        ? words.text(
                                "variance.pooled",
                                Decimals.fixed(pair.variance().factor(), 3),
                                pair.variance().freedom())
                        : words.text("variance.given")));
        if (!pair.isPlanned()) {
            rows.add(words.fact("likeness", words.test(pair.likeness(), "likeness.passed", "likeness.failed")));
            rows.add(words.fact("congruence", words.test(stability.test(), "congruence.passed", "congruence.failed")));
        }
        rows.add(words.fact(
                stability.kind() == Stability.Kind.NONE ? "datum.points" : "stable",
                String.join(", ", stability.stable())));
        if (!stability.unstable().isEmpty()) {
            rows.add(words.fact(
                    "stable.test", words.test(stability.stableTest(), "congruence.passed", "congruence.failed")));
            rows.add(words.fact("unstable", String.join(", ", stability.unstable())));
        }
        return Table.facts(rows);
    }

    List<Block> group(GroupMotion group) {
        Notation notation = words.notation();
        List<Row> facts = new ArrayList<>(List.of(words.fact("points", String.join(", ", group.points()))));
        if (!Double.isNaN(group.azimuth())) {
            facts.add(words.fact("group.azimuth", notation.axisAzimuth(group.azimuth()) + " " + notation.axisUnit()));
        }
        facts.add(words.fact("shape", words.test(group.shape(), "shape.passed", "shape.failed")));
        group.principal()
                .ifPresent(strain -> facts.add(words.fact(
                        "principal",
                        words.text(
                                "principal.values",
                                Decimals.fixed(1e6 * strain.greatest(), 1),
                                Decimals.fixed(1e6 * strain.least(), 1),
                                notation.axisAzimuth(strain.azimuth()) + " " + notation.axisUnit()))));
        Table estimates = new Columns<>(group.estimates())
                .add(words.label("quantity"), each -> words.word("quantity", each.quantity()))
                .add(words.number("value"), each -> figure(each.quantity(), each.value()))
                .add(Column.number("σ", ""), each -> figure(each.quantity(), each.sigma()))
                .add(Column.text(""), each -> each.quantity().isShift() ? words.smallUnit() : "µm/m")
                .add(
                        words.number("test.value"),
                        each -> Decimals.fixed(each.test().value(), 2))
                .add(words.label("state"), each -> each.test().isSignificant() ? words.text("significant") : "")
                .table(each -> false);
        return List.of(Table.facts(facts), estimates);
    }

    /** Adds a column for x, y and z of the first epoch's frame. */
    static <T> void addComponents(
            Phrasing words, Columns<T> columns, Function<String, Column> head, ToDoubleBiFunction<T, double[]> value) {
        for (Axis axis : Axis.VALUES) {
            double[] direction = words.comparison().directionOf(axis);
            columns.add(head.apply(axis.getName()), item -> words.small(value.applyAsDouble(item, direction)));
        }
    }

    private void addComponents(
            Columns<Displacement> columns, String prefix, ToDoubleBiFunction<Shift, double[]> value) {
        addComponents(
                words,
                columns,
                axis -> Column.number(prefix + axis, words.smallUnit()),
                (point, direction) -> value.applyAsDouble(point.shift(), direction));
    }

    private void addAlongAxis(Columns<Displacement> columns) {
        columns.add(words.smallLength("along"), point -> words.small(point.component(Limit.Component.ALONG)))
                .add(words.smallLength("across"), point -> words.small(point.component(Limit.Component.ACROSS)));
    }

    private Columns<Displacement> named(List<Displacement> points) {
        return new Columns<>(points).add(words.label("point"), Displacement::name);
    }

    private boolean isFlagged(Displacement point) {
        return point.hasMoved() || point.level(words.comparison().choices()) != Displacement.Level.NONE;
    }

    private String figure(GroupMotion.Quantity quantity, double value) {
        return quantity.isShift() ? words.small(value) : Decimals.fixed(1e6 * value, 1);
    }
}
