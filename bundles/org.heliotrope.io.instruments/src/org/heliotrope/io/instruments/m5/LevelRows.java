package org.heliotrope.io.instruments.m5;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.heliotrope.io.field.FieldJob;
import org.heliotrope.io.field.Garbled;
import org.heliotrope.io.field.LevelLines;
import org.heliotrope.io.field.StaffReading;

/** The rows of a DiNi. Texts are translated with the instrument's language, so only the tags are relied on. */
final class LevelRows implements RowReader {
    private static final Pattern METHOD = Pattern.compile("\\ba?(BF|FB|RV|VR){1,2}\\b");

    /** Sums, the closing of a line, setting out, and statistics. */
    private static final Set<String> INFORMATIVE =
            Set.of("Sh", "dz", "Db", "Df", "Sr", "Sv", "sR", "sL", "c_", "T_", "rk", "Lx", "Of", "HD", "E", "Z");

    private final FieldJob job;
    private final LevelLines lines;
    private final List<StaffReading> backs = new ArrayList<>();
    private final List<StaffReading> fores = new ArrayList<>();
    private @Nullable StaffReading lastBack;
    private @Nullable StaffReading withdrawnBack;
    private int readingsOfSetup = 2;
    private double height = Double.NaN;
    private double resolution;

    LevelRows(FieldJob job) {
        this.job = job;
        lines = job.levels();
    }

    @Override
    public void read(Row row) throws Garbled {
        if (row.isText) {
            text(row);
        } else if (row.has("Rb", "Lr", "Rf", "Lv")) {
            boolean isBack = row.has("Rb", "Lr");
            StaffReading reading = reading(row, "Rb", "Lr", "Rf", "Lv");
            if (isWithdrawn(row)) {
                withdraw(reading, isBack);
            } else {
                add(reading, isBack ? backs : fores);
            }
        } else if (row.has("Rz", "Lz")) {
            intermediate(row);
        } else if (row.has("R", "L")) {
            finish();
            lastBack = reading(row, "R", "L");
            lines.start(name(row), row.length("Z"));
            job.untried("R");
        } else if (row.has("Sh")) {
            finish();
        } else if (row.tags().equals(List.of("Z")) && !isWithdrawn(row)) {
            height(row);
        } else {
            row.tags().stream().filter(tag -> !INFORMATIVE.contains(tag)).forEach(job::unknown);
        }
    }

    @Override
    public void finish() throws Garbled {
        close();
        lines.endLine();
    }

    private void text(Row row) throws Garbled {
        Matcher method = METHOD.matcher(row.text());
        if (method.find()) {
            readingsOfSetup = method.group().length() < 4 ? 2 : 4;
            height = Double.NaN;
            finish();
        }
    }

    private StaffReading reading(Row row, String... tags) throws Garbled {
        double value = row.length(tags);
        if (Double.isNaN(value)) {
            throw Garbled.incomplete();
        }
        resolution = row.resolution(tags);
        return new StaffReading(name(row), value, row.length("HD", "E"), row.address, job.origin());
    }

    /** Where only readings are recorded, no row with a height ends the set-up. */
    private void add(StaffReading reading, List<StaffReading> ofItsStaff) throws Garbled {
        boolean isElsewhere =
                !ofItsStaff.isEmpty() && !ofItsStaff.get(0).point().equals(reading.point());
        if (isElsewhere || 2 * ofItsStaff.size() >= readingsOfSetup) {
            height += close();
        }
        ofItsStaff.add(reading);
    }

    /** After a withdrawn foresight the backsight still holds. */
    private void withdraw(StaffReading reading, boolean isBack) throws Garbled {
        if (isBack) {
            withdrawnBack = reading;
        } else if (!backs.isEmpty()) {
            lines.withdrawn(StaffReading.mean(backs), reading);
        } else if (withdrawnBack != null) {
            lines.withdrawn(withdrawnBack, reading);
        }
    }

    private void intermediate(Row row) throws Garbled {
        StaffReading back = backs.isEmpty() ? lastBack : StaffReading.mean(backs);
        if (back == null) {
            throw Garbled.unexpected(name(row));
        }
        if (isWithdrawn(row)) {
            lines.withdrawn(back, reading(row, "Rz", "Lz"));
        } else {
            lines.intermediate(back, reading(row, "Rz", "Lz"));
        }
    }

    /** It closes a set-up, or gives the height that a line starts from. */
    private void height(Row row) throws Garbled {
        double before = height;
        height = row.length("Z");
        if (backs.isEmpty() && fores.isEmpty()) {
            lines.endLine();
            lines.start(name(row), height);
        } else {
            lines.check(height - before - close(), Math.max(resolution, row.resolution("Z")), job.origin());
        }
    }

    /** Returns the rise of the set-up in hand, or NaN if it lacks a staff. */
    private double close() throws Garbled {
        List<StaffReading> behind = List.copyOf(backs);
        List<StaffReading> ahead = List.copyOf(fores);
        backs.clear();
        fores.clear();
        if (behind.isEmpty() != ahead.isEmpty()) {
            lines.incomplete((behind.isEmpty() ? ahead : behind).get(0).origin());
        }
        if (behind.isEmpty() || ahead.isEmpty()) {
            return Double.NaN;
        }
        StaffReading back = StaffReading.mean(behind);
        StaffReading fore = StaffReading.mean(ahead);
        lastBack = back;
        lines.step(back, fore);
        return back.value() - fore.value();
    }

    private static boolean isWithdrawn(Row row) {
        return row.isFaulty || row.block(9, 13).equals("#####");
    }

    /** A turning point may have none. */
    private static String name(Row row) {
        return row.block(1, 8).isEmpty() ? "0" : row.block(1, 8);
    }
}
