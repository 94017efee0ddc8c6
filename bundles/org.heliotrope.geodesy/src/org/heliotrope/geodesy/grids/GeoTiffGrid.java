package org.heliotrope.geodesy.grids;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.DataFormatException;

/** A geoid in GeoTIFF, as PROJ distributes and GDAL writes it. Libraries for Java load a whole image, or lack the predictor for floats. */
final class GeoTiffGrid {
    private static final int SUBFILE = 254;
    private static final int WIDTH = 256;
    private static final int HEIGHT = 257;
    private static final int BITS = 258;
    private static final int COMPRESSION = 259;
    private static final int STRIP_OFFSETS = 273;
    private static final int BANDS = 277;
    private static final int STRIP_ROWS = 278;
    private static final int STRIP_BYTES = 279;
    private static final int PREDICTOR = 317;
    private static final int TILE_WIDTH = 322;
    private static final int TILE_HEIGHT = 323;
    private static final int TILE_OFFSETS = 324;
    private static final int TILE_BYTES = 325;
    private static final int FORMAT = 339;
    private static final int PIXEL_SCALE = 33550;
    private static final int TIE_POINT = 33922;
    private static final int GEO_KEYS = 34735;
    private static final int METADATA = 42112;
    private static final int NO_DATA = 42113;
    private static final int MODEL_KEY = 1024;
    private static final int RASTER_KEY = 1025;
    private static final int SIGNED = 2;
    private static final int FLOAT = 3;

    private final TiffDirectory tags;
    private final boolean isTiled;
    private final int rows;
    private final int columns;
    private final int tileRows;
    private final int tileColumns;
    private final int size;
    private final int format;
    private final int compression;
    private final int predictor;

    private GeoTiffGrid(TiffDirectory tags) {
        this.tags = tags;
        isTiled = tags.has(TILE_OFFSETS);
        rows = tags.whole(HEIGHT, 0);
        columns = tags.whole(WIDTH, 0);
        tileRows = isTiled ? tags.whole(TILE_HEIGHT, 0) : Math.min(rows, tags.whole(STRIP_ROWS, rows));
        tileColumns = isTiled ? tags.whole(TILE_WIDTH, 0) : columns;
        size = tags.whole(BITS, 0) / 8;
        format = tags.whole(FORMAT, 1);
        compression = tags.whole(COMPRESSION, TiffCodec.NONE);
        predictor = compression == TiffCodec.NONE ? 1 : tags.whole(PREDICTOR, 1);
    }

    static List<Layer> read(Bytes file) {
        List<Layer> layers = new ArrayList<>();
        for (TiffDirectory image : TiffDirectory.all(file)) {
            // The others are previews and masks.
            if ((image.whole(SUBFILE, 0) & 5) == 0) {
                layers.add(new GeoTiffGrid(image).layer());
            }
        }
        if (layers.isEmpty()) {
            throw file.damaged();
        }
        return layers;
    }

    private Layer layer() {
        check();
        double inset = geoKey(RASTER_KEY, 1) == 1 ? 0.5 : 0;
        double across = tags.number(PIXEL_SCALE, 0);
        double down = -tags.number(PIXEL_SCALE, 1);
        Lattice lattice = new Lattice(
                tags.number(TIE_POINT, 4) + (inset - tags.number(TIE_POINT, 1)) * down,
                tags.number(TIE_POINT, 3) + (inset - tags.number(TIE_POINT, 0)) * across,
                down,
                across,
                rows,
                columns);
        require(lattice.isPlausible(), "ModelTiepoint");
        if (compression == TiffCodec.NONE) {
            // One strip may hold the whole grid, and need not be read whole.
            return new Layer(lattice, new Tiles(1, tileColumns, (row, column) -> {
                long start = offset(row / tileRows, column);
                long length = (long) tileColumns * size;
                return start == 0
                        ? voids(tileColumns)
                        : values(tags.file.read(start + row % tileRows * length, length, tags.order));
            }));
        }
        require((long) tileRows * tileColumns * size <= Bytes.LARGEST_PIECE, "RowsPerStrip");
        return new Layer(lattice, new Tiles(tileRows, tileColumns, this::tile));
    }

