package org.heliotrope.io.dna;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds, by their names, the station, geoid and measurement files that belong together. */
final class ProjectFiles {
    /** As in NAME.stn, NAMEstn.xml and stn_NAME.xml. */
    private static final Pattern NAME = Pattern.compile("(?i)(.*)(stn|msr)(|[^.]*\\.xml)");

    /** The files that exist, in the order of reading. */
    final List<Path> own = new ArrayList<>();
    /** Those of a shorter name, for measurements without a station file of their own: job.stn serves job-day2.msr. */
    final List<Path> borrowed = new ArrayList<>();

    private final Path file;
    private final Map<String, Path> siblings = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    ProjectFiles(Path file) {
        this.file = file;
        Matcher name = NAME.matcher(String.valueOf(file.getFileName()));
        if (!name.matches()) {
            own.add(file);
            return;
        }
        listSiblings();
        String start = name.group(1);
        String end = name.group(3);
        boolean isStations = name.group(2).equalsIgnoreCase("stn");
        Optional<Path> stations = isStations ? Optional.of(file) : find(start + "stn" + end);
        stations.ifPresent(own::add);
        geoidOf(start).ifPresent(own::add);
        (isStations ? find(start + "msr" + end) : Optional.of(file)).ifPresent(own::add);
        if (stations.isEmpty()) {
            borrow(withoutJoint(start), start.substring(withoutJoint(start).length()), end);
        }
    }

    static boolean hasEnding(Path file, String ending) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(ending);
    }

    private void borrow(String stem, String joint, String end) {
        for (int length = stem.length() - 1; length > 0 && borrowed.isEmpty(); length--) {
            String start = stem.substring(0, length) + joint;
            Optional<Path> stations =
                    "-_. ".indexOf(stem.charAt(length)) < 0 ? Optional.empty() : find(start + "stn" + end);
            if (stations.isPresent()) {
                borrowed.add(stations.get());
                if (own.size() == 1) {
                    geoidOf(start).ifPresent(borrowed::add);
                }
            }
        }
    }

    private Optional<Path> geoidOf(String start) {
        return find(withoutJoint(start) + ".geo");
    }

    private static String withoutJoint(String start) {
        return start.replaceFirst("[._-]$", "");
    }

    /** Files from Windows may differ in case. */
    private Optional<Path> find(String name) {
        if (Files.isRegularFile(file.resolveSibling(name))) {
            return Optional.of(file.resolveSibling(name));
        }
        return Optional.ofNullable(siblings.get(name)).filter(Files::isRegularFile);
    }

    private void listSiblings() {
        try (Stream<Path> all = Files.list(file.toAbsolutePath().resolveSibling(""))) {
            for (Path other : all.sorted().toList()) {
                siblings.putIfAbsent(String.valueOf(other.getFileName()), other);
            }
        } catch (IOException | UncheckedIOException unlisted) {
            siblings.clear();
        }
    }
}
