package org.heliotrope.io.formats;

import java.io.IOException;
import java.io.InputStream;
import org.heliotrope.io.Importer;
import org.heliotrope.io.Transfer;
import org.heliotrope.model.Network;
import org.heliotrope.model.file.HnetReader;

/** Reads Heliotrope's own files. */
public final class HnetImporter implements Importer {
    @Override
    public boolean recognises(String head) {
        return HnetReader.recognises(head);
    }

    @Override
    public Network read(InputStream in, Transfer transfer) throws IOException {
        return HnetReader.read(in, transfer.fileName());
    }
}
