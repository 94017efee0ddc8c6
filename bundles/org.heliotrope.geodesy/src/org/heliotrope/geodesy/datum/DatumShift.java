package org.heliotrope.geodesy.datum;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.heliotrope.geodesy.Decimals;
import org.heliotrope.geodesy.Ellipsoid;
import org.heliotrope.geodesy.Geodetic;
import org.heliotrope.geodesy.grids.Ntv2;
import org.heliotrope.geodesy.problem.Unusable;
import org.heliotrope.geodesy.projection.Methods;
import org.heliotrope.geodesy.projection.Spheroid;
import org.heliotrope.geodesy.registry.Datum;

/**
 * A transformation that the user has named, ready to apply.
 *
 * @param accuracy as the registry states it, in metres; NaN if it states none
 * @param shift gives NaN where it does not hold
 * @param area for which it is meant
 */
public record DatumShift(String title, double accuracy, UnaryOperator<Geodetic> shift, Predicate<Geodetic> area) {
    /**
     * @param name the codes or the name of a transformation of the registry, or the path of an NTv2 file
     * @param epoch a decimal year, or NaN
     * @throws Unusable if it does not lead from the one datum to the other
     */
    public static DatumShift named(String name, Datum from, Datum to, double epoch) {
        if (name.toLowerCase(Locale.ROOT).endsWith(".gsb")) {
            return byGrid(Path.of(name), from, to);
        }
        Route route = Routes.named(name, from, to);
        for (Operation step : route.steps()) {
            if (step.method() == Operation.Method.NTV2) {
                throw new Unusable("ntv2.needed", step.id(), step.gridFile());
            }
        }
        if (route.needsEpoch() && Double.isNaN(epoch)) {
            throw new Unusable("epoch.needed", route.title());
        }
        Helmert helmert = route.at(epoch);
        String title = route.needsEpoch() ? route.title() + " @ " + Decimals.exact(epoch) : route.title();
        return new DatumShift(
                title,
                route.accuracy(),
                place -> Geodetic.of(helmert.position(place.geocentric(ellipsoid(from))), ellipsoid(to)),
                route::covers);
    }

    /** The registry knows the direction of a file that has kept its name. For any other, its ellipsoids or the names in its head must tell. */
    private static DatumShift byGrid(Path path, Datum from, Datum to) {
        Ntv2 grid = new Ntv2(path);
        String file = String.valueOf(path.getFileName());
        Optional<Operation> registered = Routes.byGrid(file, from, to);
        if (registered.isPresent()) {
            Operation step = registered.get();
            return new DatumShift(
                    step.id() + ", " + step.name() + ", " + file,
                    step.accuracy(),
                    step.isReversed() ? grid::inverse : grid::forward,
                    any -> true);
        }
        boolean fitsForward = hasShape(grid.source(), from) && hasShape(grid.target(), to);
        boolean fitsBack = hasShape(grid.source(), to) && hasShape(grid.target(), from);
        if (fitsForward && fitsBack) {
            fitsForward = hasName(grid.source(), from) && hasName(grid.target(), to);
            fitsBack = hasName(grid.source(), to) && hasName(grid.target(), from);
        }
        if (fitsForward == fitsBack) {
            throw new Unusable(
                    "ntv2.direction", file, grid.source().name(), grid.target().name(), from.name(), to.name());
        }
        String title = "NTv2 " + file + " (" + grid.source().name() + " → "
                + grid.target().name() + ")";
        return new DatumShift(title, Double.NaN, fitsForward ? grid::forward : grid::inverse, any -> true);
    }

    private static boolean hasShape(Ntv2.End end, Datum datum) {
        Spheroid shape = datum.ellipsoid();
        return Math.abs(end.major() - shape.a()) < 0.5
                && Math.abs(end.minor() - shape.a() * (1 - shape.flattening())) < 0.5;
    }

    private static boolean hasName(Ntv2.End end, Datum datum) {
        return Methods.bare(end.name()).equals(Methods.bare(datum.name()));
    }

    static Ellipsoid ellipsoid(Datum datum) {
        return new Ellipsoid(datum.ellipsoid().a(), datum.ellipsoid().flattening());
    }
}
