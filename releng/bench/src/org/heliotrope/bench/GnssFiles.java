package org.heliotrope.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** GNSS solutions of about so many records, for timing their readers. */
final class GnssFiles {
    private GnssFiles() {}

    /** The lines of each, by its extension. */
    static Map<String, List<String>> of(int records) {
        return new TreeMap<>(Map.of("snx", sinex(records), "pos", rtklib(records), "g3", g3(records)));
    }

    /** The full matrix of n sites has 1.5 n² lines. */
    private static List<String> sinex(int records) {
        int parameters = 3 * (int) Math.sqrt(records / 1.5);
        List<String> lines = new ArrayList<>(List.of("%=SNX 2.02", "+SOLUTION/ESTIMATE"));
        for (int i = 0; i < parameters; i++) {
            lines.add(" %d STA%c %04d A 1 24:060:43200 m 2 %d 0.002"
                    .formatted(i + 1, "XYZ".charAt(i % 3), i / 3, 3_670_000 + i));
        }
        lines.addAll(List.of("-SOLUTION/ESTIMATE", "+SOLUTION/MATRIX_ESTIMATE L COVA"));
        for (int row = 1; row <= parameters; row++) {
            for (int first = 1; first <= row; first += 3) {
                StringBuilder line = new StringBuilder(" " + row + " " + first);
                for (int column = first; column <= Math.min(row, first + 2); column++) {
                    line.append(column == row ? " 0.40000000000000E-05" : " 0.12345678901234E-05");
                }
                lines.add(line.toString());
            }
        }
        lines.addAll(List.of("-SOLUTION/MATRIX_ESTIMATE L COVA", "%ENDSNX"));
        return lines;
    }

    private static List<String> rtklib(int records) {
        List<String> lines = new ArrayList<>(List.of(
                "% inp file : rover.obs",
                "% inp file : base.obs",
                "% ref pos : 45 10 100",
                "% GPST latitude(deg) longitude(deg) height(m) Q ns sdn sde sdu sdne sdeu sdun age ratio"));
        for (int row = 0; row < records; row++) {
            lines.add(
                    "2303 " + row
                            + ".000 45.010000000 10.010000000 110.0000 1 9 0.0020 0.0020 0.0040 0.0001 0.0001 0.0001 0.00 99.9");
        }
        return lines;
    }

    /** A record is one observed number, so a vector counts as three. */
    private static List<String> g3(int records) {
        List<String> lines = new ArrayList<>(List.of("<gnu-gama-data><g3-model><free><n/><e/><u/></free>"));
        for (int i = 0; i < records / 3; i++) {
            lines.add("<point><id>" + i + "</id></point><obs><vector><from>" + i / 2 + "</from><to>" + i + "</to>"
                    + "<dx>100.001</dx><dy>200.002</dy><dz>300.003</dz></vector>"
                    + "<cov-mat><dim>3</dim><band>0</band><flt>4</flt><flt>4</flt><flt>9</flt></cov-mat></obs>");
        }
        lines.add("</g3-model></gnu-gama-data>");
        return lines;
    }
}
