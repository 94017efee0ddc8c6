package org.heliotrope.plot.backdrop;

/** Where the axes and the origin of a block or an entity lie in the drawing. */
record Basis(Vector xAxis, Vector yAxis, Vector zAxis, Vector origin) {
    static final Basis WORLD = new Basis(Vector.X, Vector.Y, Vector.Z, Vector.ZERO);

    Vector direction(Vector own) {
        return xAxis.times(own.x()).plus(yAxis.times(own.y())).plus(zAxis.times(own.z()));
    }

    Vector point(Vector own) {
        return origin.plus(direction(own));
    }

    /** The axes of a plane, by the "arbitrary axis algorithm" of Autodesk's DXF reference. A mirrored entity has the normal −z. */
    Basis inPlane(Vector normal) {
        boolean isNearlyLevel = Math.abs(normal.x()) < 1 / 64.0 && Math.abs(normal.y()) < 1 / 64.0;
        Vector along = (isNearlyLevel ? Vector.Y : Vector.Z).cross(normal).unit();
        return new Basis(direction(along), direction(normal.cross(along)), direction(normal), origin);
    }

    Basis movedTo(Vector own) {
        return new Basis(xAxis, yAxis, zAxis, point(own));
    }

    Basis turned(double radians) {
        double cos = Math.cos(radians);
        double sin = Math.sin(radians);
        return new Basis(direction(new Vector(cos, sin, 0)), direction(new Vector(-sin, cos, 0)), zAxis, origin);
    }

    Basis scaled(double x, double y, double z) {
        return new Basis(xAxis.times(x), yAxis.times(y), zAxis.times(z), origin);
    }
}
