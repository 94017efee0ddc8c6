package org.heliotrope.io.instruments.sdr;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.regex.Pattern;
import org.heliotrope.io.field.FieldImporter;
import org.heliotrope.io.field.FieldJob;

/** Reads a file in Sokkia's SDR33 or SDR2x. */
public final class SdrImporter extends FieldImporter {
    private static final Pattern HEADER = Pattern.compile("(?m)^[ \\uFEFF\\x02]*+00[A-Z]{2}SDR");

    @Override
    public boolean recognises(String head) {
        return HEADER.matcher(head).find();
    }

    @Override
    protected void read(InputStream in, FieldJob job) throws IOException {
        List<String> lines = job.lines(in);
        lines.replaceAll(line -> line.startsWith("\u0003") ? "" : line);
        job.readLines(lines, new Records(job)::read);
    }
}
