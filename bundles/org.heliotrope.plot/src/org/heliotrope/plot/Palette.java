package org.heliotrope.plot;

/** The colours of the plot. Those that carry meaning are from Okabe and Ito's set for colour-blind readers. */
public final class Palette {
    public static final int PAPER = 0xFFFFFF;
    public static final int TEXT = 0x1F2430;
    public static final int QUIET_TEXT = 0x667085;
    public static final int RULE = 0xD5D9E0;
    public static final int GRID = 0xEDEFF3;
    public static final int LINE = 0x8792A2;
    public static final int STALE = 0xC3C8D1;
    public static final int ACCENT = 0x6B3FC9;
    public static final int SELECTION = 0xD9CBFA;
    public static final int BLUE = 0x0072B2;
    public static final int SKY = 0x56B4E9;
    public static final int GREEN = 0x009E73;
    public static final int AMBER = 0xE69F00;
    public static final int VERMILION = 0xD55E00;

    /** No observation has this colour, so a leader is not taken for one. */
    public static final int LEADER = 0xA8508C;

    /** The sepia of a backdrop's lines. */
    public static final int BACKDROP = 0x6B4A1F;

    private Palette() {}

    /** A colour mixed with the paper; all of it at a strength of 1. */
    public static int faded(int colour, double strength) {
        int mixed = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            mixed |= 255 - (int) (strength * (255 - (colour >> shift & 0xFF))) << shift;
        }
        return mixed;
    }
}
