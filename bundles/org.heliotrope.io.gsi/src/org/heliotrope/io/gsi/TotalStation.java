package org.heliotrope.io.gsi;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.heliotrope.geodesy.AngleUnit;
import org.heliotrope.io.support.Assembly;
import org.heliotrope.model.Axis;
import org.heliotrope.model.ModelPackage;
import org.heliotrope.model.Point;
import org.heliotrope.model.access.Networks;
import org.heliotrope.model.access.Points;
import org.heliotrope.model.finding.InputException;
import org.heliotrope.model.snapshot.Triple;
import org.heliotrope.solver.Option;
import org.heliotrope.solver.Options;

/** Finds the stations, of which the format has no single record, and gives each its pointings. */
final class TotalStation {
    static final Option STATION = Option.text(
            "station",
            "Station",
            "The name of the station for sights that precede any station record. Several, between semicolons, follow each other where the instrument's height changes.");
    static final Option CODES = Option.text(
            "station-codes",
            "Station codes",
            "The codes, between commas, that open a station with its name and the instrument's height; by default 2,21.");
    private static final String TARGET_HEIGHT_CODE = "3";
    /** A sight fits a station if its length agrees with the coordinates to so many metres. */
    private static final double FITS = 0.1;

    private final Assembly assembly;
    private final Options options;
    private final List<String> codes;
    private final List<Occupation> occupations = new ArrayList<>();
    private double instrumentHeight;
    private double targetHeight;
    private double prismConstant;
    private final Clock clock = new Clock();

    TotalStation(Assembly assembly, Options options) {
        this.assembly = assembly;
        this.options = options;
        codes = List.of(
                (options.text(CODES).isBlank() ? "2,21" : options.text(CODES).strip()).split("\\s*[,;]\\s*"));
    }

    /** Says whether the line was one of a total station. */
    boolean take(Block block) throws InputException {
        clock.read(block);
        prismConstant = block.prismConstant(prismConstant);
        boolean isSight = block.hasAny(11) && block.hasAny(21, 22, 31, 32);
        if (block.hasAny(41) && !block.hasAny(11)) {
            return takeCode(block);
        }
        boolean isStation = !isSight
                && block.hasAny(11)
                && (block.hasAny(84, 85, 86) || block.hasAny(88) && !block.hasAny(81, 82, 83));
        if (isStation || block.hasAny(16) && (!isSight || !block.name(16).equals(current(block).name))) {
            open(block.name(block.hasAny(16) ? 16 : 11), block, block.length(88, instrumentHeight));
        }
        if (isSight) {
            sight(block);
        }
        instrumentHeight = block.length(88, instrumentHeight);
        targetHeight = block.length(87, targetHeight);
        return isSight || isStation || block.hasAny(16) || block.hasAny(87, 88) && !block.hasAny(81, 82, 83);
    }

    void finish() throws InputException {
        Iterator<String> names = Networks.names(options.text(STATION)).iterator();
        String unrecorded = "";
        for (Occupation occupation : occupations) {
            if (occupation.name.isEmpty() && !occupation.pointings.isEmpty()) {
                if (!names.hasNext() && (unrecorded.isEmpty() || occupation.place.hasPosition())) {
                    throw Assembly.question(
                            occupation.pointings.get(0).origin(),
                            "No station record stands before this sight. Name the station, as in --option station="
                                    + (unrecorded.isEmpty() ? "" : options.text(STATION) + ";") + "S1.");
                }
                if (!names.hasNext()) {
                    assembly.report(GsiImporter.MESSAGES.warning("station-doubtful", unrecorded), occupation.origin);
                }
                unrecorded = names.hasNext() ? names.next() : unrecorded;
            }
            occupation.addTo(assembly, occupation.name.isEmpty() ? unrecorded : occupation.name);
        }
        placeStations();
    }

    private boolean takeCode(Block block) throws InputException {
        if (codes.contains(block.text(41)) && block.hasAny(42)) {
            open(block.name(42), block, block.length(43, 0));
            targetHeight = block.length(44, targetHeight);
        } else if (block.text(41).equals(TARGET_HEIGHT_CODE) && block.text(42).matches("\\d+")) {
            targetHeight = block.length(42, targetHeight);
            assembly.report(GsiImporter.MESSAGES.warning("code-target-height"), block.origin);
        } else {
            assembly.report(GsiImporter.MESSAGES.warning("code-unread", block.text(41)), block.origin);
        }
        return true;
    }

    private Occupation current(Block block) throws InputException {
        if (occupations.isEmpty()) {
            occupations.add(new Occupation("", stationPlace(block), block.origin));
        }
        return occupations.get(occupations.size() - 1);
    }

    private static Triple stationPlace(Block block) throws InputException {
        return new Triple(block.length(85), block.length(84), block.length(86));
    }

