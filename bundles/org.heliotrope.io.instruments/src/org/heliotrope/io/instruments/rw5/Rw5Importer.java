package org.heliotrope.io.instruments.rw5;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.regex.Pattern;
import org.heliotrope.io.field.FieldImporter;
import org.heliotrope.io.field.FieldJob;
import org.heliotrope.io.field.FieldUnits;
import org.heliotrope.solver.Option;

/** Reads an RW5 file. */
public final class Rw5Importer extends FieldImporter {
    private static final Pattern RECORD = Pattern.compile("(?m)^[ \\uFEFF]*+(--)?(JB,NM|MO,AD\\d|OC,OP|SP,PN|SS,OP)");

    @Override
    public boolean recognises(String head) {
        return RECORD.matcher(head).find();
    }

    @Override
    protected List<Option> ownOptions() {
        return FieldUnits.OPTIONS;
    }

    @Override
    protected void read(InputStream in, FieldJob job) throws IOException {
        List<String> lines = job.lines(in);
        boolean hasMode = lines.stream().anyMatch(line -> line.stripLeading().startsWith("MO,"));
        job.readLines(lines, new Records(job, hasMode)::read);
    }
}
