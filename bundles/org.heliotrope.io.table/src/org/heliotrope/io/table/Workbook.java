package org.heliotrope.io.table;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.io.IOUtils;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.heliotrope.geodesy.Angles;
import org.heliotrope.geodesy.Sexagesimal;
import org.heliotrope.io.Transfer;
import org.heliotrope.io.support.Assembly;
import org.heliotrope.model.finding.InputException;
import org.heliotrope.model.finding.Origin;
import org.heliotrope.solver.Option;

/** The visible sheets of an xlsx file, with each cell as the text that it stands for. */
final class Workbook {
    static final Option SHEET =
            Option.text("sheet", "Sheet", "The one sheet of a workbook to read; by default all that hold a table.");
    private static final int LARGEST_FILE = 256 << 20;
    /** Real sheets pack to about a tenth. */
    private static final int MOST_INFLATION = 100;

    private static final MathContext SHOWN = new MathContext(15);

    private Workbook() {}

    static void read(InputStream in, Transfer transfer, Rows rows) throws IOException {
        Origin file = new Origin(transfer.fileName(), 0);
        try {
            checkSize(transfer.file(), file);
            try (ReadableWorkbook book = new ReadableWorkbook(in, new ReadingOptions(true, true))) {
                String wanted = transfer.options().text(SHEET);
                List<Sheet> sheets = book.getSheets()
                        .filter(sheet -> wanted.isEmpty()
                                ? sheet.getVisibility() == SheetVisibility.VISIBLE
                                : sheet.getName().equalsIgnoreCase(wanted))
                        .toList();
                if (sheets.isEmpty()) {
                    throw Assembly.question(
                            file,
                            "There is no such sheet. The workbook has "
                                    + book.getSheets().map(Sheet::getName).collect(Collectors.joining(", ")) + ".");
                }
                for (Sheet sheet : sheets) {
                    if (!read(
                            sheet,
                            transfer.fileName() + (sheets.size() > 1 ? " [" + sheet.getName() + "]" : ""),
                            rows)) {
                        return;
                    }
                }
            }
        } catch (InputException explained) {
            throw explained;
        } catch (IOException | RuntimeException broken) {
            transfer.progress().checkCancelled();
            throw new InputException(
                    "bad-input",
                    file,
                    "This is no whole xlsx workbook; it may have been cut off, or have a password. Save it again as xlsx or CSV.");
        }
    }

    private static boolean read(Sheet sheet, String name, Rows rows) throws IOException {
        rows.nextSheet();
        try (Stream<Row> stream = sheet.openStream()) {
            for (Iterator<Row> next = stream.iterator(); next.hasNext(); ) {
                Row row = next.next();
                if (!rows.take(
                        IntStream.range(0, row.getCellCount())
                                .mapToObj(column -> row.getOptionalCell(column)
                                        .map(Workbook::text)
                                        .orElse(""))
                                .toList(),
                        new Origin(name, row.getRowNum()),
                        false)) {
                    return false;
                }
            }
        }
        return true;
    }

    private static void checkSize(Path path, Origin file) throws IOException {
        long allowed = Files.size(path) > LARGEST_FILE ? -1 : Math.max(16 << 20, MOST_INFLATION * Files.size(path));
        try (ZipFile zip = new ZipFile(path.toFile())) {
            for (Iterator<? extends ZipEntry> entries = zip.entries().asIterator();
                    entries.hasNext() && allowed >= 0; ) {
                // The size that an entry states may be false.
                allowed -= IOUtils.skip(zip.getInputStream(entries.next()), allowed + 1);
            }
        }
        if (allowed < 0) {
            throw new InputException(
                    "too-large",
                    file,
                    "A workbook may have " + (LARGEST_FILE >> 20) + " MB, and unpack to " + MOST_INFLATION
                            + " times its size. Save the table as CSV.");
        }
    }

    /** A number shown as a time is degrees, minutes and seconds; one shown as a date is whatever the spreadsheet made of a name or an angle. */
    private static String text(Cell cell) {
        if (!(cell.getValue() instanceof BigDecimal number)) {
            return cell.getType() == CellType.EMPTY
                    ? ""
                    : Objects.toString(cell.getValue(), Objects.toString(cell.getRawValue(), ""))
                            .replace('\u00A0', ' ')
                            .strip();
        }
        String format = Objects.toString(cell.getDataFormatString(), "")
                .toLowerCase(Locale.ROOT)
                .replaceAll("\"[^\"]*\"|\\\\.|\\[[^h\\]][^\\]]*]|general", "");
        int builtIn = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        if (format.matches(".*[dy].*") || builtIn >= 14 && builtIn <= 17) {
            return "a date (" + cell.getAddress() + ")";
        }
        if (format.contains("h") || Set.of(18, 19, 20, 21, 46).contains(builtIn)) {
            return Sexagesimal.format(24 * number.doubleValue() * Angles.DEGREE, 5);
        }
        String plain = Math.abs(number.scale()) > 100
                ? number.toString()
                : number.round(SHOWN).stripTrailingZeros().toPlainString();
        return format.matches("0+") && plain.matches("\\d+")
                ? "0".repeat(Math.max(0, format.length() - plain.length())) + plain
                : plain;
    }
}
