package org.heliotrope.editor.forms;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.heliotrope.editor.document.NetDocument;
import org.heliotrope.model.Entry;
import org.heliotrope.model.Observation;
import org.heliotrope.model.Point;
import org.heliotrope.model.Role;
import org.heliotrope.model.access.Networks;
import org.heliotrope.model.access.ObservationEdits;
import org.heliotrope.model.edit.Edit;
import org.heliotrope.model.snapshot.ObservationType;

/** Rows as a spreadsheet copies and pastes them: cells between tabs. */
public final class Spreadsheet {
    private final NetDocument document;
    private final PointProperties points;
    private final ObservationProperties observations;

    public Spreadsheet(NetDocument document) {
        this.document = document;
        points = new PointProperties(document);
        observations = new ObservationProperties(document);
    }

    /** The selected points, or else the selected observations, under a row of heads. */
    public String copy() {
        List<Point> chosen = document.selected(Point.class);
        if (!document.selected(Entry.class).isEmpty()) {
            List<Entry> records = document.selected(Entry.class);
            return rows(
                    new EntryProperties(document)
                            .columns().stream()
                                    .filter(column -> records.stream().anyMatch(column::appliesTo))
                                    .toList(),
                    records);
        }
        return chosen.isEmpty()
                ? rows(observations.columns(), document.selected(Observation.class))
                : rows(points.columns(), chosen);
    }

    /**
     * Adds the rows and returns what they made. Columns are known by their heads; without heads they are name, x, y, z
     * or type, from, to, value, σ. A row with the name of an existing point changes that point.
     */
    public List<EObject> paste(Edit edit, String text) {
        List<List<String>> rows = text.replace("\uFEFF", "")
                .replace('\u00A0', ' ')
                .lines()
                .filter(line -> !line.isBlank())
                .map(line -> Stream.of(
                                line.contains("\t")
                                        ? line.split("\t")
                                        : line.contains(";")
                                                ? line.split(";")
                                                : line.strip().split(" +"))
                        .map(Spreadsheet::unquoted)
                        .toList())
                .toList();
        if (rows.isEmpty()) {
            throw new IllegalArgumentException("The clipboard holds no rows");
        }
        List<String> first = rows.get(0);
        EntryProperties entries = new EntryProperties(document);
        if (hasHead(first, entries.kind)) {
            return paste(rows, entries.columns(), List.of(entries.kind), cells -> {
                Entry entry = EntryProperties.add(
                        edit,
                        Attributes.pick(
                                cells.getOrDefault(entries.kind, ""), EntryProperties.KINDS, EntryProperties::name));
                enter(edit, entry, cells);
                return entry;
            });
        }
        if (hasHead(first, observations.type)
                || first.size() > 2 && typeNamed(first.get(0)).isPresent()) {
            List<Property<Observation>> plain = List.of(
                    observations.type, observations.from, observations.to, observations.value, observations.sigma);
            return paste(rows, observations.columns(), plain, cells -> observation(edit, cells));
        }
        Map<String, Point> byName = new HashMap<>();
        edit.network().getPoints().forEach(point -> byName.putIfAbsent(point.getName(), point));
        return paste(rows, points.columns(), points.essentials(), cells -> point(edit, cells, byName));
    }

    private static <T> List<EObject> paste(
            List<List<String>> rows,
            List<Property<T>> known,
            List<Property<T>> plain,
            Function<Map<Property<T>, String>, EObject> maker) {
        boolean hasHeads = hasHead(rows.get(0), plain.get(0));
        List<Property<T>> columns = !hasHeads
                ? plain
                : rows.get(0).stream()
                        .map(head -> Attributes.pick(bare(head), known, Property::label))
                        .toList();
        List<EObject> made = new ArrayList<>();
        for (int r = hasHeads ? 1 : 0; r < rows.size(); r++) {
            List<String> row = rows.get(r);
            try {
                if (row.size() > columns.size()) {
                    throw new IllegalArgumentException("It has more cells than the columns "
                            + columns.stream().map(Property::label).collect(Collectors.joining(", "))
                            + ". Add a row of heads");
                }
                Map<Property<T>, String> cells = new LinkedHashMap<>();
                IntStream.range(0, row.size())
                        .filter(c -> !row.get(c).isEmpty())
                        .forEach(c -> cells.put(columns.get(c), row.get(c)));
                made.add(maker.apply(cells));
            } catch (IllegalArgumentException refused) {
                throw new IllegalArgumentException(
                        "Nothing was pasted. Row " + (r + 1) + ": " + refused.getMessage(), refused);
            }
        }
        return made;
    }

