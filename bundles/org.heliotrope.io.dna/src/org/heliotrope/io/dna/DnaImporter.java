package org.heliotrope.io.dna;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.heliotrope.io.Importer;
import org.heliotrope.io.Transfer;
import org.heliotrope.model.Network;
import org.heliotrope.model.file.XmlDecoder;
import org.heliotrope.model.file.XmlInput;
import org.heliotrope.solver.Option;

/** Reads a DynAdjust project: its stations, then its geoid values, then its measurements, whichever of the files was named. */
public final class DnaImporter implements Importer {
    private static final Pattern NAME = Pattern.compile("(?i)(.*?)(\\.stn|\\.msr|stn\\.xml|msr\\.xml)");

    @Override
    public boolean recognises(String head) {
        return head.contains("!#=DNA ") || head.contains("<DnaXmlFormat");
    }

    @Override
    public List<Option> options() {
        return List.of(Transfer.ENCODING);
    }

    @Override
    public List<Path> companions(Path file) {
        return project(file).stream().filter(other -> !other.equals(file)).toList();
    }

    @Override
    public Network read(InputStream in, Transfer transfer) throws IOException {
        NetworkAssembly assembly = new NetworkAssembly(transfer);
        for (Path file : project(transfer.file())) {
            try (InputStream bytes =
                    new BufferedInputStream(file.equals(transfer.file()) ? in : Files.newInputStream(file))) {
                Transfer part = transfer.of(file);
                String name = part.fileName().toLowerCase(Locale.ROOT);
                assembly.begin(part.fileName());
                bytes.mark(1024);
                boolean isXml = XmlDecoder.headAsText(bytes.readNBytes(1024))
                        .replace('\uFEFF', ' ')
                        .strip()
                        .startsWith("<");
                bytes.reset();
                if (isXml) {
                    new DynaMl(new XmlInput(bytes, part.fileName()), assembly).read();
                } else if (name.endsWith(".geo")) {
                    new DnaText(part.lines(bytes), assembly).readGeoid();
                } else {
                    new DnaText(part.lines(bytes), assembly).read(name.endsWith(".stn"));
                }
            }
        }
        return assembly.finish();
    }

    /** The files that exist, in the order of reading. */
    private static List<Path> project(Path file) {
        Matcher name = NAME.matcher(String.valueOf(file.getFileName()));
        if (!name.matches()) {
            return List.of(file);
        }
        boolean isXml = name.group(2).length() > 4;
        return Stream.of(isXml ? "stn.xml" : ".stn", ".geo", isXml ? "msr.xml" : ".msr")
                .flatMap(ending -> ending.equalsIgnoreCase(name.group(2))
                        ? Stream.of(file)
                        : Stream.of(ending, ending.toUpperCase(Locale.ROOT))
                                .map(each -> file.resolveSibling(
                                        name.group(1).replaceFirst(ending.equals(".geo") ? "[._-]$" : "^$", "") + each))
                                .filter(Files::isRegularFile)
                                .limit(1))
                .toList();
    }
}
