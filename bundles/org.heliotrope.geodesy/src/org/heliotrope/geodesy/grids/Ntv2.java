package org.heliotrope.geodesy.grids;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.heliotrope.geodesy.Angles;
import org.heliotrope.geodesy.Geodetic;
import org.heliotrope.geodesy.problem.Unusable;

/** A grid of shifts in latitude and longitude, in Canada's binary format. Outside it there is no shift, and the result is NaN. */
public final class Ntv2 {
    /** The datum at one end, as the file names it. */
    public record End(String name, double major, double minor) {}

    private record Subgrid(Lattice lattice, Tiles values) {}

    private static final int RECORD = 16;
    private static final int HEAD = 11 * RECORD;
    /** The shifts north and west, and their accuracies. */
    private static final int PER_NODE = 4;

    private final End source;
    private final End target;
    private final List<Subgrid> subgrids = new ArrayList<>();

    /** @throws Unusable if it is no such file */
    public Ntv2(Path path) {
        Bytes file = new Bytes(path);
        if (file.size < 2 * HEAD
                || !file.text(0, 8).equals("NUM_OREC")
                || !word(file, 3).equalsIgnoreCase("SECONDS")) {
            throw new Unusable("ntv2.unknown", file.name);
        }
        ByteOrder order =
                file.read(8, 4, ByteOrder.BIG_ENDIAN).getInt() == 11 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
        ByteBuffer head = file.read(0, HEAD, order);
        source = new End(word(file, 5), number(head, 7), number(head, 8));
        target = new End(word(file, 6), number(head, 9), number(head, 10));
        long start = HEAD;
        for (int count = head.getInt(2 * RECORD + 8); count > 0; count--) {
            Subgrid subgrid = subgrid(file, start, order);
            subgrids.add(subgrid);
            start += HEAD + (long) RECORD * subgrid.lattice.rows() * subgrid.lattice.columns();
        }
        if (start > file.size) {
            throw file.damaged();
        }
        subgrids.sort(Comparator.comparingDouble(subgrid -> subgrid.lattice.columnStep()));
    }

    public End source() {
        return source;
    }

    public End target() {
        return target;
    }

    /** The height stays. */
    public Geodetic forward(Geodetic place) {
        return new Geodetic(
                place.latitude() + value(place, 0) * Angles.ARC_SECOND,
                place.longitude() - value(place, 1) * Angles.ARC_SECOND,
                place.height());
    }

    /** By iteration. A place just outside may come from one inside, so the first guess takes the shift of a neighbour if need be. */
    public Geodetic inverse(Geodetic place) {
        Geodetic guess = inside(place);
        for (int step = 0; step < 6; step++) {
            Geodetic reached = forward(guess);
            guess = new Geodetic(
                    guess.latitude() + place.latitude() - reached.latitude(),
                    guess.longitude() + place.longitude() - reached.longitude(),
                    place.height());
        }
        return guess;
    }

    private Geodetic inside(Geodetic place) {
        double reach = 30 * Angles.ARC_SECOND;
        for (double north : new double[] {0, reach, -reach}) {
            for (double east : new double[] {0, reach, -reach}) {
                Geodetic near = new Geodetic(place.latitude() + north, place.longitude() + east, 0);
                if (!Double.isNaN(value(near, 0))) {
                    return near;
                }
            }
        }
        return place;
    }

    private double value(Geodetic place, int part) {
        double north = Math.toDegrees(place.latitude());
        double west = -Math.toDegrees(place.longitude());
        for (Subgrid subgrid : subgrids) {
            if (subgrid.lattice.contains(north, west)) {
                return subgrid.lattice.interpolate(
                        north, west, (row, column) -> subgrid.values.at(row, PER_NODE * column + part));
            }
        }
        return Double.NaN;
    }

    /** Its longitudes count west. */
    private static Subgrid subgrid(Bytes file, long start, ByteOrder order) {
        ByteBuffer head = file.read(start, HEAD, order);
        int rows = (int) Math.round((number(head, 5) - number(head, 4)) / number(head, 8)) + 1;
        int columns = (int) Math.round((number(head, 7) - number(head, 6)) / number(head, 9)) + 1;
        Lattice lattice = new Lattice(
                number(head, 4) / 3600,
                number(head, 6) / 3600,
                number(head, 8) / 3600,
                number(head, 9) / 3600,
                rows,
                columns);
        if (!lattice.isPlausible()
                || (long) rows * columns != head.getInt(10 * RECORD + 8)
                || (long) RECORD * rows * columns > file.size) {
            throw file.damaged();
        }
        return new Subgrid(lattice, new Tiles(1, PER_NODE * columns, (row, any) -> {
            float[] values = new float[PER_NODE * columns];
            file.read(start + HEAD + (long) RECORD * row * columns, (long) RECORD * columns, order)
                    .asFloatBuffer()
                    .get(values);
            return values;
        }));
    }

    private static double number(ByteBuffer head, int record) {
        return head.getDouble(record * RECORD + 8);
    }

    private static String word(Bytes file, int record) {
        return file.text(record * RECORD + 8, 8).trim();
    }
}
