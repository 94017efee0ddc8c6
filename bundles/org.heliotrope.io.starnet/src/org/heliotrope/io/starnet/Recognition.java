package org.heliotrope.io.starnet;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.heliotrope.model.finding.Origin;

/** Tells STAR*NET's files by their lines. Comments have no say, and nor has one point that is named like a code. */
final class Recognition {
    private static final Pattern NUMBER = Pattern.compile("[-+]?\\d*+\\.?\\d++");
    private static final Pattern OPTION = Pattern.compile("\\.([A-Z]+|[23]D)");

    private Recognition() {}

    static boolean isProject(String head) {
        return head.contains(ProjectFile.MARK + " ") && head.contains("[Adjustment]");
    }

    /** Most lines must look like data, or the first must be an option that only STAR*NET has. */
    static boolean isData(String head) {
        int lead = 0;
        boolean isFirst = true;
        for (String text : head.replace("\uFEFF", "").lines().toList()) {
            Optional<DataLine> line = DataLine.parse(text, Origin.NONE);
            if (line.isPresent()) {
                if (isFirst && line.get().code().matches("\\.(UNITS|ORDER|[23]D|DELTA)")) {
                    return true;
                }
                isFirst = false;
                lead += fits(line.get()) ? 1 : -1;
            }
        }
        return lead > 0;
    }

    private static boolean fits(DataLine line) {
        List<String> fields = line.fields();
        return switch (line.code()) {
            case "C", "CH" -> fields.size() > 2 && isNumber(fields.get(1)) && isNumber(fields.get(2));
            case "E", "EH" -> fields.size() > 1 && fields.size() < 4 && isNumber(fields.get(1)) && !isPlace(fields);
            case "P", "PH", "T" -> fields.size() > 2 && !isPlace(fields);
            case "A", "B", "BM", "D", "DV", "G1", "L", "M", "SS", "V" -> !fields.isEmpty() && joinsNames(fields.get(0));
            case "DB", "DE", "DM", "DN", "G0", "G2", "G3", "TB", "TE" -> true;
            default -> OPTION.matcher(line.code()).matches();
        };
    }

    /** As in a list of points: two numbers, of which the first has decimals and so is no name. */
    private static boolean isPlace(List<String> fields) {
        return fields.get(0).contains(".") && isNumber(fields.get(0)) && isNumber(fields.get(1));
    }

    /** Neither a number nor a latitude such as 12-34-56.7. */
    private static boolean joinsNames(String field) {
        return field.matches(".+[^\\p{L}\\d.].+") && !field.matches("-?\\d++(,\\d++|-\\d++-\\d++\\.\\d++)");
    }

    private static boolean isNumber(String field) {
        return NUMBER.matcher(field).matches();
    }
}
