package org.heliotrope.io.instruments.jobxml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.heliotrope.geodesy.AngleUnit;
import org.heliotrope.geodesy.LengthUnit;
import org.heliotrope.geodesy.spelling.Units;
import org.heliotrope.io.field.FieldJob;
import org.heliotrope.io.field.Garbled;
import org.heliotrope.io.instruments.xml.Element;

/** Hands on the records of a job. They refer to each other by ID, so one whose references are still to come has to wait. */
final class FieldBook {
    /** Records that others refer to. */
    private static final Set<String> SETTINGS =
            Set.of("AtmosphereRecord", "TargetRecord", "InstrumentRecord", "AntennaRecord", "ReferenceRecord");

    private static final List<String> REFERENCES =
            List.of("StationID", "TargetID", "AtmosphereID", "AntennaID", "ReferenceRecordID", "StationRecordID");

    /** Records of settings, design, events and the controller's own results, of which none holds a measurement. */
    private static final Pattern INFORMATIVE = Pattern.compile(
            "(Note|FeatureCoding|CoordinateSystem|Ellipsoid|Datum|VerticalAdjustment|JobProperties|TimeZone|Line|Arc|Area"
                    + "|CalibrationPoint|GPSEquipment|\\w*SurveyOptions|SurveyEvent|ContinuousParameters|Initialisation|PostProcess"
                    + "|Traverse\\w+|Compute\\w+|SubdivideArea|Inverse|(Start|End)Rounds?|Image|Camera|NTRIPDataSource"
                    + "|ImportData\\w+|\\w+Files(List)?|\\w+Status)Record|\\w+Residuals");

    private final FieldJob job;
    private final Map<String, Element> byId = new HashMap<>();
    private final List<Element> waiting = new ArrayList<>();
    private final Sights sights;
    private final Positions positions;

    FieldBook(FieldJob job) {
        this.job = job;
        sights = new Sights(job, this::referred);
        positions = new Positions(job, this::referred);
    }

    void take(Element record) {
        if (isReady(record)) {
            read(record);
        } else {
            waiting.add(record);
        }
    }

    void finish() {
        waiting.forEach(this::read);
    }

    private boolean isReady(Element record) {
        for (String reference : REFERENCES) {
            if (!record.text(reference).isEmpty() && !byId.containsKey(record.text(reference))) {
                return false;
            }
        }
        return true;
    }

    private Element referred(Element record, String reference) throws Garbled {
        Element referred = byId.get(record.text(reference));
        if (referred == null) {
            throw Garbled.unexpected(reference + " " + record.text(reference));
        }
        return referred;
    }

    private void read(Element record) {
        if (SETTINGS.contains(record.name()) || record.name().equals("StationRecord")) {
            byId.put(record.attribute("ID"), record);
        }
        job.readRecord(record.line(), () -> interpret(record));
    }

    private void interpret(Element record) throws Garbled {
        switch (record.name()) {
            case "StationRecord" -> sights.setUp(record, byId.get(record.text("InstrumentID")));
            case "BackBearingRecord" -> sights.orient(record);
            case "PointRecord" -> point(record);
            case "Point" -> positions.reduced(record);
            case "UnitsRecord" -> showUnits(record);
            case "ProjectionRecord" -> projection(record.child("Projection"));
            case "HorizontalAdjustmentRecord" -> {
                if (!record.text("Type").equals("NoAdjustment")) {
                    job.projection(record.text("Type"));
                }
            }
            case "CorrectionsRecord" -> {
                if (record.text("GridOrientation").matches("Increasing(NorthWest|SouthEast)")) {
                    job.untried(record.text("GridOrientation"));
                }
            }
            default -> {
                if (!SETTINGS.contains(record.name())
                        && !INFORMATIVE.matcher(record.name()).matches()) {
                    job.unknown(record.name());
                }
            }
        }
    }

    /** A mean turned angle only repeats the sights before it. */
    private void point(Element record) throws Garbled {
        if (record.has("MTA")) {
            return;
        }
        if (record.has("Circle")) {
            sights.add(record);
        } else if (record.has("ECEFDeltas")) {
            positions.vector(record);
        } else if (record.text("Method").equals("AzimuthOnly")) {
            job.stations().bearingOnly(record.text("Name"));
        } else if (!positions.take(record)) {
            job.unknown("PointRecord " + record.text("Method"));
        }
    }

    private void projection(Element projection) throws Garbled {
        String type = projection.text("Type");
        if (type.equals("ScaleOnly")) {
            job.scale(projection.number("Scale"));
        } else if (!type.equals("NoProjection")) {
            job.projection(type);
        }
    }

    private void showUnits(Element units) {
        LengthUnit lengths = Units.foot(units.text("DistanceUnits")).orElse(LengthUnit.METRE);
        AngleUnit angles = switch (units.text("AngleUnits")) {
            case "Gons" -> AngleUnit.GON;
            case "DecimalDegrees" -> AngleUnit.DEGREE;
            default -> AngleUnit.DMS;
        };
        job.units().showIn(lengths, angles);
    }
}
