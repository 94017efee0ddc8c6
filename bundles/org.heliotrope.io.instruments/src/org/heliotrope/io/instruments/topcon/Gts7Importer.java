package org.heliotrope.io.instruments.topcon;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.regex.Pattern;
import org.heliotrope.io.field.FieldImporter;
import org.heliotrope.io.field.FieldJob;
import org.heliotrope.io.field.FieldUnits;
import org.heliotrope.solver.Option;

/** Reads Topcon's GTS-7, which South and others write too. */
public final class Gts7Importer extends FieldImporter {
    private static final Pattern STATION = Pattern.compile("(?m)^STN[ \\t]+[^,\\r\\n]*,");
    private static final Pattern OTHER = Pattern.compile("(?m)^(UNITS[ \\t]+[MF],[DG]|(SD|HV|HD)[ \\t]+-?[\\d.]+,)");

    @Override
    public boolean recognises(String head) {
        return STATION.matcher(head).find() && OTHER.matcher(head).find();
    }

    @Override
    protected List<Option> ownOptions() {
        return FieldUnits.OPTIONS;
    }

    @Override
    protected void read(InputStream in, FieldJob job) throws IOException {
        job.readLines(job.lines(in), new Gts7Records(job)::read);
    }
}
