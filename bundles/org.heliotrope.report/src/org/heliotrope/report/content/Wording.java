package org.heliotrope.report.content;

import java.util.Locale;
import org.heliotrope.document.Column;
import org.heliotrope.document.Row;
import org.heliotrope.geodesy.Decimals;
import org.heliotrope.model.snapshot.ObservationData;
import org.heliotrope.model.snapshot.Snapshot;
import org.heliotrope.model.text.Catalog;
import org.heliotrope.model.text.Notation;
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

    String pointName(int index) {
        return network().points().get(index).name();
    }

    ObservationData observation(int index) {
        return network().observations().get(index);
    }

    static String percent(double probability) {
        return Decimals.trimmed(Decimals.fixed(100 * probability, 8)) + " %";
    }
}
