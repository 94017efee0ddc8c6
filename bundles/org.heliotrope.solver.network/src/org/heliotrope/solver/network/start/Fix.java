package org.heliotrope.solver.network.start;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The place that best fits a point's loci.
 *
 * @param ambiguous whether the second place of the same cut fits about as well
 */
record Fix(Position place, boolean ambiguous) {
    /** Misfits count only up to this, so that one blunder cannot outvote the rest. */
    private static final double GROSS = 0.1;

    private static final int MOST_LOCI_CUT = 10;

    /** Tries the cuts of pairs of loci that cross at least this strongly. */
    static Optional<Fix> of(List<Locus> loci, double leastStrength) {
        Fix best = null;
        double bestScore = Double.POSITIVE_INFINITY;
        for (Cut cut : cuts(loci)) {
            if (cut.strength() >= leastStrength) {
                for (Position place : cut.places()) {
                    double score = score(loci, place);
                    if (score < bestScore && fitsTwo(loci, place)) {
                        bestScore = score;
                        best = new Fix(place, hasRival(loci, cut, place, score));
                    }
                }
            }
        }
        return best == null ? Optional.empty() : Optional.of(new Fix(refine(loci, best.place), best.ambiguous));
    }

    private static boolean fitsTwo(List<Locus> loci, Position place) {
        int fitting = 0;
        for (int i = 0; i < loci.size() && fitting < 2; i++) {
            if (Math.abs(loci.get(i).misfit(place)) < GROSS) {
                fitting++;
            }
        }
        return fitting == 2;
    }

    /** Whether the other place of a cut scores about as well. */
    private static boolean hasRival(List<Locus> loci, Cut cut, Position place, double score) {
        return cut.places().stream().anyMatch(twin -> !twin.equals(place) && score(loci, twin) < 2 * score + 0.002);
    }

    /** Polar points if there are any, since they are the strongest; otherwise the cuts of all pairs. */
    private static List<Cut> cuts(List<Locus> loci) {
        List<Cut> cuts = new ArrayList<>();
        for (Locus first : loci) {
            if (first instanceof Locus.Bearing && cuts.size() < MOST_LOCI_CUT) {
                for (Locus second : loci) {
                    if (second instanceof Locus.Range && second.anchor().equals(first.anchor())) {
                        cuts.add(Cut.of(first, second));
                    }
                }
            }
        }
        if (!cuts.isEmpty()) {
            return cuts;
        }
        int count = Math.min(loci.size(), MOST_LOCI_CUT);
        for (int i = 0; i < count; i++) {
            for (int j = 0; j < i; j++) {
                cuts.add(Cut.of(loci.get(i * loci.size() / count), loci.get(j * loci.size() / count)));
            }
        }
        return cuts;
    }

    private static double score(List<Locus> loci, Position place) {
        double sum = 0;
        for (Locus locus : loci) {
            sum += Math.min(GROSS, Math.abs(locus.misfit(place)));
        }
        return sum;
    }

    /** One least-squares step over the loci that fit, which keeps errors from growing across a large net. */
    private static Position refine(List<Locus> loci, Position place) {
        Position diagonal = Position.ORIGIN;
        Position load = Position.ORIGIN;
        double coupling = 0;
        for (Locus locus : loci) {
            double misfit = locus.misfit(place);
            double step = 1e-5 * place.distanceTo(locus.anchor());
            if (Math.abs(misfit) < GROSS / 5 && step > 0) {
                double byNorth = (locus.misfit(place.plus(new Position(step, 0))) - misfit) / step;
                double byEast = (locus.misfit(place.plus(new Position(0, step))) - misfit) / step;
                diagonal = diagonal.plus(new Position(byNorth * byNorth, byEast * byEast));
                coupling += byNorth * byEast;
                load = load.minus(new Position(byNorth, byEast).times(misfit));
            }
        }
        double determinant = diagonal.north() * diagonal.east() - coupling * coupling;
        if (!(determinant > 1e-4 * Math.pow(diagonal.north() + diagonal.east(), 2))) {
            return place;
        }
        return place.plus(new Position(
                        diagonal.east() * load.north() - coupling * load.east(),
                        diagonal.north() * load.east() - coupling * load.north())
                .times(1 / determinant));
    }
}
