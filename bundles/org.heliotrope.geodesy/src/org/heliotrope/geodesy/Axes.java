package org.heliotrope.geodesy;

/** The compass directions of +x and +y. */
public enum Axes {
    NE(1, 0, 0, 1),
    EN(0, 1, 1, 0),
    SW(-1, 0, 0, -1),
    WS(0, -1, -1, 0),
    NW(1, 0, 0, -1),
    WN(0, -1, 1, 0),
    SE(-1, 0, 0, 1),
    ES(0, 1, -1, 0);

    private final int xNorth;
    private final int xEast;
    private final int yNorth;
    private final int yEast;

    Axes(int xNorth, int xEast, int yNorth, int yEast) {
        this.xNorth = xNorth;
        this.xEast = xEast;
        this.yNorth = yNorth;
        this.yEast = yEast;
    }

    public double north(double x, double y) {
        return xNorth * x + yNorth * y;
    }

    public double east(double x, double y) {
        return xEast * x + yEast * y;
    }

    public double x(double north, double east) {
        return xNorth * north + xEast * east;
    }

    public double y(double north, double east) {
        return yNorth * north + yEast * east;
    }
}
