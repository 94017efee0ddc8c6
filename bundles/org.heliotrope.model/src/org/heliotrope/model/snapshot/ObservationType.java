package org.heliotrope.model.snapshot;

import org.heliotrope.model.Axis;
import org.heliotrope.model.ModelPackage;
import org.heliotrope.model.Observation;
import org.heliotrope.model.ObservedCoordinate;
import org.heliotrope.model.VectorComponent;
import org.heliotrope.model.finding.Phrase;
import org.heliotrope.model.text.Catalog;

/** What one observed number measures. Later releases may add types. */
public enum ObservationType {
    DIRECTION("direction"),
    ANGLE("angle"),
    AZIMUTH("azimuth"),
    DISTANCE("distance"),
    SLOPE_DISTANCE("slope-distance"),
    ZENITH_ANGLE("zenith-angle"),
    HEIGHT_DIFFERENCE("height-difference"),
    VECTOR_X("dx"),
    VECTOR_Y("dy"),
    VECTOR_Z("dz"),
    COORDINATE_X("x"),
    COORDINATE_Y("y"),
    COORDINATE_Z("z");

    private static final Catalog NAMES = new Catalog(ObservationType.class);

    private final String id;

    ObservationType(String id) {
        this.id = id;
    }

    public static ObservationType of(Observation observation) {
        return switch (observation.eClass().getClassifierID()) {
            case ModelPackage.DIRECTION -> DIRECTION;
            case ModelPackage.ANGLE -> ANGLE;
            case ModelPackage.AZIMUTH -> AZIMUTH;
            case ModelPackage.DISTANCE -> DISTANCE;
            case ModelPackage.SLOPE_DISTANCE -> SLOPE_DISTANCE;
            case ModelPackage.ZENITH_ANGLE -> ZENITH_ANGLE;
            case ModelPackage.HEIGHT_DIFFERENCE -> HEIGHT_DIFFERENCE;
            case ModelPackage.VECTOR_COMPONENT -> vector(((VectorComponent) observation).getAxis());
            case ModelPackage.OBSERVED_COORDINATE -> coordinate(((ObservedCoordinate) observation).getAxis());
            default -> throw new IllegalArgumentException(observation.eClass().getName());
        };
    }

    public static ObservationType vector(Axis axis) {
        return axis == Axis.X ? VECTOR_X : axis == Axis.Y ? VECTOR_Y : VECTOR_Z;
    }

    public static ObservationType coordinate(Axis axis) {
        return axis == Axis.X ? COORDINATE_X : axis == Axis.Y ? COORDINATE_Y : COORDINATE_Z;
    }

    /** The stable name used in JSON. */
    public String id() {
        return id;
    }

    public Phrase label() {
        return NAMES.phrase(id);
    }

    public boolean isAngular() {
        return isHorizontalAngle() || this == ZENITH_ANGLE;
    }

    public boolean isHorizontalAngle() {
        return this == DIRECTION || this == ANGLE || this == AZIMUTH;
    }

    /** Whether it runs from instrument to target, so that their heights count. */
    public boolean isSpatial() {
        return this == SLOPE_DISTANCE || this == ZENITH_ANGLE;
    }

    public boolean isCoordinate() {
        return this == COORDINATE_X || this == COORDINATE_Y || this == COORDINATE_Z;
    }

    public boolean isVector() {
        return this == VECTOR_X || this == VECTOR_Y || this == VECTOR_Z;
    }

    /** Whether it changes with this coordinate of its points in a local frame. */
    public boolean dependsOn(Axis axis) {
        return switch (this) {
            case DIRECTION, ANGLE, AZIMUTH, DISTANCE -> axis != Axis.Z;
            case SLOPE_DISTANCE, ZENITH_ANGLE -> true;
            case VECTOR_X, COORDINATE_X -> axis == Axis.X;
            case VECTOR_Y, COORDINATE_Y -> axis == Axis.Y;
            case HEIGHT_DIFFERENCE, VECTOR_Z, COORDINATE_Z -> axis == Axis.Z;
        };
    }
}
