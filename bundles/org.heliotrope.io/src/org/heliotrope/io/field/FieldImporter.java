package org.heliotrope.io.field;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.heliotrope.io.Importer;
import org.heliotrope.io.Transfer;
import org.heliotrope.io.support.Assembly;
import org.heliotrope.io.support.InstrumentChoice;
import org.heliotrope.io.units.Feet;
import org.heliotrope.model.Network;
import org.heliotrope.solver.Option;

/** Reads a format of total stations or levels. */
public abstract class FieldImporter implements Importer {
    @Override
    public final List<Option> options() {
        List<Option> options = new ArrayList<>(List.of(StationNames.OPTION));
        options.addAll(ownOptions());
        options.addAll(List.of(Assembly.ROLE, Assembly.EARTH, Feet.OPTION));
        options.addAll(InstrumentChoice.OPTIONS);
        options.add(Transfer.ENCODING);
        return options;
    }

    @Override
    public final Network read(InputStream in, Transfer transfer) throws IOException {
        FieldJob job = new FieldJob(transfer);
        read(in, job);
        return job.finish();
    }

    /** Those that not every field format has. */
    protected List<Option> ownOptions() {
        return List.of();
    }

    /** Turns the records of a file into calls of the job. */
    protected abstract void read(InputStream in, FieldJob job) throws IOException;
}
