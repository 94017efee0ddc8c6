package org.heliotrope.io.instruments.jobxml;

import java.util.List;
import java.util.Set;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.heliotrope.geodesy.Angles;
import org.heliotrope.geodesy.Ellipsoid;
import org.heliotrope.geodesy.Geodetic;
import org.heliotrope.io.field.Baseline;
import org.heliotrope.io.field.FieldJob;
import org.heliotrope.io.field.Garbled;
import org.heliotrope.io.instruments.xml.Element;
import org.heliotrope.model.snapshot.Triple;

/** The records of coordinates and of RTK vectors. */
final class Positions {
    private static final List<String> COVARIANCE = List.of("VCVxx", "VCVxy", "VCVxz", "VCVyy", "VCVyz", "VCVzz");
    private static final Set<String> GIVEN = Set.of("Coordinates", "CopiedPoint", "FromBase");
    private static final Set<String> COMPUTED_CLASSES = Set.of("Averaged", "Adjusted", "Check", "Stakeout");

    private final FieldJob job;
    private final References references;
    private boolean hasRecords;

    Positions(FieldJob job, References references) {
        this.job = job;
        this.references = references;
    }

    static boolean isDeleted(Element record) {
        return record.text("Deleted").equals("true");
    }

    static Triple grid(Element grid) throws Garbled {
        return new Triple(grid.number("North"), grid.number("East"), grid.number("Elevation"));
    }

    /** Says whether the record holds coordinates. */
    boolean take(Element record) throws Garbled {
        String name = record.text("Name");
        boolean isGiven =
                GIVEN.contains(record.text("Method")) && !COMPUTED_CLASSES.contains(record.text("Classification"));
        Triple grid = grid(record.child(record.has("Grid") ? "Grid" : "ComputedGrid"));
        boolean isOnEarth = record.has("WGS84") || record.has("ECEF");
        if (isDeleted(record)) {
            job.marks().passOver(name);
            return true;
        }
        hasRecords = true;
        if (isOnEarth) {
            job.baselines().position(name, geodetic(record), grid, isGiven, job.origin());
        }
        if (isGiven && !isOnEarth && (record.has("Grid") || grid.hasPosition())) {
            job.marks().list(name, grid, record.text("Code"));
        } else if (grid.hasPosition() && !job.marks().find(name).hasPosition()) {
            job.marks().derive(name, grid, record.text("Code"));
        }
        return isOnEarth || record.has("Grid") || grid.hasPosition() && !record.has("LevelData");
    }

    /** The controller's best coordinates count only in a file that was exported without its field book. */
    void reduced(Element point) throws Garbled {
        Triple grid = grid(point.child("Grid"));
        if (!hasRecords
                && grid.hasPosition()
                && !job.marks().find(point.text("Name")).hasPosition()) {
            job.marks().derive(point.text("Name"), grid, point.text("Code"));
        }
    }

    void vector(Element record) throws Garbled {
        Element deltas = record.child("ECEFDeltas");
        Element reference = references.follow(record, "ReferenceRecordID");
        Baseline vector = new Baseline(
                record.has("RTK_Base") ? record.text("RTK_Base") : reference.text("PointName"),
                record.text("Name"),
                new Vector3D(deltas.number("DeltaX"), deltas.number("DeltaY"), deltas.number("DeltaZ")),
                job.origin());
        vector.baseAntenna = references.follow(reference, "AntennaID").number("ReducedHeight");
        vector.roverAntenna = references.follow(record, "AntennaID").number("ReducedHeight");
        vector.horizontalSigma = record.child("Precision").number("Horizontal");
        vector.verticalSigma = record.child("Precision").number("Vertical");
        // The trace of this matrix is the sum of the squared precisions, so it needs no further factor.
        if (record.has("QualityControl2")) {
            vector.covariance = new double[COVARIANCE.size()];
            for (int i = 0; i < COVARIANCE.size(); i++) {
                vector.covariance[i] = record.child("QualityControl2").number(COVARIANCE.get(i));
            }
        }
        vector.isWithdrawn = isDeleted(record);
        vector.isFloat = !record.text("SurveyMethod").endsWith("Fix");
        vector.code = record.text("Code");
        for (Element child : record.children()) {
            if (child.name().contains("Tilt") || child.name().contains("Inertial")) {
                job.untried(child.name());
            }
        }
        job.baselines().add(vector);
    }

    private static Geodetic geodetic(Element record) throws Garbled {
        if (record.has("ECEF")) {
            Element place = record.child("ECEF");
            return Geodetic.of(new Vector3D(place.number("X"), place.number("Y"), place.number("Z")), Ellipsoid.GRS80);
        }
        Element place = record.child("WGS84");
        return new Geodetic(
                place.number("Latitude") * Angles.DEGREE,
                place.number("Longitude") * Angles.DEGREE,
                place.number("Height"));
    }
}
