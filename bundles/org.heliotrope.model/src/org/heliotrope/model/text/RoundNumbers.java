package org.heliotrope.model.text;

/** Numbers that read well on a scale bar or an axis. */
public final class RoundNumbers {
    private RoundNumbers() {}

    /** The largest of 1, 2 and 5 times a power of ten that does not exceed a value. */
    public static double atMost(double value) {
        double power = Math.pow(10, Math.floor(Math.log10(value * (1 + 1e-12))));
        if (value >= 5 * power) {
            return 5 * power;
        }
        return value >= 2 * power ? 2 * power : power;
    }
}
