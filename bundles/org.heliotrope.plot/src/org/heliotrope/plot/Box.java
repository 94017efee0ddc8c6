package org.heliotrope.plot;

/** A rectangle on the ground or on the page, with its sides along the axes. */
public record Box(double minX, double minY, double maxX, double maxY) {
    public static final Box EMPTY = new Box(
            Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY);

    public static Box between(double x1, double y1, double x2, double y2) {
        return new Box(Math.min(x1, x2), Math.min(y1, y2), Math.max(x1, x2), Math.max(y1, y2));
    }

    /** Around x and y in turn. */
    public static Box of(double[] corners) {
        Box box = EMPTY;
        for (int i = 0; i < corners.length; i += 2) {
            box = box.union(around(corners[i], corners[i + 1], 0));
        }
        return box;
    }

    public static Box around(double x, double y, double reach) {
        return new Box(x - reach, y - reach, x + reach, y + reach);
    }

    public boolean isEmpty() {
        return minX > maxX;
    }

    public double width() {
        return maxX - minX;
    }

    public double height() {
        return maxY - minY;
    }

    public Box union(Box other) {
        return new Box(
                Math.min(minX, other.minX),
                Math.min(minY, other.minY),
                Math.max(maxX, other.maxX),
                Math.max(maxY, other.maxY));
    }

    public boolean meets(Box other) {
        return minX <= other.maxX && other.minX <= maxX && minY <= other.maxY && other.minY <= maxY;
    }

    public boolean contains(Box other) {
        return minX <= other.minX && other.maxX <= maxX && minY <= other.minY && other.maxY <= maxY;
    }

    /** How far a place lies outside it. */
    public double distanceTo(double x, double y) {
        double across = Math.max(0, Math.max(minX - x, x - maxX));
        double down = Math.max(0, Math.max(minY - y, y - maxY));
        return Math.sqrt(across * across + down * down);
    }

    public Box scaled(double factor) {
        return new Box(factor * minX, factor * minY, factor * maxX, factor * maxY);
    }
}
