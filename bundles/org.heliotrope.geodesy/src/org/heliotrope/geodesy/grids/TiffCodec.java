package org.heliotrope.geodesy.grids;

import java.util.Set;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/** Undoes the compressions of TIFF 6.0 and Adobe's Deflate. */
final class TiffCodec {
    static final int NONE = 1;
    static final int LZW = 5;
    static final Set<Integer> KNOWN = Set.of(NONE, LZW, 8, 32946);

    private static final int CLEAR = 256;
    private static final int END = 257;
    private static final int MOST_CODES = 4096;

    private TiffCodec() {}

    /** @throws DataFormatException if the data do not give so many bytes */
    static byte[] expand(int compression, byte[] packed, int length) throws DataFormatException {
        byte[] plain = new byte[length];
        if ((compression == LZW ? unpackLzw(packed, plain) : inflate(packed, plain)) < length) {
            throw new DataFormatException();
        }
        return plain;
    }

    private static int inflate(byte[] packed, byte[] plain) throws DataFormatException {
        Inflater inflater = new Inflater();
        try {
            inflater.setInput(packed);
            return inflater.inflate(plain);
        } finally {
            inflater.end();
        }
    }

    /** Each code stands for a run of what has been written already, so the table needs only its start and length. */
    private static int unpackLzw(byte[] packed, byte[] plain) throws DataFormatException {
        int[] starts = new int[MOST_CODES];
        int[] lengths = new int[MOST_CODES];
        int free = END + 1;
        int written = 0;
        long bit = 0;
        while (written < plain.length) {
            int width = Math.min(12, Integer.SIZE - Integer.numberOfLeadingZeros(free));
            int code = bits(packed, bit, width);
            bit += width;
            if (code == END || code >= free) {
                break;
            }
            if (code == CLEAR) {
                free = END + 1;
                continue;
            }
            int length = code < CLEAR ? 1 : Math.min(lengths[code], plain.length - written);
            for (int i = 0; i < length; i++) {
                plain[written + i] = code < CLEAR ? (byte) code : plain[starts[code] + i];
            }
            if (free < MOST_CODES) {
                starts[free] = written;
                lengths[free++] = length + 1;
            }
            written += length;
        }
        return written;
    }

    private static int bits(byte[] packed, long first, int count) throws DataFormatException {
        if (first + count > 8L * packed.length) {
            throw new DataFormatException();
        }
        int value = 0;
        for (long bit = first; bit < first + count; bit++) {
            value = value << 1 | packed[(int) (bit / 8)] >> 7 - bit % 8 & 1;
        }
        return value;
    }
}
