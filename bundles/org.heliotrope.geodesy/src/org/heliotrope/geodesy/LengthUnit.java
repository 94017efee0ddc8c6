package org.heliotrope.geodesy;

/** A unit of length. The old French and Prussian units rest on the legal metre of 443.296 Paris lines. */
public enum LengthUnit {
    METRE("m", 1),
    FOOT("ft", 0.3048),
    US_SURVEY_FOOT("US ft", 1200.0 / 3937),
    TOISE("toise", 864 / 443.296),
    PRUSSIAN_FOOT("pr. ft", 139.13 / 443.296),
    PRUSSIAN_MILE("pr. mile", 24_000 * 139.13 / 443.296);

    private final String symbol;
    private final double metres;

    LengthUnit(String symbol, double metres) {
        this.symbol = symbol;
        this.metres = metres;
    }

    public String symbol() {
        return symbol;
    }

    public double metres() {
        return metres;
    }

    /** Writes a length to about a tenth of a millimetre, without the unit. */
    public String format(double length) {
        return Decimals.fixed(length / metres, this == PRUSSIAN_MILE ? 8 : 4);
    }

    /** The unit of residuals and standard deviations: millimetres, but feet for those who work in feet. */
    public String smallSymbol() {
        return isFeet() ? symbol : "mm";
    }

    public double smallMetres() {
        return isFeet() ? metres : 0.001;
    }

    /** Writes a residual or a standard deviation in the small unit, without the unit. */
    public String formatSmall(double length) {
        return Decimals.fixed(length / smallMetres(), isFeet() ? 4 : 2);
    }

    private boolean isFeet() {
        return this == FOOT || this == US_SURVEY_FOOT;
    }
}
