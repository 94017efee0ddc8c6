package org.heliotrope.geodesy.grids;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The tags of one image in a TIFF or BigTIFF file. Their values are read when they are asked for. */
final class TiffDirectory {
    private record Field(int type, long count, long start) {}

    /** The bytes of a value, by its type. */
    private static final int[] SIZES = {1, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4, 1, 1, 8, 8, 8};

    private static final int DOUBLE = 12;
    private static final int MOST_IMAGES = 1000;

    final Bytes file;
    final ByteOrder order;
    private final Map<Integer, Field> fields = new HashMap<>();
    private final long next;

    private TiffDirectory(Bytes file, ByteOrder order, int word, long start) {
        this.file = file;
        this.order = order;
        int counter = word == 8 ? 8 : 2;
        int entry = 4 + 2 * word;
        long count = unsigned(file.read(start, counter, order), counter);
        if (count < 0 || count > 1000) {
            throw file.damaged();
        }
        ByteBuffer entries = file.read(start + counter, count * entry + word, order);
        for (int i = 0; i < count; i++) {
            int tag = (int) unsigned(entries, 2);
            int type = (int) Math.min(unsigned(entries, 2), SIZES.length - 1);
            long values = unsigned(entries, word);
            long inline = start + counter + entries.position();
            long pointer = unsigned(entries, word);
            fields.put(tag, new Field(type, values, values * SIZES[type] <= word ? inline : pointer));
        }
        next = unsigned(entries, word);
    }

    static List<TiffDirectory> all(Bytes file) {
        ByteOrder order = file.text(0, 2).equals("II") ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
        int word = file.read(2, 2, order).getShort() == 43 ? 8 : 4;
        List<TiffDirectory> images = new ArrayList<>();
        long start = unsigned(file.read(word, word, order), word);
        while (start != 0) {
            if (images.size() == MOST_IMAGES) {
                throw file.damaged();
            }
            TiffDirectory image = new TiffDirectory(file, order, word, start);
            images.add(image);
            start = image.next;
        }
        return images;
    }

    boolean has(int tag) {
        return fields.containsKey(tag);
    }

    long count(int tag) {
        Field field = fields.get(tag);
        return field == null ? 0 : field.count;
    }

    int whole(int tag, int otherwise) {
        return has(tag) ? (int) number(tag, 0) : otherwise;
    }

    double number(int tag, long index) {
        Field field = fields.get(tag);
        if (field == null || index >= field.count) {
            throw file.damaged();
        }
        ByteBuffer value = file.read(field.start + index * SIZES[field.type], SIZES[field.type], order);
        return field.type == DOUBLE ? value.getDouble() : unsigned(value, SIZES[field.type]);
    }

    String text(int tag) {
        Field field = fields.get(tag);
        return field == null
                ? ""
                : file.text(field.start, field.count).replace('\0', ' ').strip();
    }

    static long unsigned(ByteBuffer bytes, int size) {
        return switch (size) {
            case 1 -> Byte.toUnsignedLong(bytes.get());
            case 2 -> Short.toUnsignedLong(bytes.getShort());
            case 4 -> Integer.toUnsignedLong(bytes.getInt());
            default -> bytes.getLong();
        };
    }
}
