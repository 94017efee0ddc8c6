package org.heliotrope.io.table;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.eclipse.jdt.annotation.Nullable;
import org.heliotrope.io.TextInput;
import org.heliotrope.io.Transfer;
import org.heliotrope.model.file.Limits;
import org.heliotrope.model.finding.InputException;
import org.heliotrope.model.finding.Origin;

/** Cuts a text file into cells, at the delimiter under which its first lines make most sense. */
final class DelimitedText {
    private static final int LINES_SNIFFED = 100;
    private static final String DELIMITERS = "\t;,| ";

    private final TextInput text;
    private final Deque<String> sniffed = new ArrayDeque<>();
    private final char delimiter;
    /** Characters since the last whole row. */
    private int pending;

    DelimitedText(InputStream in, Transfer transfer) throws IOException {
        text = transfer.lines(in);
        for (String line = text.next(); line != null; line = sniffed.size() < LINES_SNIFFED ? text.next() : null) {
            sniffed.add(line);
        }
        delimiter = DELIMITERS
                .chars()
                .mapToObj(each -> (char) each)
                .filter(each -> hasHeads(sniffed.stream(), each))
                .max(Comparator.comparingLong(each -> knownHeads(each) - (each == ' ' ? 1 : 0)))
                .orElseGet(this::commonDelimiter);
    }

    static boolean hasHeads(String head) {
        return DELIMITERS.chars().anyMatch(each -> hasHeads(head.lines().limit(LINES_SNIFFED), (char) each));
    }

    void read(Rows rows) throws IOException {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(delimiter != ' ')
                .setTrailingData(true)
                .build();
        Origin origin = new Origin(text.origin().file(), 1);
        try (CSVParser parser = format.parse(new Lines())) {
            for (CSVRecord record : parser) {
                pending = 0;
                List<String> cells = tidy(record.stream(), delimiter);
                if (!rows.take(cells, origin, delimiter == ' ')) {
                    return;
                }
                origin = new Origin(origin.file(), (int) parser.getCurrentLineNumber() + 1);
            }
        } catch (UncheckedIOException failure) {
            throw failure.getCause() instanceof CSVException || pending > Limits.TEXT_LENGTH
                    ? new InputException(
                            "bad-input", origin, "A quotation mark opens a cell in this line, and none closes it.")
                    : failure.getCause();
        }
    }

    private static boolean hasHeads(Stream<String> lines, char delimiter) {
        return lines.anyMatch(line -> TableReader.isHeadRow(split(line, delimiter)));
    }

    private long knownHeads(char candidate) {
        return sniffed.stream()
                .map(line -> split(line, candidate))
                .filter(TableReader::isHeadRow)
                .limit(1)
                .flatMap(List::stream)
                .filter(cell -> Head.of(cell).meaning() != Meaning.IGNORED)
                .count();
    }

    /** Without heads, the first that most lines have. A comma between digits in lines with blanks is a decimal sign. */
    private char commonDelimiter() {
        List<String> lines = sniffed.stream().filter(line -> !line.isBlank()).toList();
        return (char) DELIMITERS
                .chars()
                .filter(each -> 2
                                * lines.stream()
                                        .filter(line -> line.indexOf(each) >= 0
                                                && (each != ',' || !line.matches("\\s*+[^\\s,]++\\s++[-\\d].*")))
                                        .count()
                        > lines.size())
                .findFirst()
                .orElse(' ');
    }

    private static List<String> split(String line, char delimiter) {
        return line.length() > 10_000
                ? List.of()
                : tidy(
                        Stream.of(line.replace("\"", "")
                                .replace('\u00A0', ' ')
                                .split(delimiter == ' ' ? "\\s" : Pattern.quote(String.valueOf(delimiter)))),
                        delimiter);
    }

    /** Between blanks, a unit in brackets belongs to the head before it. */
    private static List<String> tidy(Stream<String> raw, char delimiter) {
        List<String> cells = new ArrayList<>();
        raw.map(String::strip)
                .filter(cell -> delimiter != ' ' || !cell.isEmpty())
                .forEach(cell -> cells.add(
                        delimiter == ' '
                                        && !cells.isEmpty()
                                        && cell.matches("[\\[(].*[\\])]")
                                        && !Cells.isNumber(cells.get(cells.size() - 1))
                                        && !Cells.isUnit(cells.get(cells.size() - 1))
                                ? cells.remove(cells.size() - 1) + " " + cell
                                : cell));
        return cells;
    }

    /** The checked lines again as characters, since a quoted cell may hold line ends. */
    private final class Lines extends Reader {
        private Reader line = Reader.nullReader();

        @Override
        public int read(char @Nullable [] buffer, int offset, int length) throws IOException {
            int count = line.read(buffer, offset, length);
            String next = count >= 0 ? null : sniffed.isEmpty() ? text.next() : sniffed.remove();
            if (next == null) {
                return count;
            }
            if (pending > Limits.TEXT_LENGTH) {
                throw new IOException();
            }
            pending += next.length();
            line = new StringReader(next.replace('\u00A0', ' ').replace('\t', delimiter == ' ' ? ' ' : '\t') + "\n");
            return line.read(buffer, offset, length);
        }

        @Override
        public void close() {
            // The stream belongs to the caller.
        }
    }
}