    private void check() {
        require(tags.has(PIXEL_SCALE) && tags.has(TIE_POINT), "ModelPixelScale");
        require(geoKey(MODEL_KEY, 2) == 2, "GTModelType");
        require(tags.whole(BANDS, 1) == 1, "SamplesPerPixel");
        require(format == FLOAT ? size == 4 || size == 8 : size == 2 || size == 4, "BitsPerSample");
        require(TiffCodec.KNOWN.contains(compression), "Compression " + compression);
        require(predictor >= 1 && predictor <= 3, "Predictor " + predictor);
        require(tileRows > 0 && tileColumns > 0, "TileWidth");
        String type = item("TYPE", "VERTICAL_OFFSET_GEOGRAPHIC_TO_VERTICAL");
        require(type.equals("VERTICAL_OFFSET_GEOGRAPHIC_TO_VERTICAL"), "TYPE " + type);
        String unit = item("UNITTYPE", "metre");
        require(unit.matches("(?i)m|met(re|er)s?"), "UNITTYPE " + unit);
    }

    private float[] tile(int row, int column) {
        long start = offset(row, column);
        if (start == 0) {
            return voids(tileRows * tileColumns);
        }
        int held = isTiled ? tileRows : Math.min(tileRows, rows - row * tileRows);
        long length = (long) tags.number(isTiled ? TILE_BYTES : STRIP_BYTES, index(row, column));
        try {
            byte[] plain = TiffCodec.expand(
                    compression, tags.file.read(start, length, tags.order).array(), held * tileColumns * size);
            return values(
                    predictor == 3
                            ? fromBytePlanes(plain)
                            : ByteBuffer.wrap(plain).order(tags.order));
        } catch (DataFormatException broken) {
            throw tags.file.damaged();
        }
    }

    /** In each row come the first bytes of all values, then the second ones and so on, each as its difference from the byte before. */
    private ByteBuffer fromBytePlanes(byte[] planes) {
        byte[] joined = new byte[planes.length];
        for (int row = 0; row < planes.length; row += tileColumns * size) {
            byte sum = 0;
            for (int i = 0; i < tileColumns * size; i++) {
                sum += planes[row + i];
                joined[row + i % tileColumns * size + i / tileColumns] = sum;
            }
        }
        return ByteBuffer.wrap(joined);
    }

    private float[] values(ByteBuffer bytes) {
        double scale = number(item("SCALE", "1"));
        double offset = number(item("OFFSET", "0"));
        float nothing = (float) number(tags.has(NO_DATA) ? tags.text(NO_DATA) : "nan");
        float[] values = new float[bytes.remaining() / size];
        long bits = 0;
        for (int i = 0; i < values.length; i++) {
            boolean isDifference = predictor == 2 && i % tileColumns > 0;
            bits = (isDifference ? bits : 0) + TiffDirectory.unsigned(bytes, size);
            double stored = decode(bits);
            values[i] = (float) stored == nothing ? Float.NaN : (float) (stored * scale + offset);
        }
        return values;
    }

    private double decode(long bits) {
        if (format == FLOAT) {
            return size == 4 ? Float.intBitsToFloat((int) bits) : Double.longBitsToDouble(bits);
        }
        int spare = Long.SIZE - 8 * size;
        return format == SIGNED ? bits << spare >> spare : bits << spare >>> spare;
    }

    private long offset(int row, int column) {
        return (long) tags.number(isTiled ? TILE_OFFSETS : STRIP_OFFSETS, index(row, column));
    }

    private long index(int row, int column) {
        return row * ((columns + tileColumns - 1L) / tileColumns) + column;
    }

    private static float[] voids(int count) {
        float[] values = new float[count];
        Arrays.fill(values, Float.NaN);
        return values;
    }

    private int geoKey(int key, int otherwise) {
        for (long entry = 4; entry + 3 < Math.min(tags.count(GEO_KEYS), 400); entry += 4) {
            if (tags.number(GEO_KEYS, entry) == key) {
                return (int) tags.number(GEO_KEYS, entry + 3);
            }
        }
        return otherwise;
    }

    private String item(String name, String otherwise) {
        Matcher item =
                Pattern.compile("(?i)<Item name=\"" + name + "\"[^>]*>([^<]*)<").matcher(tags.text(METADATA));
        return item.find() ? item.group(1).strip() : otherwise;
    }

    private double number(String text) {
        try {
            return text.matches("(?i)-?(nan|inf)") ? Double.NaN : Double.parseDouble(text);
        } catch (NumberFormatException malformed) {
            throw tags.file.damaged();
        }
    }

    private void require(boolean holds, String what) {
        if (!holds) {
            throw tags.file.unsupported(what);
        }
    }
}
