package org.heliotrope.io.table;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Random;
import org.heliotrope.model.snapshot.PointData;
import org.heliotrope.model.snapshot.Snapshot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnitsAndSeparatorsTest extends TableFixture {
    private static final double US_FOOT = 1200.0 / 3937;

    private record Unit(String name, double size) {}

    private static final List<Unit> LENGTHS = List.of(
            new Unit("m", 1),
            new Unit("mm", 0.001),
            new Unit("cm", 0.01),
            new Unit("km", 1000),
            new Unit("US ft", US_FOOT),
            new Unit("ift", 0.3048));
    private static final List<Unit> ANGLES =
            List.of(new Unit("gon", Math.PI / 200), new Unit("deg", Math.PI / 180), new Unit("rad", 1));

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
name,n (ft),e (ft)~A,1000000,0|``|304800|foot-assumed
name,n (ft),e (ft)~A,1000,0|``|304.8|
name,n (ft),e (ft)~A,3937000,0|foot=US|1200000|
name,n (ft),e (US ft)~A,3937000,0|``|1200000|
name,n (ft),e (ft)~A,3937000,0|system=EPSG:2229|1200000|
name,n,e~A,3937000,0|system=EPSG:2229|1200000|unit-assumed
name,n,e~A,3937000,0|system=EPSG:2229 length-unit=m|3937000|
Units: US survey feet~name,n,e~A,3937000,0|``|1200000|unit-assumed
Job in Ft Worth~name,n,e~A,3937,0|``|3937|
name,n,e,CS name~A,3937000,0,Zone 5 (ftUS)|``|1200000|unit-assumed columns-unread
name,n (NAD83 ftUS),Easting US ft~A,3937000,0|``|1200000|
name,n,e,h [ft]~A,1000,0,5|``|304.8|unit-assumed
name,n,e [m],h [ft]~A,1000,0,5|``|1000|unit-assumed
name,n,e,unit~A,1000,0,ft|``|304.8|
name;n;e~A;5.100;2.310,45~B;5.342,18;1|``|5100|
name;n;e~A;5.100;2.310,45|``|5100|thousands-assumed
name;n;e;note~A;5,100;2,5;1.234,5|``|5.1|
""")
    void aUnitOrMarkThatIsNotStatedComesFromTheRestOfTheFile(String text, String options, double north, String warned)
            throws IOException {
        assertEquals(
                north,
                read(text, options + " role=new").points().get(0).coordinates().x(),
                1e-6);
        assertEquals(Objects.toString(warned, ""), String.join(" ", warnings()));
    }

    @Test
    void aChangeOfUnitOrSeparatorChangesNoValue() throws IOException {
        Random random = new Random(15);
        for (int trial = 0; trial < 300; trial++) {
            Writer writer = new Writer(random);
            List<Double> truth = new ArrayList<>();
            writer.heads("name", "north", "east", "height");
            for (int point = 0; point < 3; point++) {
                writer.row("P" + point, truth, writer.length(6e6), writer.length(9e3), writer.length(900));
            }
            writer.heads("from", "to", "direction", "zenith", "slope distance");
            for (int target = 1; target < 3; target++) {
                double direction = random.nextDouble() * 6;
                writer.row("P0\tP" + target, truth, direction, 1 + random.nextDouble(), writer.length(3000));
            }
            Snapshot network = read(writer.text.toString(), "role=fixed");
            List<Double> values = new ArrayList<>();
            for (PointData point : network.points()) {
                Collections.addAll(
                        values,
                        point.coordinates().x(),
                        point.coordinates().y(),
                        point.coordinates().z());
            }
            network.observations().forEach(observation -> values.add(observation.value()));
            assertEquals(truth.size(), values.size(), writer.text.toString());
            for (int i = 0; i < truth.size(); i++) {
                assertEquals(truth.get(i), values.get(i), 1e-8, writer.text.toString());
            }
        }
    }

    /** Writes metres and radians with a random separator, decimal sign and thousands mark, and a random unit for each column. */
    private static final class Writer {
        final StringBuilder text = new StringBuilder();
        private final Random random;
        private final String separator;
        private final String decimalSign;
        private final String thousandsMark;
        private final List<Unit> units = new ArrayList<>();
        private final List<Boolean> unitInCell = new ArrayList<>();

        Writer(Random random) {
            this.random = random;
            separator = pick(List.of(",", ";", "\t", "|", " "));
            decimalSign = pick(List.of(".", ","));
            thousandsMark = pick(List.of("", "'", "\u202F", decimalSign.equals(".") ? "," : "."));
        }

        /** Often a whole number or one with three decimals, which look alike once they are grouped. */
        double length(double largest) {
            double steps = pick(List.of(1.0, 1000.0, 10_000.0));
            return Math.ceil(random.nextDouble() * largest * steps) / steps;
        }

        void heads(String... heads) {
            units.clear();
            unitInCell.clear();
            List<String> cells = new ArrayList<>(List.of(heads).subList(0, heads.length - 3));
            for (String head : List.of(heads).subList(heads.length - 3, heads.length)) {
                Unit unit = pick(head.matches("direction|zenith") ? ANGLES : LENGTHS);
                boolean inCell = random.nextInt(4) == 0;
                units.add(unit);
                unitInCell.add(inCell);
                cells.add(
                        inCell
                                ? head
                                : head + pick(List.of(" [%s]", "(%s)", "_%s")).formatted(unit.name));
            }
            line(cells);
        }

        void row(String names, List<Double> truth, double... values) {
            List<String> cells = new ArrayList<>(List.of(names.split("\t")));
            for (int i = 0; i < values.length; i++) {
                truth.add(values[i]);
                Unit unit = units.get(i);
                String number = String.format(Locale.ROOT, "%,.12f", values[i] / unit.size)
                        .replaceAll("\\.?0+$", "");
                number = number.replace(',', 'T').replace(".", decimalSign).replace("T", thousandsMark);
                cells.add(unitInCell.get(i) ? number + " " + unit.name : number);
            }
            line(cells);
        }

        private void line(List<String> cells) {
            List<String> written = new ArrayList<>();
            for (String cell : cells) {
                boolean needsQuotes = cell.replace('\u202F', ' ').contains(separator);
                written.add(needsQuotes ? '"' + cell + '"' : cell);
            }
            text.append(String.join(separator, written)).append('\n');
        }

        private <T> T pick(List<T> choices) {
            return choices.get(random.nextInt(choices.size()));
        }
    }
}