    private EObject point(Edit edit, Map<Property<Point>, String> cells, Map<String, Point> byName) {
        String name = Objects.toString(cells.remove(points.name), "");
        if (name.isEmpty()) {
            throw new IllegalArgumentException("A point needs a name");
        }
        Point point = byName.computeIfAbsent(name, any -> {
            Point added = Networks.point(name);
            boolean hasHeight = cells.containsKey(points.coordinates.get(2));
            added.setRoleX(hasHeight && !cells.containsKey(points.coordinates.get(0)) ? Role.UNUSED : Role.UNKNOWN);
            added.setRoleY(added.getRoleX());
            added.setRoleZ(hasHeight ? Role.UNKNOWN : Role.UNUSED);
            edit.add(edit.network().getPoints(), added);
            return added;
        });
        enter(edit, point, cells);
        return point;
    }

    private EObject observation(Edit edit, Map<Property<Observation>, String> cells) {
        String typeName = cells.getOrDefault(observations.type, "");
        ObservationType type = typeNamed(typeName)
                .orElseGet(() -> Attributes.pick(
                        typeName,
                        List.of(ObservationType.values()),
                        any -> any.label().english()));
        Observation observation = Networks.observation(type, "", "");
        for (Property<Observation> end : List.of(observations.from, observations.to, observations.backsight)) {
            if (end.appliesTo(observation) && !cells.containsKey(end)) {
                throw new IllegalArgumentException("It needs a point in the column " + end.label());
            }
        }
        enter(edit, observation, cells);
        ObservationEdits.add(edit, observation);
        return observation;
    }

    private static <T> void enter(Edit edit, T item, Map<Property<T>, String> cells) {
        cells.forEach((property, text) -> property.of(item).setter().ifPresent(setter -> {
            try {
                if (!text.equals(property.text(item))) {
                    setter.accept(edit, text);
                }
            } catch (IllegalArgumentException refused) {
                throw new IllegalArgumentException(
                        "In the column " + property.label() + ", " + refused.getMessage(), refused);
            }
        }));
    }

    private static Optional<ObservationType> typeNamed(String name) {
        return Stream.of(ObservationType.values())
                .filter(type -> name.equalsIgnoreCase(type.label().english())
                        || !type.isCoordinate() && name.equalsIgnoreCase(type.id()))
                .findFirst();
    }

    private static boolean hasHead(List<String> row, Property<?> column) {
        return row.stream().anyMatch(cell -> bare(cell).equalsIgnoreCase(column.label()));
    }

    private static String bare(String head) {
        return head.replaceFirst("(?i)^(point|id)$", "Name").replaceFirst("(?i)^sigma$", "σ");
    }

    private static String unquoted(String cell) {
        return cell.strip().replaceFirst("^\"(.*)\"$", "$1").replaceFirst("^'(?=[-=+@])", "");
    }

    private static <T> String rows(List<Property<T>> columns, List<T> items) {
        return Stream.concat(
                        Stream.of(columns.stream().map(Property::label)),
                        items.stream().map(item -> columns.stream().map(column -> cell(column, item))))
                .map(cells -> cells.collect(Collectors.joining("\t", "", "\n")))
                .collect(Collectors.joining());
    }

    /** Text that a spreadsheet would run as a formula gets the apostrophe that keeps it text. */
    private static <T> String cell(Property<T> column, T item) {
        String text = column.text(item).replaceAll("[\\t\\r\\n]", " ");
        return column.number().isEmpty() && text.matches("[-=+@].*") ? "'" + text : text;
    }
}
