package org.heliotrope.io.instruments.nikon;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.regex.Pattern;
import org.heliotrope.io.field.FieldImporter;
import org.heliotrope.io.field.FieldJob;
import org.heliotrope.io.field.FieldUnits;
import org.heliotrope.solver.Option;

/** Reads Nikon's RAW format. */
public final class NikonImporter extends FieldImporter {
    private static final Pattern SETTING = Pattern.compile("(?m)^\\uFEFF?CO, ?(Nikon RAW|Dist Units:|Angle Units:)");
    private static final Pattern STATION =
            Pattern.compile("(?m)^\\uFEFF?ST(,[^,\\r\\n]*){4}(,[-\\d.]*){3}\\s+(F1|SS|CO),");

    @Override
    public boolean recognises(String head) {
        return SETTING.matcher(head).find() || STATION.matcher(head).find();
    }

    @Override
    protected List<Option> ownOptions() {
        return FieldUnits.OPTIONS;
    }

    @Override
    protected void read(InputStream in, FieldJob job) throws IOException {
        job.readLines(job.lines(in), new Records(job)::read);
    }
}