    /** The record of a free station follows the sights that determined it. They are those that fit it, and not the station before. */
    private void open(String name, Block block, double height) throws InputException {
        Occupation before = current(block);
        Occupation determining = new Occupation(name, Triple.NONE, block.origin);
        determining.laterHeight = height;
        Occupation opened = new Occupation(name, stationPlace(block), block.origin);
        int first = before.pointings.size();
        while (first > 0
                && !name.equals(before.name)
                && fits(before.pointings.get(first - 1), opened.place)
                && !fits(before.pointings.get(first - 1), before.place)) {
            first--;
        }
        List<Occupation.Pointing> tail = before.pointings.subList(first, before.pointings.size());
        if (tail.stream().map(Occupation.Pointing::target).distinct().count() > 1) {
            determining.pointings.addAll(tail);
            tail.clear();
            occupations.add(determining);
            assembly.report(
                    GsiImporter.MESSAGES.info("free-station", name, determining.pointings.size()), block.origin);
        } else if (block.isComputed(84)
                && !before.name.isEmpty()
                && !name.equals(before.name)
                && before.pointings.stream()
                        .noneMatch(pointing -> pointing.target().equals(name))) {
            assembly.report(GsiImporter.MESSAGES.warning("free-station.doubtful", name, before.name), block.origin);
        }
        occupations.add(opened);
        instrumentHeight = height;
    }

    private boolean fits(Occupation.Pointing pointing, Triple station) {
        Triple target = assembly.find(pointing.target())
                .map(Points::coordinates)
                .filter(Triple::hasPosition)
                .orElse(pointing.place());
        return Math.abs(Math.hypot(target.x() - station.x(), target.y() - station.y()) - pointing.planLength()) < FITS;
    }

    private void sight(Block block) throws InputException {
        if (block.angle(22) < 0) {
            throw block.error(
                    "The vertical angle is negative, so it is no zenith angle. Export the job with the instrument's V setting at zenith.");
        }
        Occupation occupation = current(block);
        Triple station = stationPlace(block);
        boolean hasMoved = Math.hypot(station.x() - occupation.place.x(), station.y() - occupation.place.y()) > FITS;
        boolean isRaised = !occupation.pointings.isEmpty() && block.length(88, instrumentHeight) != instrumentHeight;
        if (hasMoved || isRaised && occupation.name.isEmpty()) {
            occupation = new Occupation("", station, block.origin);
            occupations.add(occupation);
        } else if (isRaised) {
            assembly.report(GsiImporter.MESSAGES.warning("station-doubtful", occupation.name), block.origin);
        }
        if (block.hasAny(21) && !assembly.network.getSettings().eIsSet(ModelPackage.Literals.SETTINGS__ANGLE_UNIT)) {
            assembly.network
                    .getSettings()
                    .setAngleUnit(
                            switch (block.unit(21)) {
                                case '2' -> AngleUnit.GON;
                                case '3' -> AngleUnit.DEGREE;
                                default -> AngleUnit.DMS;
                            });
        }
        if (occupation.pointings.isEmpty()) {
            occupation.time = clock.now();
        }
        occupation.pointings.add(new Occupation.Pointing(
                block.name(11),
                block.angle(21),
                block.angle(22),
                block.length(31),
                block.length(32),
                block.length(33),
                block.length(88, instrumentHeight),
                block.hasAny(88),
                block.length(87, targetHeight),
                prismConstant,
                new Triple(block.length(82), block.length(81), Double.NaN),
                IntStream.rangeClosed(71, 79)
                        .mapToObj(block::text)
                        .filter(text -> !text.isEmpty() && !text.equals("0"))
                        .collect(Collectors.joining(" ")),
                block.origin));
    }

    /** Many crews leave the instrument's station coordinates as they were, so these count only if they agree with the sights. */
    private void placeStations() {
        Map<String, Occupation> placed = new LinkedHashMap<>();
        occupations.stream()
                .filter(each -> each.place.hasPosition() && !each.name.isEmpty())
                .forEach(each -> placed.put(each.name, each));
        boolean disagree = placed.values().stream()
                                .map(each -> List.of(each.place.x(), each.place.y()))
                                .distinct()
                                .count()
                        < placed.size()
                || placed.values().stream()
                        .anyMatch(each -> each.pointings.stream()
                                .anyMatch(pointing -> Optional.ofNullable(placed.get(pointing.target()))
                                        .map(other -> other.place)
                                        .filter(to -> pointing.planLength() > 0
                                                && Math.abs(Math.hypot(to.x() - each.place.x(), to.y() - each.place.y())
                                                                - pointing.planLength())
                                                        > 10 * FITS)
                                        .isPresent()));
        for (Occupation each : placed.values()) {
            Point point = assembly.point(each.name, each.origin);
            if (disagree) {
                assembly.report(GsiImporter.MESSAGES.info("station-coordinates-unused"), each.origin);
            } else if (!point.isSetX()) {
                List<Axis> axes = assembly.locate(point, each.place, each.origin);
                if (!options.text(Assembly.ROLE).equals("auto")) {
                    assembly.assumeRole(point, axes);
                }
            }
        }
    }
}
