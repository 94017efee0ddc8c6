package org.heliotrope.cli;

import java.nio.file.Path;
import org.heliotrope.model.finding.Finding;
import org.heliotrope.model.finding.Origin;
import org.heliotrope.report.text.TextFormat;
import org.heliotrope.solver.Progress;

/** Where a command talks: findings and progress on standard error, the latter on a terminal only. */
final class Console implements Progress {
    static final int SOLVED = 0;
    static final int NOT_SOLVED = 1;
    static final int BAD_INPUT = 2;

    private static final String CLEAR_LINE = "\r\u001B[K";

    private final boolean terminal = Boolean.getBoolean("heliotrope.terminal");

    @Override
    public boolean isCancelled() {
        return false;
    }

    @Override
    public void step(String description) {
        if (terminal) {
            System.err.print(CLEAR_LINE + TextFormat.printable(description));
            System.err.flush();
        }
    }

    void print(String line) {
        step("");
        System.out.println(TextFormat.printable(line));
    }

    /** A finding without a place of its own is given the name of the input. */
    void report(Finding finding, Path input) {
        report(finding, input, false);
    }

    /** @param isFolded whether it stands under the mistake that it follows from */
    void report(Finding finding, Path input, boolean isFolded) {
        step("");
        Finding placed = finding.origin().file().isEmpty()
                ? finding.at(new Origin(String.valueOf(input.getFileName()), 0))
                : finding;
        System.err.println((isFolded ? "    " : "") + TextFormat.printable(placed.toString()));
    }
}
