package org.heliotrope.model.access;

import org.heliotrope.model.Axis;
import org.heliotrope.model.Location;
import org.heliotrope.model.ModelFactory;
import org.heliotrope.model.Network;
import org.heliotrope.model.Observation;
import org.heliotrope.model.ObservedCoordinate;
import org.heliotrope.model.Point;
import org.heliotrope.model.VectorComponent;
import org.heliotrope.model.snapshot.ObservationType;

/** Makes the objects of a network. */
public final class Networks {
    private static final ModelFactory FACTORY = ModelFactory.eINSTANCE;

    private Networks() {}

    /** An empty network with x north, y east and the default settings. */
    public static Network create() {
        Network network = FACTORY.createNetwork();
        network.setProject(FACTORY.createProject());
        network.setFrame(FACTORY.createLocalFrame());
        network.setSettings(FACTORY.createSettings());
        return network;
    }

    public static Point point(String name) {
        Point point = FACTORY.createPoint();
        point.setName(name);
        return point;
    }

    /** An observation without a value. An observed coordinate ignores {@code to}. */
    public static Observation observation(ObservationType type, String from, String to) {
        Observation observation = switch (type) {
            case DIRECTION -> FACTORY.createDirection();
            case ANGLE -> FACTORY.createAngle();
            case AZIMUTH -> FACTORY.createAzimuth();
            case DISTANCE -> FACTORY.createDistance();
            case SLOPE_DISTANCE -> FACTORY.createSlopeDistance();
            case ZENITH_ANGLE -> FACTORY.createZenithAngle();
            case HEIGHT_DIFFERENCE -> FACTORY.createHeightDifference();
            case VECTOR_X, VECTOR_Y, VECTOR_Z, BASELINE_X, BASELINE_Y, BASELINE_Z -> FACTORY.createVectorComponent();
            case LATITUDE -> FACTORY.createLatitude();
            case CUSTOM_LENGTH, CUSTOM_ANGLE, CUSTOM_RATIO ->
                throw new IllegalArgumentException("A custom observation is made by its kind");
            case LONGITUDE -> FACTORY.createLongitude();
            case COORDINATE_X, COORDINATE_Y, COORDINATE_Z, POSITION_X, POSITION_Y, POSITION_Z ->
                FACTORY.createObservedCoordinate();
        };
        Axis axis = type.axis();
        if (observation instanceof VectorComponent component) {
            component.setAxis(axis);
        }
        if (observation instanceof ObservedCoordinate coordinate) {
            coordinate.setAxis(axis);
        } else if (!(observation instanceof Location)) {
            observation.setTo(to);
        }
        observation.setFrom(from);
        return observation;
    }
}
