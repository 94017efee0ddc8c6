package org.heliotrope.model.file;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.heliotrope.geodesy.AngleUnit;
import org.heliotrope.geodesy.Decimals;
import org.heliotrope.model.ModelPackage;
import org.heliotrope.model.Observation;
import org.heliotrope.model.access.Networks;
import org.heliotrope.model.snapshot.ObservationType;

/**
 * How the metamodel is spelled in a .hnet file: an object is an element named after its class, and an attribute's
 * "hnet" annotation says whether it is an angle or the element's text.
 */
final class HnetSyntax {
    static final int VERSION = 1;
    static final String ROOT = "heliotrope";

    /** XML cannot hold control characters, so they are written as _x0007_, and so is an underscore that looks alike. */
    private static final Pattern UNWRITABLE =
            Pattern.compile("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\uFFFE\\uFFFF\\p{Cs}]|_(?=x\\p{XDigit}{4})");

    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private HnetSyntax() {}

    static String elementName(EClass type) {
        return type == ModelPackage.Literals.NETWORK
                ? ROOT
                : Character.toLowerCase(type.getName().charAt(0))
                        + type.getName().substring(1);
    }

    /** The stored attributes, a class's own before the note and line that it inherits. */
    static List<EAttribute> attributes(EClass type) {
        return type.getEAllAttributes().stream()
                .filter(attribute -> !attribute.isTransient())
                .sorted(Comparator.comparing(
                        attribute -> attribute.getEContainingClass() == ModelPackage.Literals.TRACEABLE))
                .toList();
    }

    static boolean isText(EAttribute attribute) {
        return Networks.form(attribute).equals("text");
    }

    static String format(EObject owner, EAttribute attribute, AngleUnit preferred) {
        Object value = owner.eGet(attribute);
        if (value instanceof Double number) {
            return isAngle(owner, attribute)
                    ? AngleText.format(
                            number, !Set.of("observed", "angle").contains(Networks.form(attribute)), preferred)
                    : Decimals.exact(number);
        }
        if (value instanceof Enum<?> constant) {
            return spell(constant);
        }
        return UNWRITABLE
                .matcher(value.toString())
                .replaceAll(found -> "_x%04X_".formatted((int) found.group().charAt(0)));
    }

    /** @throws IllegalArgumentException with a message for the user */
    static Object parse(EObject owner, EAttribute attribute, String text) {
        Class<?> type = attribute.getEType().getInstanceClass();
        if (type == String.class) {
            return !text.contains("_x")
                    ? text
                    : ESCAPE.matcher(text)
                            .replaceAll(found -> Matcher.quoteReplacement(
                                    String.valueOf((char) Integer.parseInt(found.group(1), 16))));
        }
        if (type == double.class) {
            return isAngle(owner, attribute) ? AngleText.parse(text) : Decimals.parse(text);
        }
        if (type == int.class) {
            double number = Decimals.parse(text);
            if (number != (int) number || number < 0) {
                throw new IllegalArgumentException("\"" + text + "\" is not a whole number of 0 or more");
            }
            return (int) number;
        }
        List<Object> choices =
                type == boolean.class ? List.of(true, false) : List.of((Object[]) type.getEnumConstants());
        for (Object choice : choices) {
            if (spell(choice).equalsIgnoreCase(text.strip())) {
                return choice;
            }
        }
        throw new IllegalArgumentException("\"" + text + "\" is none of "
                + choices.stream().map(HnetSyntax::spell).collect(Collectors.joining(", ")));
    }

    private static String spell(Object choice) {
        return (choice instanceof Enum<?> constant ? constant.name() : choice.toString())
                .toLowerCase(Locale.ROOT)
                .replace('_', '-');
    }

    private static boolean isAngle(EObject owner, EAttribute attribute) {
        String form = Networks.form(attribute);
        return form.equals("smallAngle")
                || form.equals("angle")
                || form.startsWith("observed")
                        && ObservationType.of((Observation) owner).isAngular();
    }
}
