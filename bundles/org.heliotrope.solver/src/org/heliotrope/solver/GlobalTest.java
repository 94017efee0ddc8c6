package org.heliotrope.solver;

/** The sigma0 ratio and the interval in which it should lie. */
public record GlobalTest(double ratio, double lower, double upper) {
    public boolean passed() {
        return ratio >= lower && ratio <= upper;
    }
}
