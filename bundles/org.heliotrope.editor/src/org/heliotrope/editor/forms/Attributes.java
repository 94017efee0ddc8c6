package org.heliotrope.editor.forms;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.heliotrope.editor.words.Words;
import org.heliotrope.model.finding.Phrase;

/** Makes properties of the model's attributes. Empty text unsets an attribute. */
public final class Attributes {
    private static final Words WORDS = new Words(Attributes.class);

    private Attributes() {}

    static <T extends EObject> Property<T> text(Phrase label, EAttribute attribute) {
        return new Property<T>(label, item -> Objects.toString(item.eGet(attribute), ""))
                .editable((edit, item, text) -> edit.set(item, attribute, text.isEmpty() ? null : text))
                .onlyIf(item -> has(item, attribute));
    }

    public static <T extends EObject> Property<T> number(
            Phrase label, EAttribute attribute, Function<T, Quantity> quantity) {
        return Attributes.<T>computed(
                        label,
                        item -> attribute.isUnsettable() && !item.eIsSet(attribute)
                                ? Double.NaN
                                : (Double) item.eGet(attribute),
                        quantity)
                .editable((edit, item, text) -> edit.set(
                        item,
                        attribute,
                        text.isEmpty() ? null : quantity.apply(item).parse().applyAsDouble(text)))
                .onlyIf(item -> has(item, attribute));
    }

    public static <T> Property<T> computed(Phrase label, ToDoubleFunction<T> value, Function<T, Quantity> quantity) {
        return new Property<T>(label, item -> quantity.apply(item).format().apply(value.applyAsDouble(item)))
                .numeric(value, item -> quantity.apply(item).unit());
    }

    /** One of some values, each shown by its name. */
    static <T extends EObject, V> Property<T> choice(
            Phrase label, EAttribute attribute, List<V> values, Function<V, Phrase> name) {
        return new Property<T>(label, item -> Words.of(name.apply(values.get(values.indexOf(item.eGet(attribute))))))
                .among(values.stream().map(name).map(Words::of).toList())
                .editable((edit, item, text) -> edit.set(item, attribute, pick(text, values, name)));
    }

    static <V> V pick(String text, List<V> values, Function<V, Phrase> name) {
        for (V value : values) {
            if (Words.means(text, name.apply(value))) {
                return value;
            }
        }
        throw new IllegalArgumentException(WORDS.text(
                "none-of", text, values.stream().map(name).map(Words::of).collect(Collectors.joining(", "))));
    }

    private static boolean has(EObject item, EAttribute attribute) {
        return attribute.getEContainingClass().isInstance(item);
    }
}
