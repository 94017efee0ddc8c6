package org.heliotrope.geodesy;

/** The sense in which horizontal angles grow, seen from above. */
public enum AngleSense {
    CLOCKWISE,
    ANTICLOCKWISE;

    /** +1 for clockwise, −1 for anticlockwise. */
    public int sign() {
        return this == CLOCKWISE ? 1 : -1;
    }
}
