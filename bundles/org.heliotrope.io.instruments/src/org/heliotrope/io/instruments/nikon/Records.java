package org.heliotrope.io.instruments.nikon;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.heliotrope.geodesy.Angles;
import org.heliotrope.io.field.FieldJob;
import org.heliotrope.io.field.FieldUnits;
import org.heliotrope.io.field.Garbled;
import org.heliotrope.io.field.Shot;
import org.heliotrope.io.field.Stations;
import org.heliotrope.model.snapshot.Triple;

/** The records of a file in their order. Its distances have their prism constant and atmospheric correction. */
final class Records {
    private static final Pattern TIME = Pattern.compile("\\d{1,2}:\\d\\d:\\d\\d");

    private final FieldJob job;
    private final FieldUnits units;
    private final Stations stations;
    private final Settings settings;
    private String[] fields = {};
    private String backsight = "";

    /** What the ordinary sights of the set-up would read to the backsight. */
    private double backCircle;

    /** What turns the sights in F1 and F2, which may be read before the circle is set, to the circle of the others. */
    private double turn;

    private boolean isOriented;

    Records(FieldJob job) {
        this.job = job;
        units = job.units();
        stations = job.stations();
        settings = new Settings(job);
    }

    void read(String line) throws Garbled {
        if (line.startsWith("CO,")) {
            comment(line.substring(3).strip());
            return;
        }
        boolean isReplaced = line.startsWith("*");
        fields = line.substring(isReplaced ? 1 : 0).split(",", -1);
        switch (field(0)) {
            case "UP", "MP", "MC", "CC", "RE" -> {
                if (!isReplaced) {
                    point();
                }
            }
            case "ST" -> station();
            case "F1", "F2" -> faceSight(isReplaced);
            case "SS" -> sight(2, isReplaced);
            case "CP", "SO" -> sight(3, isReplaced);
            default -> job.unknown(field(0));
        }
    }

    /** The sight before such a comment is computed, and goes to the point that was meant. */
    private void comment(String text) throws Garbled {
        List<Shot> shots = text.startsWith("O/S MSR:") ? stations.current().shots : List.of();
        if (shots.isEmpty()) {
            settings.read(text);
        } else {
            shots.get(shots.size() - 1).note = text;
        }
    }

    private void point() throws Garbled {
        if (fields.length < 6) {
            throw Garbled.incomplete();
        }
        Triple place = units.place(field(settings.isEastFirst ? 4 : 3), field(settings.isEastFirst ? 3 : 4), field(5));
        if (field(0).equals("CC") || field(0).equals("RE")) {
            job.marks().derive(field(1), place, rest(6));
        } else {
            job.marks().list(field(1), place, rest(6));
        }
    }

    private void station() throws Garbled {
        stations.leave();
        backsight = "";
        turn = 0;
        isOriented = false;
        if (fields.length < 8) {
            throw Garbled.incomplete();
        }
        stations.setUp(field(1), units.length(field(5))).place = job.marks().find(field(1));
        double azimuth = units.angle(field(6));
        backsight = field(3);
        backCircle = settings.countsFromBacksight ? 0 : azimuth;
        stations.backsight(backsight, Angles.signed(azimuth + settings.azimuthZero), backCircle);
    }

    private void faceSight(boolean isReplaced) throws Garbled {
        Shot shot = readings(2, isReplaced);
        shot.isFaceTwo = field(0).equals("F2");
        double needed = backCircle - shot.reducedDirection();
        if (!isOriented && shot.target().equals(backsight) && !Double.isNaN(needed)) {
            turn = needed;
            isOriented = true;
            stations.current().shots.forEach(this::turn);
        }
        turn(shot);
        stations.add(shot);
    }

    private void turn(Shot shot) {
        if (turn != 0) {
            shot.direction = Angles.positive(shot.direction + turn);
        }
    }

    private void sight(int first, boolean isReplaced) throws Garbled {
        isOriented = true;
        turn = 0;
        stations.add(readings(first, isReplaced));
    }

    /** @param first the field with the target's height, after which come distance, direction, vertical angle, perhaps a time, and a code */
    private Shot readings(int first, boolean isReplaced) throws Garbled {
        if (fields.length < first + 4) {
            throw Garbled.incomplete();
        }
        Shot shot = job.aim(field(1));
        shot.targetHeight = units.length(field(first));
        shot.slope = units.length(field(first + 1));
        shot.direction = units.angle(field(first + 2));
        shot.zenith = units.angle(field(first + 3));
        if (settings.countsFromHorizon && !Double.isNaN(shot.zenith)) {
            shot.elevate(shot.zenith);
        }
        boolean hasTime = TIME.matcher(field(first + 4)).matches();
        shot.serial = hasTime ? field(first + 4) : "";
        shot.code = rest(first + (hasTime || field(first + 4).isEmpty() ? 5 : 4));
        if (TIME.matcher(shot.code).find() && !hasTime) {
            // A comma in a name has shifted the fields.
            throw Garbled.unexpected(field(first + 4));
        }
        shot.isWithdrawn = isReplaced;
        return shot;
    }

    private String field(int index) {
        return index < fields.length ? fields[index].strip() : "";
    }

    private String rest(int first) {
        String rest = String.join(",", Arrays.asList(fields).subList(Math.min(first, fields.length), fields.length));
        return rest.replaceFirst(",+$", "").strip();
    }
}
