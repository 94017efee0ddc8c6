package org.heliotrope.io.gsi;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.heliotrope.geodesy.LengthUnit;
import org.heliotrope.io.Importer;
import org.heliotrope.io.TextInput;
import org.heliotrope.io.Transfer;
import org.heliotrope.io.support.Assembly;
import org.heliotrope.io.support.InstrumentChoice;
import org.heliotrope.model.Network;
import org.heliotrope.model.Point;
import org.heliotrope.model.finding.InputException;
import org.heliotrope.model.finding.Origin;
import org.heliotrope.model.snapshot.Triple;
import org.heliotrope.model.text.Catalog;
import org.heliotrope.solver.Option;

/** Reads a Leica GSI file, handing each line to the part that understands it. */
public final class GsiImporter implements Importer {
    static final Catalog MESSAGES = new Catalog(GsiImporter.class);
    private static final Option FOOT = Option.choice(
            "foot",
            "Foot",
            "Which foot the file's feet are; with auto the international one, and a warning says so.",
            "auto",
            "international",
            "us");

    /** Words that change no observation: the instrument, date and time, corrections already applied, remarks, statistics. */
    private static final Set<Integer> INFORMATIVE = Set.of(
            12, 13, 17, 18, 19, 25, 51, 58, 59, 71, 72, 73, 74, 75, 76, 77, 78, 79, 531, 538, 560, 561, 562, 590, 591,
            592, 593, 594, 595, 913, 914);

    @Override
    public boolean recognises(String head) {
        return Block.beginsLine(head);
    }

    @Override
    public List<Option> options() {
        return Stream.of(
                        List.of(
                                TotalStation.STATION,
                                TotalStation.CODES,
                                DigitalLevel.BENCHMARKS,
                                Assembly.ROLE,
                                Assembly.EARTH,
                                FOOT),
                        InstrumentChoice.OPTIONS,
                        List.of(Transfer.ENCODING))
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public Network read(InputStream in, Transfer transfer) throws IOException {
        TextInput lines = transfer.lines(in);
        Assembly assembly = new Assembly(transfer);
        DoubleSupplier foot = () -> {
            if (transfer.options().text(FOOT).equals("auto")) {
                assembly.report(MESSAGES.warning("foot-assumed"), lines.origin());
            }
            LengthUnit unit = transfer.options().text(FOOT).equals("us") ? LengthUnit.US_SURVEY_FOOT : LengthUnit.FOOT;
            assembly.network.getSettings().setLengthUnit(unit);
            return unit.metres();
        };
        TotalStation station = new TotalStation(assembly, transfer.options());
        DigitalLevel level = new DigitalLevel(assembly, transfer.options());
        List<Origin> unread = new ArrayList<>();
        for (String line = lines.next(); line != null; line = lines.next()) {
            if (!line.replace('\u00A0', ' ').isBlank()) {
                Block block = new Block(line, lines.origin(), foot);
                if (!level.take(block)
                        && !station.take(block)
                        && !list(block, assembly)
                        && !INFORMATIVE.containsAll(block.words.keySet())) {
                    unread.add(block.origin);
                }
            }
        }
        station.finish();
        level.finish();
        if (!unread.isEmpty()) {
            assembly.report(
                    MESSAGES.warning(
                            "lines-unread", unread.stream().map(Origin::line).toList()),
                    unread.get(0));
        }
        InstrumentChoice.applyToRaw(assembly, transfer);
        return assembly.finish();
    }

    /** Takes a line that only lists a point's coordinates. */
    static boolean list(Block block, Assembly assembly) throws InputException {
        if (!block.hasAny(11) || !block.hasAny(81, 82, 83)) {
            return false;
        }
        Triple place = new Triple(block.length(82), block.length(81), block.length(83));
        if (Double.isNaN(place.x()) != Double.isNaN(place.y())) {
            throw block.error("The point has only one of east and north.");
        }
        Point point = assembly.point(block.name(11), block.origin);
        assembly.assumeRole(point, assembly.locate(point, place, block.origin));
        return true;
    }
}
