package org.heliotrope.geodesy.spelling;

/** What the numbers of a file, or of one column, show about its points and commas. */
public final class DecimalSigns {
    /** What the mark in a number such as 5.100 is. */
    public enum Mark {
        DECIMAL,
        THOUSANDS,
        UNCLEAR
    }

    private final Uses point = new Uses();
    private final Uses comma = new Uses();

    public void see(Numeral number) {
        if (number.decimalSign() != Numeral.NONE) {
            Uses uses = uses(number.decimalSign());
            uses.isSeen = true;
            uses.isDecimal |= !number.isDoubtful();
        }
        if (number.thousandsMark() == '.' || number.thousandsMark() == ',') {
            uses(number.thousandsMark()).groups = true;
        }
    }

    /**
     * Settles a doubtful number of this column: by the column if its other numbers tell, and else by the file. A
     * mark counts as thousands only where some number, such as 5.342,18, proves that the writer groups with it.
     *
     * @param file has seen this column's numbers too
     */
    public Mark settle(Numeral doubtful, DecimalSigns file) {
        char sign = doubtful.decimalSign();
        char other = sign == '.' ? ',' : '.';
        Uses here = uses(sign);
        if (here.groups) {
            return here.isDecimal ? Mark.UNCLEAR : Mark.THOUSANDS;
        }
        if (here.isDecimal && !uses(other).isSeen) {
            return Mark.DECIMAL;
        }
        Uses anywhere = file.uses(sign);
        if (anywhere.groups) {
            return anywhere.isDecimal ? Mark.UNCLEAR : Mark.THOUSANDS;
        }
        Uses rival = file.uses(other);
        boolean isContested = rival.isDecimal || rival.isSeen && !rival.groups && !anywhere.isDecimal;
        return isContested ? Mark.UNCLEAR : Mark.DECIMAL;
    }

    /** Whether a number here can only be read with this sign as a thousands mark. */
    public boolean groupsWith(char sign) {
        return uses(sign).groups;
    }

    private Uses uses(char sign) {
        return sign == '.' ? point : comma;
    }

    private static final class Uses {
        /** As the only mark of a number, or as its last. */
        boolean isSeen;

        boolean isDecimal;
        boolean groups;
    }
}
