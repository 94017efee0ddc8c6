package org.heliotrope.epsg;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.heliotrope.epsg.Dataset.Row;

/** Writes a system of the Dataset as well-known text, after ISO 19162. */
record WktWriter(Dataset dataset) {
    /** Round a pole, an axis runs north or south along a meridian. */
    private static final Pattern POLAR_AXIS = Pattern.compile("(North|South) along (\\d+).([EW])");

    String wkt(Row system) {
        String code = system.get("COORD_REF_SYS_CODE");
        String name = quoted(system.get("COORD_REF_SYS_NAME"));
        List<String> area = dataset.area(Dataset.SYSTEMS, code);
        String end = area.get(1).isEmpty()
                ? id(code)
                : node(
                                "USAGE",
                                "SCOPE[\"unknown\"]",
                                node("AREA", quoted(area.get(0))),
                                node("BBOX", String.join(",", area.subList(1, 5))))
                        + "," + id(code);
        Row base = dataset.system(system.get("BASE_CRS_CODE"));
        return switch (system.get("COORD_REF_SYS_KIND")) {
            case "compound" ->
                node(
                        "COMPOUNDCRS",
                        name,
                        wkt(dataset.horizontal(system)),
                        vertical(dataset.system(system.get("CMPD_VERTCRS_CODE"))),
                        end);
            case "projected" ->
                node(
                        "PROJCRS",
                        name,
                        node("BASEGEOGCRS", quoted(base.get("COORD_REF_SYS_NAME")), datumWkt(base)),
                        conversion(system.get("PROJECTION_CONV_CODE")),
                        axesWkt(system),
                        end);
            case "geocentric" -> node("GEODCRS", name, datumWkt(system), axesWkt(system), end);
            default -> node("GEOGCRS", name, datumWkt(system), axesWkt(system), end);
        };
    }

    private String vertical(Row system) {
        return node(
                "VERTCRS",
                quoted(system.get("COORD_REF_SYS_NAME")),
                node("VDATUM", quoted(dataset.datum(system).get("DATUM_NAME"))),
                axesWkt(system));
    }

    private String datumWkt(Row system) {
        Row datum = dataset.datum(system);
        Row member = dataset.one("Datum Ensemble Member", "DATUM_ENSEMBLE_CODE", datum.get("DATUM_CODE"));
        Row shaped = datum.get("ELLIPSOID_CODE").isEmpty()
                ? dataset.one("Datum", "DATUM_CODE", member.get("DATUM_CODE"))
                : datum;
        Row ellipsoid = dataset.one("Ellipsoid", "ELLIPSOID_CODE", shaped.get("ELLIPSOID_CODE"));
        Row meridian = dataset.one("Prime Meridian", "PRIME_MERIDIAN_CODE", shaped.get("PRIME_MERIDIAN_CODE"));
        double major = ellipsoid.number("SEMI_MAJOR_AXIS");
        double inverse = ellipsoid.get("INV_FLATTENING").isEmpty()
                ? major / (major - ellipsoid.number("SEMI_MINOR_AXIS"))
                : ellipsoid.number("INV_FLATTENING");
        String shape = node(
                "ELLIPSOID",
                quoted(ellipsoid.get("ELLIPSOID_NAME")),
                Dataset.plain(major),
                Dataset.plain(Double.isInfinite(inverse) ? 0 : inverse),
                unitWkt(ellipsoid.get("UOM_CODE")));
        return node("DATUM", quoted(datum.get("DATUM_NAME")), shape, id(datum.get("DATUM_CODE"))) + ","
                + node(
                        "PRIMEM",
                        quoted(meridian.get("PRIME_MERIDIAN_NAME")),
                        Dataset.plain(Dataset.decimal(meridian, "GREENWICH_LONGITUDE")),
                        unitWkt(meridian.get("UOM_CODE")));
    }

    private String conversion(String code) {
        Row operation = dataset.one(Dataset.OPERATIONS, "COORD_OP_CODE", code);
        String method = operation.get("COORD_OP_METHOD_CODE");
        List<String> parts = new ArrayList<>(List.of(
                quoted(operation.get("COORD_OP_NAME")),
                node(
                        "METHOD",
                        quoted(dataset.one(Dataset.OPERATIONS + " Method", "COORD_OP_METHOD_CODE", method)
                                .get("COORD_OP_METHOD_NAME")),
                        id(method))));
        for (Row value : dataset.rows(Dataset.OPERATIONS + " Parameter Value", "COORD_OP_CODE", code)) {
            String parameter = value.get("PARAMETER_CODE");
            if (!value.get("PARAMETER_VALUE").isEmpty()) {
                parts.add(node(
                        "PARAMETER",
                        quoted(dataset.one(Dataset.OPERATIONS + " Parameter", "PARAMETER_CODE", parameter)
                                .get("PARAMETER_NAME")),
                        Dataset.plain(Dataset.decimal(value, "PARAMETER_VALUE")),
                        unitWkt(value.get("UOM_CODE")),
                        id(parameter)));
            }
        }
        return node("CONVERSION", String.join(",", parts));
    }

    private String axesWkt(Row system) {
        Row kind = dataset.one("Coordinate System", "COORD_SYS_CODE", system.get("COORD_SYS_CODE"));
        List<String> parts = new ArrayList<>(List.of(node("CS", kind.get("COORD_SYS_TYPE"), kind.get("DIMENSION"))));
        for (Row axis : dataset.axes(system)) {
            String name = dataset.one("Coordinate Axis Name", "COORD_AXIS_NAME_CODE", axis.get("COORD_AXIS_NAME_CODE"))
                    .get("COORD_AXIS_NAME");

            String direction = axis.get("COORD_AXIS_ORIENTATION");
            Matcher polar = POLAR_AXIS.matcher(direction);
            if (polar.matches()) {
                String longitude = (polar.group(3).equals("W") ? "-" : "") + polar.group(2);
                direction = polar.group(1).toLowerCase(Locale.ROOT) + ","
                        + node("MERIDIAN", longitude, unitWkt(Dataset.DEGREE));
            }
            parts.add(node(
                    "AXIS",
                    quoted(name + " (" + axis.get("COORD_AXIS_ABBREVIATION") + ")"),
                    direction,
                    unitWkt(axis.get("UOM_CODE"))));
        }
        return String.join(",", parts);
    }

    private String unitWkt(String code) {
        String type = dataset.unit(code).get("UNIT_OF_MEAS_TYPE").toUpperCase(Locale.ROOT);
        return node(
                type + "UNIT", quoted(dataset.unit(code).get("UNIT_OF_MEAS_NAME")), Dataset.plain(dataset.size(code)));
    }

    private static String node(String keyword, String... parts) {
        return keyword + "[" + String.join(",", parts) + "]";
    }

    private static String id(String code) {
        return node("ID", "\"EPSG\"", code);
    }

    private static String quoted(String text) {
        return '"' + text.replace("\"", "\"\"") + '"';
    }
}
