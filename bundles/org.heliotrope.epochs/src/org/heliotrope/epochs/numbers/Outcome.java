package org.heliotrope.epochs.numbers;

/**
 * The outcome of an F test.
 *
 * @param value NaN if nothing could be tested
 */
public record Outcome(double value, double critical, int degrees) {
    public static final Outcome NONE = new Outcome(Double.NaN, Double.NaN, 0);

    public boolean isSignificant() {
        return value > critical;
    }
}
