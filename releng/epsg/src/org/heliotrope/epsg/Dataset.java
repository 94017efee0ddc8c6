package org.heliotrope.epsg;

import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The tables of the EPSG Dataset, each read once. */
final class Dataset {
    static final String SYSTEMS = "Coordinate Reference System";
    static final String OPERATIONS = "Coordinate_Operation";
    static final String DEGREE = "9102";
    private static final String SEXAGESIMAL = "9110";

    private final Connection database;
    private final Map<String, Map<String, List<Row>>> indices = new HashMap<>();

    Dataset(Connection database) {
        this.database = database;
    }

    record Row(Map<String, String> cells) {
        String get(String column) {
            return cells.getOrDefault(column, "");
        }

        double number(String column) {
            return get(column).isEmpty() ? Double.NaN : Double.parseDouble(get(column));
        }

        boolean isDeprecated() {
            return get("DEPRECATED").equals("TRUE");
        }
    }

    /** Those without a size are ways of writing degrees. */
    Row unit(String code) {
        Row unit = one("Unit of Measure", "UOM_CODE", code);
        return unit.get("FACTOR_B").isEmpty() || code.equals("9122")
                ? one("Unit of Measure", "UOM_CODE", DEGREE)
                : unit;
    }

    double size(String code) {
        Row unit = unit(code);
        // The Dataset cuts pi short, which would leave 90 degrees beside the pole.
        double dividend = Math.abs(unit.number("FACTOR_B") - Math.PI) < 1e-12 ? Math.PI : unit.number("FACTOR_B");
        return dividend / unit.number("FACTOR_C");
    }

    /** Sexagesimal degrees are written DDD.MMSSsss. */
    static double decimal(Row row, String column) {
        if (!row.get("UOM_CODE").equals(SEXAGESIMAL)) {
            return row.number(column);
        }
        BigDecimal packed = BigDecimal.valueOf(row.number(column));
        BigDecimal minutes = packed.remainder(BigDecimal.ONE).movePointRight(2);
        return packed.intValue()
                + minutes.intValue() / 60.0
                + minutes.remainder(BigDecimal.ONE).movePointRight(2).doubleValue() / 3600;
    }

    /** Of several areas of use, the one that spans the most latitude. */
    List<String> area(String table, String code) {
        Row extent = about("Usage", table, code).stream()
                .map(usage -> one("Extent", "EXTENT_CODE", usage.get("EXTENT_CODE")))
                .max(Comparator.comparingDouble(
                        box -> box.number("BBOX_NORTH_BOUND_LAT") - box.number("BBOX_SOUTH_BOUND_LAT")))
                .orElse(new Row(Map.of()));
        List<String> cells = new ArrayList<>(List.of(extent.get("EXTENT_NAME")));
        for (String bound : List.of("SOUTH_BOUND_LAT", "WEST_BOUND_LON", "NORTH_BOUND_LAT", "EAST_BOUND_LON")) {
            cells.add(extent.get("BBOX_" + bound).isEmpty() ? "" : plain(extent.number("BBOX_" + bound)));
        }
        return cells;
    }

    List<String> aliases(String table, String code) {
        return about("Alias", table, code).stream()
                .map(alias -> alias.get("ALIAS"))
                .toList();
    }

    List<Row> about(String notes, String table, String code) {
        return rows(notes, "OBJECT_CODE", code).stream()
                .filter(note -> note.get("OBJECT_TABLE_NAME").equals(table))
                .toList();
    }

    Row horizontal(Row system) {
        return system.get("CMPD_HORIZCRS_CODE").isEmpty() ? system : system(system.get("CMPD_HORIZCRS_CODE"));
    }

    Row datum(Row system) {
        return system.get("DATUM_CODE").isEmpty()
                ? datum(system(system.get("BASE_CRS_CODE")))
                : one("Datum", "DATUM_CODE", system.get("DATUM_CODE"));
    }

    Row system(String code) {
        return one(SYSTEMS, "COORD_REF_SYS_CODE", code);
    }

    Row one(String table, String column, String value) {
        return rows(table, column, value).stream().findFirst().orElse(new Row(Map.of()));
    }

    List<Row> rows(String table, String column, String value) {
        Map<String, List<Row>> index = indices.computeIfAbsent(table + column, any -> {
            Map<String, List<Row>> byValue = new HashMap<>();
            table(table)
                    .forEach(row -> byValue.computeIfAbsent(row.get(column), none -> new ArrayList<>())
                            .add(row));
            return byValue;
        });
        return index.getOrDefault(value, List.of());
    }

    List<Row> table(String name) {
        try (Statement statement = database.createStatement();
                ResultSet found = statement.executeQuery("SELECT * FROM EPSG.\"" + name + "\" ORDER BY 1")) {
            List<Row> rows = new ArrayList<>();
            while (found.next()) {
                Map<String, String> cells = new HashMap<>();
                for (int column = 1; column <= found.getMetaData().getColumnCount(); column++) {
                    if (found.getString(column) != null) {
                        cells.put(
                                found.getMetaData().getColumnName(column),
                                found.getString(column)
                                        .replace('\t', ' ')
                                        .replace('\r', ' ')
                                        .replace('\n', ' '));
                    }
                }
                rows.add(new Row(cells));
            }
            return rows;
        } catch (SQLException unreadable) {
            throw new IllegalStateException(name, unreadable);
        }
    }

    List<Row> axes(Row system) {
        return rows("Coordinate Axis", "COORD_SYS_CODE", system.get("COORD_SYS_CODE")).stream()
                .sorted(Comparator.comparing(axis -> axis.get("COORD_AXIS_ORDER")))
                .toList();
    }

    static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
}
