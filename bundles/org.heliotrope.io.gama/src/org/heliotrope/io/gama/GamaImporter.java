package org.heliotrope.io.gama;

import java.io.IOException;
import java.io.InputStream;
import org.heliotrope.io.Importer;
import org.heliotrope.io.Transfer;
import org.heliotrope.io.repeats.RepeatedRecords;
import org.heliotrope.model.Network;
import org.heliotrope.model.file.XmlInput;

/** Imports gama-local XML, old dialects included. */
public final class GamaImporter implements Importer {
    @Override
    public boolean recognises(String head) {
        return head.contains("<gama-local") || head.contains("<gama-xml");
    }

    @Override
    public Network read(InputStream in, Transfer transfer) throws IOException {
        Network network =
                new DocumentReader(new Cursor(new XmlInput(in, transfer.fileName()), transfer.findings())).read();
        new PartialControl(network).complete(transfer.findings());
        new RepeatedRecords(network).report(transfer.findings());
        return network;
    }
}
