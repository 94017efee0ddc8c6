package org.heliotrope.solver.network.start;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The similarity that carries a local piece onto the net.
 *
 * @param factor the turn and the scale, as a complex number
 */
record Transformation(boolean mirrored, Position source, Position factor, Position target) {
    /** Finds it from common points, or from one common point and a common orientation. */
    static Optional<Transformation> between(Piece piece, Piece net) {
        List<Position> sources = new ArrayList<>();
        List<Position> targets = new ArrayList<>();
        piece.places.forEach((point, place) -> {
            if (net.places.containsKey(point)) {
                sources.add(place);
                targets.add(net.places.get(point));
            }
        });
        if (sources.size() == 1 && piece.kind == Piece.Kind.TRUE_TO_SCALE) {
            return commonTurn(piece, net).map(turn -> new Transformation(false, sources.get(0), turn, targets.get(0)));
        }
        if (sources.size() < 2) {
            return Optional.empty();
        }
        Transformation direct = helmert(sources, targets, false);
        if (piece.kind != Piece.Kind.DISTANCES_ONLY) {
            return direct.factor.length() > 0 ? Optional.of(direct) : Optional.empty();
        }
        Transformation mirror = helmert(sources, targets, true);
        double directMisfit = direct.misfit(sources, targets);
        double mirrorMisfit = mirror.misfit(sources, targets);
        boolean clear = Math.max(directMisfit, mirrorMisfit)
                > 3 * Math.min(directMisfit, mirrorMisfit)
                        + 0.01 * targets.get(0).distanceTo(targets.get(1));
        Transformation better = directMisfit < mirrorMisfit ? direct : mirror;
        return clear ? Optional.of(better) : Optional.empty();
    }

    /** The turn from the piece to the net, by the first bundle that is oriented in both. */
    private static Optional<Position> commonTurn(Piece piece, Piece net) {
        for (Map.Entry<Integer, Double> inPiece : piece.orientations.values.entrySet()) {
            Double inNet = net.orientations.values.get(inPiece.getKey());
            if (inNet != null) {
                return Optional.of(Position.polar(inNet - inPiece.getValue(), 1));
            }
        }
        return Optional.empty();
    }

    /** The turn and shift that fit best. */
    static Transformation rigid(List<Position> sources, List<Position> targets) {
        Transformation similar = helmert(sources, targets, false);
        return new Transformation(
                false, similar.source, similar.factor.times(1 / similar.factor.length()), similar.target);
    }

    Position apply(Position place) {
        Position arm = place.minus(source);
        return target.plus((mirrored ? arm.mirrored() : arm).times(factor));
    }

    /**
     * Helmert's plane similarity by least squares. With the places as complex numbers about their centroids, the factor
     * is Σ target · conj(source) / Σ |source|². It needs two different sources.
     */
    private static Transformation helmert(List<Position> sources, List<Position> targets, boolean mirrored) {
        Position source = centroid(sources);
        Position target = centroid(targets);
        Position sum = Position.ORIGIN;
        double squares = 0;
        for (int i = 0; i < sources.size(); i++) {
            Position arm = sources.get(i).minus(source);
            sum = sum.plus(targets.get(i).minus(target).times(mirrored ? arm : arm.mirrored()));
            squares += arm.dot(arm);
        }
        return new Transformation(mirrored, source, sum.times(1 / squares), target);
    }

    private static Position centroid(List<Position> places) {
        return places.stream().reduce(Position.ORIGIN, Position::plus).times(1.0 / places.size());
    }

    private double misfit(List<Position> sources, List<Position> targets) {
        return IntStream.range(0, sources.size())
                .mapToDouble(i -> apply(sources.get(i)).distanceTo(targets.get(i)))
                .max()
                .orElse(0);
    }
}
