package org.heliotrope.editor.forms;

import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.function.ToDoubleFunction;
import org.heliotrope.geodesy.Decimals;
import org.heliotrope.model.text.Notation;

/** How one kind of number is written and typed. */
record Quantity(String unit, DoubleFunction<String> format, ToDoubleFunction<String> parse) {
    static Quantity plain(String unit, double factor) {
        return new Quantity(
                unit, value -> Decimals.upTo(value / factor, 8), text -> Decimals.parseTyped(text) * factor);
    }

    static Quantity fixed(int decimals) {
        return new Quantity("", value -> Decimals.fixed(value, decimals), Decimals::parseTyped);
    }

    static Quantity length(Notation notation) {
        return new Quantity(
                notation.lengthUnit().symbol(),
                notation::length,
                text -> Decimals.parseTyped(text) * notation.lengthUnit().metres());
    }

    static Quantity smallLength(Notation notation) {
        return new Quantity(
                notation.lengthUnit().smallSymbol(),
                notation::smallLength,
                text -> Decimals.parseTyped(text) * notation.lengthUnit().smallMetres());
    }

    static Quantity angle(Notation notation) {
        return new Quantity(notation.angleUnit().symbol(), notation::circleAngle, notation.angleUnit()::parse);
    }

    static Quantity smallAngle(Notation notation) {
        return new Quantity(
                notation.angleUnit().smallSymbol(),
                notation::smallAngle,
                text -> Decimals.parseTyped(text) * notation.angleUnit().smallRadians());
    }

    Quantity positive() {
        return requiring(value -> value > 0, "It must be greater than 0");
    }

    Quantity requiring(DoublePredicate valid, String otherwise) {
        return new Quantity(unit, format, text -> {
            double value = parse.applyAsDouble(text);
            if (!valid.test(value)) {
                throw new IllegalArgumentException(otherwise);
            }
            return value;
        });
    }
}
