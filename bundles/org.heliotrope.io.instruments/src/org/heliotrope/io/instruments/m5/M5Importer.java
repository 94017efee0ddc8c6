package org.heliotrope.io.instruments.m5;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.regex.Pattern;
import org.heliotrope.io.field.FieldImporter;
import org.heliotrope.io.field.FieldJob;
import org.heliotrope.io.field.LevelLines;
import org.heliotrope.solver.Option;

/** Reads an M5 file. One with staff readings is a level's, whose rows are laid out otherwise. */
public final class M5Importer extends FieldImporter {
    private static final Pattern ROW = Pattern.compile("(?m)^[ \\uFEFF]*+For[ _]M5\\|");
    private static final Pattern STAFF_READING = Pattern.compile("\\|(Rb|Rf|Rz|Lr|Lv|Lz) ");

    @Override
    public boolean recognises(String head) {
        return ROW.matcher(head).find();
    }

    @Override
    protected List<Option> ownOptions() {
        return List.of(LevelLines.BENCHMARKS);
    }

    @Override
    protected void read(InputStream in, FieldJob job) throws IOException {
        List<String> lines = job.lines(in);
        boolean isLevel =
                lines.stream().anyMatch(line -> STAFF_READING.matcher(line).find());
        RowReader reader = isLevel ? new LevelRows(job) : new StationRows(job);
        job.readLines(lines, line -> {
            if (!line.equals("END")) {
                reader.read(new Row(line, job.units()));
            }
        });
        job.readRecord(lines.size(), reader::finish);
    }
}
