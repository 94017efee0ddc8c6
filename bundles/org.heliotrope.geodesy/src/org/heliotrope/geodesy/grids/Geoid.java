package org.heliotrope.geodesy.grids;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.heliotrope.geodesy.problem.Unusable;

/** The height of a geoid above its ellipsoid, bilinear in a grid. */
public final class Geoid {
    public static final String BUILT_IN = "egm96";

    private record Version(Path file, long modified, long size) {}

    /** No geoid lies so many metres from an ellipsoid: such a value marks a void, or the file is a terrain model. */
    private static final double FARTHEST = 200;

    private static final int MOST_KEPT = 4;
    private static final Map<Version, Geoid> OPENED = new ConcurrentHashMap<>();

    private final String name;
    private final List<Layer> layers;

    private Geoid(Bytes file) {
        name = file.name;
        String head = file.text(0, IsgGrid.LONGEST_HEAD);
        if (head.matches("(?s)(II[*+]\0|MM\0[*+]).*")) {
            layers = GeoTiffGrid.read(file);
            layers.sort(Comparator.comparingDouble(layer -> layer.lattice().columnStep()));
        } else {
            layers = List.of(head.contains("begin_of_head") ? IsgGrid.read(file) : RawGrids.read(file));
        }
    }

    /**
     * The built-in model, or that in a file.
     *
     * @throws Unusable if it cannot be read
     */
    public static Geoid named(String text) {
        if (text.equalsIgnoreCase(BUILT_IN)) {
            return Egm96.MODEL;
        }
        try {
            Path file = Path.of(text).toAbsolutePath();
            if (OPENED.size() > MOST_KEPT) {
                OPENED.clear();
            }
            return OPENED.computeIfAbsent(
                    new Version(
                            file, file.toFile().lastModified(), file.toFile().length()),
                    any -> new Geoid(new Bytes(file)));
        } catch (InvalidPathException malformed) {
            throw new Unusable("file.absent", text);
        }
    }

    public String name() {
        return name;
    }

    public boolean isBuiltIn() {
        return name.equals("EGM96");
    }

    /** The larger step of its finest grid, in radians. */
    public double spacing() {
        Lattice finest = layers.get(0).lattice();
        return Math.toRadians(Math.max(Math.abs(finest.rowStep()), finest.columnStep()));
    }

    /**
     * NaN outside the grid, and beside a void.
     *
     * @throws Unusable if that part of the file is damaged
     */
    public double height(double latitude, double longitude) {
        double north = Math.toDegrees(latitude);
        double east = Math.toDegrees(longitude);
        for (Layer layer : layers) {
            if (layer.lattice().contains(north, east)) {
                return layer.lattice().interpolate(north, east, (row, column) -> {
                    double value = layer.values().at(row, column);
                    return Math.abs(value) <= FARTHEST ? value : Double.NaN;
                });
            }
        }
        return Double.NaN;
    }

    /** NGA's grid of 15 minutes, in whole millimetres. It is loaded when it is first used. */
    private static final class Egm96 {
        static final Geoid MODEL = load();

        private static Geoid load() {
            try (InputStream in = Geoid.class.getResourceAsStream("egm96.tif")) {
                return new Geoid(new Bytes("EGM96", in.readAllBytes()));
            } catch (IOException unreadable) {
                throw new UncheckedIOException(unreadable);
            }
        }
    }
}
