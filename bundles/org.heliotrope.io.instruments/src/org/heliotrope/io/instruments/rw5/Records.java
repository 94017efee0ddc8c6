package org.heliotrope.io.instruments.rw5;

import java.util.Set;
import org.heliotrope.geodesy.LengthUnit;
import org.heliotrope.io.field.FieldJob;
import org.heliotrope.io.field.FieldUnits;
import org.heliotrope.io.field.Garbled;
import org.heliotrope.io.field.Occupation;
import org.heliotrope.io.field.Stations;
import org.heliotrope.io.instruments.Code;
import org.heliotrope.model.snapshot.Triple;

/** The records of a file in their order. Its distances have their prism constant and atmospheric correction. */
final class Records {
    private static final String CONSTANT = "--P.C. mm Applied:";

    /** Attributes, cut sheets, and the raw parts of an offset shot whose result follows as a sight. */
    private static final Set<String> INFORMATIVE =
            Set.of("AT", "FC", "CF", "OE", "OF", "SD", "SL", "SR", "DE", "CG", "CS", "EQ");

    private final FieldJob job;
    private final FieldUnits units;
    private final Stations stations;
    private final Sights sights;
    private final boolean hasMode;
    private String date = "";
    private String time = "";

    /** @param hasMode whether any mode record is no comment */
    Records(FieldJob job, boolean hasMode) {
        this.job = job;
        this.hasMode = hasMode;
        units = job.units();
        stations = job.stations();
        sights = new Sights(job);
    }

    void read(String line) throws Garbled {
        if (line.startsWith("--")) {
            comment(line);
            return;
        }
        Fields record = new Fields(line);
        switch (record.type) {
            case "JB" -> describe(record);
            case "MO" -> mode(record);
            case "SP" -> store(record);
            case "AP", "GS" -> job.marks().derive(record.text("PN"), place(record), record.description);
            case "OC" -> occupy(record);
            case "LS" -> heights(record);
            case "BK" -> sights.backsight(record);
            case "SS", "TR", "OB", "SK", "BD", "BR", "FD", "FR", "RB", "RF" -> sights.add(record);
            case "RS" -> sights.resect(record);
            case "DP" -> job.delete(record.text("PN"));
            default -> {
                if (!INFORMATIVE.contains(record.type)) {
                    job.unknown(record.type);
                }
            }
        }
    }

    /** The means of a set stand in comments too, and stay there. */
    private void comment(String line) throws Garbled {
        if (line.startsWith("--MO,") && !hasMode) {
            mode(new Fields(line.substring(2)));
            job.report(Code.UNITS_IN_COMMENT.warning());
        } else if (line.startsWith("--JB,")) {
            describe(new Fields(line.substring(2)));
        } else if (line.matches("--DT\\d\\d-\\d\\d-\\d{4}")) {
            date = isoDate(line.substring(4));
        } else if (line.matches("--TM[\\d:]+")) {
            time = line.substring(4);
        } else if (line.startsWith(CONSTANT)) {
            String millimetres = line.substring(CONSTANT.length()).strip().split(" ")[0];
            job.prismConstant = millimetres.matches("-?\\d{1,3}(\\.\\d*)?") ? FieldUnits.number(millimetres) / 1000 : 0;
        }
    }

    private void describe(Fields record) {
        job.title(record.text("NM"));
        date = isoDate(record.text("DT"));
        time = record.text("TM");
    }

    private static String isoDate(String american) {
        return american.replaceFirst("^(\\d\\d-\\d\\d)-(\\d{4})$", "$2-$1");
    }

    private void mode(Fields record) throws Garbled {
        switch (record.text("UN")) {
            case "0" -> units.lengthsIn(LengthUnit.FOOT);
            case "1" -> units.lengthsIn(LengthUnit.METRE);
            case "2" -> units.lengthsIn(LengthUnit.US_SURVEY_FOOT);
            default -> throw Garbled.unexpected("UN" + record.text("UN"));
        }
        switch (record.text("AU")) {
            case "0", "" -> units.anglesIn(FieldUnits.Circle.PACKED);
            case "1" -> units.anglesIn(FieldUnits.Circle.GON);
            default -> throw Garbled.unexpected("AU" + record.text("AU"));
        }
        sights.azimuthZero = record.text("AD").equals("1") ? Math.PI : 0;
        job.scale(FieldUnits.number(record.text("SF")));
        if (Math.abs(FieldUnits.number(record.text("EO"))) > 0) {
            job.untried("EO");
        }
    }

    /** A point that is stored after it was sighted is the controller's result. */
    private void store(Fields record) throws Garbled {
        String name = record.text("PN");
        record.requireTags();
        if (stations.wasSighted(name) && !job.marks().isListed(name)) {
            job.marks().derive(name, place(record), record.description);
        } else {
            job.marks().list(name, place(record), record.description);
        }
    }

    /** Its coordinates are those that the controller has for the point by then, so they correct a stored point. */
    private void occupy(Fields record) throws Garbled {
        String name = record.text("OP");
        Occupation occupation = sights.occupy(name);
        occupation.place = place(record);
        if (occupation.shots.isEmpty()) {
            occupation.time = (date + " " + time).strip();
        }
        if (job.marks().isListed(name)) {
            job.marks().list(name, occupation.place, record.description);
        }
    }

    private void heights(Fields record) throws Garbled {
        double instrument = job.instrumentHeight;
        double target = job.targetHeight;
        job.instrumentHeight = record.has("HI") ? Double.NaN : instrument;
        job.targetHeight = Double.NaN;
        record.requireTags();
        job.instrumentHeight = record.has("HI") ? units.length(record.text("HI")) : instrument;
        job.targetHeight = record.has("HR") ? units.length(record.text("HR")) : target;
    }

    private Triple place(Fields record) throws Garbled {
        return units.place(record.text("N"), record.text("E"), record.text("EL"));
    }
}
