package org.heliotrope.epsg;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.heliotrope.epsg.Dataset.Row;

/**
 * Writes what the product needs of the EPSG Dataset, as Apache SIS carries it, into a folder. Opening that database takes seconds, and reading
 * one of these tables milliseconds. Values are the Dataset's own; only sexagesimal degrees become decimal.
 *
 * <ul>
 *   <li>systems-N: code, WKT 2; N is the code's hundreds
 *   <li>index: code, kind, deprecated, name, unit, aliases, area
 *   <li>datums: code, a geodetic system on it, the ensemble that it belongs to, names
 *   <li>operations: code, name, method, source datum, target datum, accuracy, superseded, parameters as code=value in SI units, area
 * </ul>
 *
 * An area is five cells: name, south, west, north and east.
 */
public final class Extract {
    private final Dataset dataset;
    private final Map<String, List<String>> output = new TreeMap<>();

    private Extract(Dataset dataset) {
        this.dataset = dataset;
    }

    /** Takes the jar with the database, a folder to unpack it in, and the folder for the tables. */
    public static void main(String[] arguments) throws IOException, SQLException {
        Path unpacked = Files.createDirectories(Path.of(arguments[1]));
        Path folder = Files.createDirectories(Path.of(arguments[2]));
        // Inside its jar, the database would be inflated anew for each seek.
        try (FileSystem jar = FileSystems.newFileSystem(Path.of(arguments[0]))) {
            for (String part : List.of("data", "properties", "script")) {
                Files.copy(
                        jar.getPath("SIS-DATA/Databases/SpatialMetadata." + part),
                        unpacked.resolve("epsg." + part),
                        StandardCopyOption.REPLACE_EXISTING);
            }
            Files.copy(
                    jar.getPath("META-INF/LICENSE"),
                    folder.resolve("TERMS-OF-USE.txt"),
                    StandardCopyOption.REPLACE_EXISTING);
        }
        try (Connection database =
                DriverManager.getConnection("jdbc:hsqldb:file:" + unpacked.resolve("epsg") + ";readonly=true")) {
            Dataset dataset = new Dataset(database);
            Extract extract = new Extract(dataset);
            extract.systems();
            extract.datums();
            extract.operations();
            List<Row> versions = dataset.table("Version History");
            extract.write("version", versions.get(versions.size() - 1).get("VERSION_NUMBER"));
            for (Map.Entry<String, List<String>> table : extract.output.entrySet()) {
                Files.write(folder.resolve(table.getKey() + ".tsv"), table.getValue());
            }
        }
    }

    private void systems() {
        for (Row system : dataset.table(Dataset.SYSTEMS)) {
            Row horizontal = dataset.horizontal(system);
            String kind = horizontal.get("COORD_REF_SYS_KIND");
            if (!kind.matches("projected|geographic.*|geocentric")) {
                continue;
            }
            String code = system.get("COORD_REF_SYS_CODE");
            write("systems-" + Integer.parseInt(code) / 100, code, new WktWriter(dataset).wkt(system));
            write(
                    "index",
                    code,
                    system.equals(horizontal) ? kind : "compound",
                    system.get("DEPRECATED"),
                    system.get("COORD_REF_SYS_NAME"),
                    dataset.unit(dataset.axes(horizontal).get(0).get("UOM_CODE"))
                            .get("UNIT_OF_MEAS_NAME"),
                    String.join("|", dataset.aliases(Dataset.SYSTEMS, code)),
                    String.join("\t", dataset.area(Dataset.SYSTEMS, code)));
        }
    }

    private void datums() {
        Map<String, Set<String>> names = new TreeMap<>();
        Map<String, String> systems = new HashMap<>();
        for (Row system : dataset.table(Dataset.SYSTEMS)) {
            if (system.get("COORD_REF_SYS_KIND").matches("geographic 2D|geocentric")
                    && !system.get("DATUM_CODE").isEmpty()) {
                Row datum = dataset.datum(system);
                Set<String> known = names.computeIfAbsent(datum.get("DATUM_CODE"), any -> new LinkedHashSet<>());
                systems.putIfAbsent(datum.get("DATUM_CODE"), system.get("COORD_REF_SYS_CODE"));
                known.add(system.get("COORD_REF_SYS_NAME"));
                known.add(datum.get("DATUM_NAME"));
                known.addAll(dataset.aliases("Datum", datum.get("DATUM_CODE")));
            }
        }
        names.forEach((code, known) -> write(
                "datums",
                code,
                systems.get(code),
                dataset.one("Datum Ensemble Member", "DATUM_CODE", code).get("DATUM_ENSEMBLE_CODE"),
                String.join("|", known)));
    }

    private void operations() {
        for (Row operation : dataset.table(Dataset.OPERATIONS)) {
            String code = operation.get("COORD_OP_CODE");
            Row source = dataset.system(operation.get("SOURCE_CRS_CODE"));
            Row target = dataset.system(operation.get("TARGET_CRS_CODE"));
            if (!operation.get("COORD_OP_TYPE").equals("transformation")
                    || operation.isDeprecated()
                    || !isGeodetic(source)
                    || !isGeodetic(target)) {
                continue;
            }
            List<String> parameters = new ArrayList<>();
            for (Row value : dataset.rows(Dataset.OPERATIONS + " Parameter Value", "COORD_OP_CODE", code)) {
                String file = value.get("PARAM_VALUE_FILE_REF");
                parameters.add(value.get("PARAMETER_CODE") + "="
                        + (file.isEmpty()
                                ? Dataset.decimal(value, "PARAMETER_VALUE") * dataset.size(value.get("UOM_CODE"))
                                : file));
            }
            write(
                    "operations",
                    code,
                    operation.get("COORD_OP_NAME"),
                    operation.get("COORD_OP_METHOD_CODE"),
                    dataset.datum(source).get("DATUM_CODE"),
                    dataset.datum(target).get("DATUM_CODE"),
                    String.valueOf(operation.number("COORD_OP_ACCURACY")),
                    dataset.about("Supersession", Dataset.OPERATIONS, code).isEmpty() ? "FALSE" : "TRUE",
                    String.join("|", parameters),
                    String.join("\t", dataset.area(Dataset.OPERATIONS, code)));
        }
    }

    private static boolean isGeodetic(Row system) {
        return system.get("COORD_REF_SYS_KIND").matches("geographic.*|geocentric");
    }

    private void write(String table, String... cells) {
        output.computeIfAbsent(table, any -> new ArrayList<>()).add(String.join("\t", cells));
    }
}
