package org.heliotrope.solver.network.start;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.heliotrope.model.Role;
import org.heliotrope.solver.Progress;
import org.heliotrope.solver.network.selection.Selection;

/** Places points in the plane: from the known ones while that works, then by local pieces that are fitted on. */
final class PlanPlacement {
    /** A piece need not grow further into the placed net than it takes to fit it on. */
    private static final int ENOUGH_COMMON_POINTS = 8;

    final Piece net;

    private final Selection selection;
    private final PlanData data;
    private final Progress progress;

    PlanPlacement(Selection selection, PlanData data, Map<Integer, Position> known, Progress progress) {
        this.selection = selection;
        this.data = data;
        this.progress = progress;
        net = new Piece(data, Piece.Kind.TRUE_TO_SCALE);
        net.orientations.values.put(Rays.NORTH, 0.0);
        net.place(known);
    }

    /** @param assumeFrame whether a piece that holds datum points may be laid down anyhow if nothing ties it */
    void run(boolean assumeFrame) {
        net.grow(point -> true, progress);
        boolean grown = true;
        while (grown) {
            grown = !net.places.isEmpty() && joinPieces(piece -> Transformation.between(piece, net));
            if (!grown && assumeFrame) {
                grown = joinPieces(this::assumed);
            }
        }
    }

    private boolean joinPieces(Function<Piece, Optional<Transformation>> fit) {
        int[] failedPieces = new int[selection.pointCount()];
        for (Piece.Kind kind : Piece.Kind.values()) {
            if (joinPieces(kind, fit, failedPieces)) {
                return true;
            }
        }
        return false;
    }

    /**
     * @param failedPieces numbers, from 1, the large piece of all observations that holds each point and could not be fitted on. One that
     *     starts within it from fewer observations would reach no further.
     */
    private boolean joinPieces(Piece.Kind kind, Function<Piece, Optional<Transformation>> fit, int[] failedPieces) {
        BitSet tried = new BitSet();
        boolean joined = false;
        for (int point = 0; point < selection.pointCount(); point++) {
            if (tried.get(point)) {
                continue;
            }
            for (Map<Integer, Position> base : bases(point, kind)) {
                if (net.places.containsKey(point)) {
                    break;
                }
                int failed = failedPieces[point];
                if (failed > 0 && base.keySet().stream().allMatch(end -> failedPieces[end] == failed)) {
                    continue;
                }
                Piece piece = grow(kind, base);
                Optional<Transformation> transformation = fit.apply(piece);
                if (transformation.isPresent()) {
                    piece.places.replaceAll((any, place) -> transformation.get().apply(place));
                    net.place(piece.places);
                    net.grow(any -> true, progress);
                    joined = true;
                } else if (piece.places.size() > ENOUGH_COMMON_POINTS / 2) {
                    for (int member : piece.places.keySet()) {
                        tried.set(member);
                        if (kind == Piece.Kind.TRUE_TO_SCALE) {
                            failedPieces[member] = point + 1;
                        }
                    }
                    break;
                }
            }
        }
        return joined;
    }

    private Piece grow(Piece.Kind kind, Map<Integer, Position> base) {
        Piece piece = new Piece(data, kind);
        Set<Integer> common = new HashSet<>();
        piece.place(base);
        piece.grow(
                point -> {
                    if (!net.places.containsKey(point)) {
                        return true;
                    }
                    if (common.size() >= ENOUGH_COMMON_POINTS) {
                        common.retainAll(piece.places.keySet());
                    }
                    common.add(point);
                    return common.size() <= ENOUGH_COMMON_POINTS;
                },
                progress);
        return piece;
    }

    /** The pairs from which a piece can start at an unplaced point. */
    private List<Map<Integer, Position>> bases(int point, Piece.Kind kind) {
        Map<Integer, Double> lengths = new LinkedHashMap<>();
        if (net.places.containsKey(point)) {
            return List.of();
        } else if (kind == Piece.Kind.SHAPE_ONLY) {
            for (Rays.Ray ray : data.rays().from(point)) {
                if (!data.rays().isLoneSight(ray)) {
                    lengths.put(ray.target(), 1.0);
                }
            }
        } else {
            data.legs()
                    .at(point)
                    .forEach(leg -> lengths.put(leg.other(point), data.length().applyAsDouble(leg)));
        }
        List<Map<Integer, Position>> bases = new ArrayList<>();
        for (Map.Entry<Integer, Double> length : lengths.entrySet()) {
            if (length.getValue() > 0) {
                Position dueNorth = new Position(length.getValue(), 0);
                bases.add(new TreeMap<>(Map.of(point, Position.ORIGIN, length.getKey(), dueNorth)));
            }
        }
        return bases;
    }

    /** Only shifts a piece onto its common point, and turns it to north if it knows where that is. */
    private Optional<Transformation> assumed(Piece piece) {
        List<Integer> common =
                piece.places.keySet().stream().filter(net.places::containsKey).toList();
        boolean hasNewDatum = piece.places.keySet().stream()
                .anyMatch(p -> !net.places.containsKey(p) && selection.point(p).roleX() == Role.DATUM);
        boolean isStart = net.places.size() == common.size();
        if (!hasNewDatum || !isStart || common.size() > 1 || piece.places.size() < 3 && hasMoreNeighbours(piece)) {
            return Optional.empty();
        }
        Position turn = Position.polar(-piece.orientations.values.getOrDefault(Rays.NORTH, 0.0), 1);
        int anchor = common.isEmpty() ? -1 : common.get(0);
        return Optional.of(new Transformation(
                false,
                piece.places.getOrDefault(anchor, Position.ORIGIN),
                turn,
                net.places.getOrDefault(anchor, Position.ORIGIN)));
    }

    private boolean hasMoreNeighbours(Piece piece) {
        return piece.places.keySet().stream()
                .anyMatch(
                        p -> data.legs().at(p).size() > 1 || data.rays().from(p).size() > 1);
    }
}
