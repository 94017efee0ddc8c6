package org.heliotrope.report.content;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.heliotrope.document.Column;
import org.heliotrope.document.Row;
import org.heliotrope.geodesy.Decimals;
import org.heliotrope.geodesy.Geodetic;
import org.heliotrope.model.Axis;
import org.heliotrope.model.reduction.Reduction;
import org.heliotrope.model.snapshot.EarthData;
import org.heliotrope.model.snapshot.ObservationData;
import org.heliotrope.model.snapshot.ObservationType;
import org.heliotrope.model.snapshot.Snapshot;
import org.heliotrope.model.snapshot.Triple;
import org.heliotrope.model.text.Catalog;
import org.heliotrope.model.text.Notation;
import org.heliotrope.solver.ObservationResult;
import org.heliotrope.solver.Result;

/** A result together with the language and the units in which it is told. */
record Wording(Result result, Locale language, Notation notation) {
    static final Catalog CATALOG = new Catalog(Wording.class);

    Wording(Result result, Locale language) {
        this(result, language, Notation.of(result.network().settings()));
    }

    Snapshot network() {
        return result.network();
    }

    Reduction reduction() {
        return Reduction.of(network());
    }

    /** Whether a point belongs to the net itself, and is neither a side shot nor a turning point. */
    boolean isOfNet(int point) {
        return !reduction().isSideShot(pointName(point)) && !reduction().isFolded(pointName(point));
    }

    /** Those that were used, without the side shots. */
    List<ObservationResult> netObservations() {
        return result.observations().stream()
                .filter(used -> !reduction().isSideShot(observation(used.index())))
                .toList();
    }

    Column smallAngle(String title) {
        return Column.number(title, notation.angleUnit().smallSymbol());
    }

    /** A residual or a standard deviation with its unit; empty if there is none. */
    String small(ObservationType type, double value) {
        return Double.isNaN(value) ? "" : notation.small(type, value) + " " + notation.smallUnit(type);
    }

    String text(String key, Object... arguments) {
        return CATALOG.text(language, key, arguments);
    }

    /** The text for an enum constant, whose key is the prefix and its name. */
    String word(String prefix, Enum<?> constant) {
        return text(prefix + "." + constant.name().toLowerCase(Locale.ROOT));
    }

    Row fact(String key, Object value) {
        return Row.of(text(key), value.toString());
    }

    Column label(String key) {
        return Column.text(text(key));
    }

    Column number(String key) {
        return Column.number(text(key), "");
    }

    Column length(String title) {
        return Column.number(title, notation.lengthUnit().symbol());
    }

    Column smallLength(String title) {
        return Column.number(title, notation.lengthUnit().smallSymbol());
    }

    String withUnit(double metres) {
        return Decimals.trimmed(notation.length(metres)) + " "
                + notation.lengthUnit().symbol();
    }

    /** The earth, if points are listed by latitude and longitude. */
    private Optional<EarthData> geographic() {
        return network().frame().earth().filter(earth -> earth.system().grid().isEmpty());
    }

    /** The letter of an axis, as in sx. */
    String axis(Axis axis) {
        return geographic().isPresent() ? List.of("N", "E", "H").get(axis.ordinal()) : axis.getName();
    }

    Column coordinate(Axis axis) {
        if (geographic().isEmpty() || axis == Axis.Z) {
            return length(axis(axis));
        }
        return Column.number(
                text(axis == Axis.X ? "latitude" : "longitude"),
                notation.angleUnit().symbol());
    }

    String coordinate(Triple inPlane, Axis axis) {
        Optional<EarthData> earth = geographic();
        if (earth.isEmpty() || axis == Axis.Z) {
            return notation.length(inPlane.get(axis));
        }
        Geodetic place = earth.get().geodetic(inPlane, 0);
        return notation.geographic(axis == Axis.X ? place.latitude() : place.longitude());
    }

    String pointName(int index) {
        return network().points().get(index).name();
    }

    ObservationData observation(int index) {
        return network().observations().get(index);
    }

    static String percent(double probability) {
        return Decimals.upTo(100 * probability, 8) + " %";
    }
}
