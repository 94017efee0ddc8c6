package org.heliotrope.geodesy.projection;

import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import org.heliotrope.geodesy.problem.Unusable;

/** The parameters of one projection, in metres and radians. It notes which were read, so that none is ignored unseen. */
final class Values {
    private static final Set<Parameter> LATITUDES = EnumSet.of(
            Parameter.LATITUDE, Parameter.FALSE_ORIGIN_LATITUDE, Parameter.FIRST_PARALLEL, Parameter.SECOND_PARALLEL);

    private final Map<Parameter, Double> given;
    private final Set<Parameter> read = EnumSet.noneOf(Parameter.class);

    Values(Map<Parameter, Double> given) {
        this.given = given;
    }

    boolean has(Parameter parameter) {
        return given.containsKey(parameter);
    }

    double get(Parameter parameter) {
        if (!has(parameter)) {
            throw new Unusable("parameter.missing", parameter.title());
        }
        return or(parameter, 0);
    }

    double or(Parameter parameter, double otherwise) {
        read.add(parameter);
        double value = given.getOrDefault(parameter, otherwise);
        if (!LATITUDES.contains(parameter)) {
            return value;
        }
        if (Math.abs(value) > Math.PI / 2 + 1e-9) {
            throw new Unusable("parameter.unknown", parameter.title());
        }
        // With a rounded size of the degree, 90 of them pass the pole.
        return Math.max(-Math.PI / 2, Math.min(Math.PI / 2, value));
    }

    double scale() {
        double scale = or(Parameter.SCALE, 1);
        if (!(scale > 0)) {
            throw new Unusable("parameter.unknown", Parameter.SCALE.title());
        }
        return scale;
    }

    /** The latitude from which northings count. */
    double origin() {
        return has(Parameter.FALSE_ORIGIN_LATITUDE) ? get(Parameter.FALSE_ORIGIN_LATITUDE) : or(Parameter.LATITUDE, 0);
    }

    /** A parameter that the formula did not read must have the value at which it changes nothing. */
    void requireAllRead() {
        Set<Parameter> factors = EnumSet.of(Parameter.SCALE, Parameter.X_SCALE, Parameter.Y_SCALE);
        for (Map.Entry<Parameter, Double> value : given.entrySet()) {
            double neutral = factors.contains(value.getKey()) ? 1 : 0;
            if (!read.contains(value.getKey()) && value.getValue() != neutral) {
                throw new Unusable("parameter.unknown", value.getKey().title());
            }
        }
    }
}
