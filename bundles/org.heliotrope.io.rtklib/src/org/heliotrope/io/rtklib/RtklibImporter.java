package org.heliotrope.io.rtklib;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.heliotrope.io.Importer;
import org.heliotrope.io.TextInput;
import org.heliotrope.io.Transfer;
import org.heliotrope.io.repeats.RepeatedRecords;
import org.heliotrope.io.support.GeocentricNet;
import org.heliotrope.model.Network;
import org.heliotrope.model.finding.Origin;
import org.heliotrope.solver.Option;

/** Reads a .pos file of a static run as one vector, and several such files that were joined as one each. */
public final class RtklibImporter implements Importer {
    @Override
    public boolean recognises(String head) {
        return head.lines()
                .anyMatch(line ->
                        line.strip().startsWith("%") && Form.namedIn(line).isPresent());
    }

    @Override
    public List<Option> options() {
        return Stream.concat(Baseline.OPTIONS.stream(), Stream.of(Transfer.ENCODING))
                .toList();
    }

    @Override
    public Network read(InputStream in, Transfer transfer) throws IOException {
        GeocentricNet net = new GeocentricNet(transfer);
        for (Session session : sessions(transfer.lines(in), transfer)) {
            new Baseline(session, transfer).addTo(net);
        }
        new RepeatedRecords(net.assembly.network).switchOffDoubling(transfer.findings());
        return net.assembly.network;
    }

    private static List<Session> sessions(TextInput text, Transfer transfer) throws IOException {
        List<Session> sessions = new ArrayList<>();
        List<Integer> garbled = new ArrayList<>();
        Header header = new Header();
        boolean isInRows = false;
        for (String next = text.next(); next != null; next = text.next()) {
            String line = next.strip();
            if (line.startsWith("%")) {
                if (isInRows && line.matches("%\\s*(program|inp file)\\s*:.*")) {
                    header = new Header();
                    isInRows = false;
                }
                header.read(line.substring(1));
            } else if (!line.isEmpty() && (isInRows || header.form.isPresent() || Character.isDigit(line.charAt(0)))) {
                if (!isInRows) {
                    sessions.add(new Session(header, text.origin()));
                    isInRows = true;
                }
                if (!sessions.get(sessions.size() - 1).add(line, text.origin())) {
                    garbled.add(text.line());
                }
            }
        }
        if (!isInRows) {
            throw Code.BAD_INPUT.worded("no-rows").refusal(text.origin());
        }
        if (!garbled.isEmpty()) {
            transfer.findings()
                    .accept(Code.LINES_GARBLED.warning(garbled).at(new Origin(transfer.fileName(), garbled.get(0))));
        }
        return sessions;
    }
}
