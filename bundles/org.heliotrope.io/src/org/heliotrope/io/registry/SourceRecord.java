package org.heliotrope.io.registry;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.heliotrope.io.Importer;
import org.heliotrope.io.Transfer;
import org.heliotrope.model.ModelFactory;
import org.heliotrope.model.Network;
import org.heliotrope.model.Source;
import org.heliotrope.model.SourceOption;
import org.heliotrope.model.file.Checksums;
import org.heliotrope.model.file.Limits;
import org.heliotrope.model.finding.Finding;
import org.heliotrope.model.history.Sources;
import org.heliotrope.solver.Option;

/** Gathers what the network keeps of a file that is read: its bytes, its checksum, its options and its findings. */
final class SourceRecord {
    private final List<Finding> findings = new ArrayList<>();

    /** The same transfer, whose findings are noted here too. */
    Transfer noting(Transfer transfer) {
        return new Transfer(
                transfer.file(),
                transfer.options(),
                transfer.progress(),
                transfer.findings().andThen(findings::add));
    }

    /** Adds the file and its companions to the sources of the network that was read from them. */
    void addTo(Network network, Transfer transfer, String format, String checksum, Importer importer)
            throws IOException {
        Source main = source(transfer.fileName(), format, checksum, transfer.file());
        for (Option option : Stream.concat(importer.options().stream(), Inputs.OPTIONS.stream())
                .toList()) {
            if (option != Reimport.AGAIN && !transfer.options().text(option).equals(option.defaultValue())) {
                SourceOption given = ModelFactory.eINSTANCE.createSourceOption();
                given.setKey(option.key());
                given.setLabel(option.label());
                given.setValue(transfer.options().text(option));
                main.getOptions().add(given);
            }
        }
        network.getSources().add(main);
        for (Path companion : importer.companions(transfer.file())) {
            MessageDigest digest = Checksums.newDigest();
            Files.copy(companion, new DigestOutputStream(OutputStream.nullOutputStream(), digest));

            Source part = source(
                    transfer.of(companion).fileName(), format, HexFormat.of().formatHex(digest.digest()), companion);
            part.setPartOf(main.getName());
            network.getSources().add(part);
        }
        for (Finding finding : findings) {
            Sources.addNotices(Sources.find(network, finding.origin().file()).orElse(main), List.of(finding));
        }
    }

    private static Source source(String name, String format, String checksum, Path file) throws IOException {
        Source source = ModelFactory.eINSTANCE.createSource();
        source.setName(name);
        source.setFormat(format);
        source.setChecksum(checksum);
        source.setContent(content(file, checksum));
        return source;
    }

    /** Read only now, so that a file which is refused costs no memory. A pipe, or a file that has changed meanwhile, is not kept. */
    private static byte @Nullable [] content(Path file, String checksum) throws IOException {
        if (!Files.isRegularFile(file) || Files.size(file) > Limits.KEPT_SOURCE_BYTES) {
            return null;
        }
        byte[] bytes = Files.readAllBytes(file);
        return HexFormat.of().formatHex(Checksums.newDigest().digest(bytes)).equals(checksum) ? bytes : null;
    }
}
