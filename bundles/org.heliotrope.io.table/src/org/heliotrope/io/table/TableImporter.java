package org.heliotrope.io.table;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.heliotrope.io.Importer;
import org.heliotrope.io.TablePreview;
import org.heliotrope.io.Transfer;
import org.heliotrope.io.support.Assembly;
import org.heliotrope.io.support.InstrumentChoice;
import org.heliotrope.model.Network;
import org.heliotrope.model.finding.InputException;
import org.heliotrope.model.finding.Origin;
import org.heliotrope.model.text.Catalog;
import org.heliotrope.solver.Option;

/** Reads tables of points and of observations, knowing their columns by their heads. */
public final class TableImporter implements Importer {
    static final Catalog MESSAGES = new Catalog(TableImporter.class);
    private static final int ROWS_SHOWN = 40;

    @Override
    public boolean recognises(String head) {
        return head.startsWith("PK\u0003\u0004") && (head.contains("xl/") || head.contains("[Content_Types].xml"))
                || !head.replace('\uFEFF', ' ').stripLeading().startsWith("<")
                        && DelimitedText.hasHeads(head.replace("\uFEFF", ""));
    }

    @Override
    public List<Option> options() {
        return Stream.of(
                        List.of(
                                TableReader.COLUMNS,
                                PointRows.AXES,
                                Assembly.ROLE,
                                Cells.ANGLE_UNIT,
                                Cells.LENGTH_UNIT,
                                Cells.SIGMA_UNIT,
                                Cells.ANGLE_SIGMA_UNIT,
                                Assembly.EARTH),
                        InstrumentChoice.OPTIONS,
                        List.of(Workbook.SHEET, Transfer.ENCODING))
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public Network read(InputStream in, Transfer transfer) throws IOException {
        Assembly assembly = new Assembly(transfer);
        TableReader reader = new TableReader(assembly, transfer.options());
        readRows(in, transfer, reader);
        reader.finish(new Origin(transfer.fileName(), 1));
        InstrumentChoice.applyToRaw(assembly, transfer);
        return assembly.finish();
    }

    @Override
    public Optional<TablePreview> preview(InputStream in, Transfer transfer) throws IOException {
        List<List<String>> rows = new ArrayList<>();
        readRows(
                in,
                transfer,
                (cells, origin, byBlanks) ->
                        cells.stream().allMatch(String::isEmpty) || rows.add(cells) && rows.size() < ROWS_SHOWN);
        List<Head> heads = rows.stream()
                .filter(TableReader::isHeadRow)
                .findFirst()
                .map(row -> TableReader.layout(row).heads)
                .orElseGet(() -> rows.stream()
                        .filter(row -> row.size() > 1 && row.stream().noneMatch(Cells::isNumber))
                        .limit(1)
                        .flatMap(List::stream)
                        .map(Head::of)
                        .toList());
        List<String> choices = Stream.concat(
                        Stream.of(Meaning.values()).map(Meaning::label),
                        Stream.concat(
                                Stream.of("sigma"),
                                Stream.of(Meaning.values())
                                        .filter(meaning -> meaning.isCoordinate() || meaning.type.isPresent())
                                        .map(meaning -> "sigma " + meaning.label())))
                .toList();
        return Optional.of(new TablePreview(
                rows,
                IntStream.range(0, rows.stream().mapToInt(List::size).max().orElse(0))
                        .mapToObj(column ->
                                column < heads.size() && heads.get(column).meaning() != Meaning.IGNORED
                                        ? heads.get(column).label()
                                        : "")
                        .toList(),
                choices));
    }

    private static void readRows(InputStream in, Transfer transfer, Rows rows) throws IOException {
        InputStream bytes = new BufferedInputStream(in);
        bytes.mark(8);
        byte[] start = Arrays.copyOf(bytes.readNBytes(8), 8);
        bytes.reset();
        if (ReadableWorkbook.isOLE2Header(start)) {
            throw new InputException(
                    "bad-input",
                    new Origin(transfer.fileName(), 0),
                    "This is an old or a locked Excel file. Save it as xlsx without a password, or as CSV.");
        }
        if (ReadableWorkbook.isOOXMLZipHeader(start)) {
            Workbook.read(bytes, transfer, rows);
        } else {
            new DelimitedText(bytes, transfer).read(rows);
        }
    }
}
