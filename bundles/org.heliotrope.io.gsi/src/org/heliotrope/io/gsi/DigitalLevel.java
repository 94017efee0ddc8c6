package org.heliotrope.io.gsi;

import java.util.stream.DoubleStream;
import org.heliotrope.io.field.FieldJob;
import org.heliotrope.io.field.Garbled;
import org.heliotrope.io.field.LevelLines;
import org.heliotrope.model.snapshot.Triple;

/** Sorts the staff readings of a level into set-ups. */
final class DigitalLevel {
    private static final String SELF_CHECK = "10";

    /** A height that a record gives, and what its last digit counts. */
    private record Height(String point, double value, double resolution) {
        static final Height NONE = new Height("", Double.NaN, 0);

        static Height of(Block block) throws Garbled {
            return new Height(block.name(11), block.length(83), block.resolution(83));
        }
    }

    private final FieldJob job;
    private final LevelLines lines;
    private LevelSetup setup = new LevelSetup();
    private LevelSetup lastSetup = setup;
    private Height lastHeight = Height.NONE;

    /** Whether the last height may still turn out to list a point, and start no line. */
    private boolean isUnused;

    private String method = "";

    DigitalLevel(FieldJob job) {
        this.job = job;
        lines = job.levels();
    }

    /** Says whether the record was one of a level. */
    boolean take(Block block) throws Garbled {
        int reading = readingIn(block);
        boolean givesHeight = block.has(11) && block.has(83) && !block.hasAny(81, 82, 21, 22, 31, 330);
        if (block.has(41) && block.text(41).startsWith("?")) {
            endLine();
            method = block.text(41).replaceAll("\\D", "");
        } else if (method.equals(SELF_CHECK) && (reading > 0 || givesHeight)) {
            job.report(Code.LEVEL_CHECK.info());
            block.passOver(0, 999);
        } else if (reading > 0) {
            read(reading, block);
        } else if (block.hasAny(333, 334)) {
            addIntermediate(block);
        } else if (givesHeight && (!setup.isEmpty() || block.hasAny(573, 574))) {
            close(Height.of(block), block.length(571));
        } else if (givesHeight) {
            endLine();
            lastHeight = Height.of(block);
            isUnused = true;
        } else {
            return false;
        }
        return true;
    }

    void endLine() throws Garbled {
        Height start = lastHeight;
        close(Height.NONE, Double.NaN);
        if (isUnused && method.isEmpty()) {
            job.marks().listOnce(start.point, new Triple(Double.NaN, Double.NaN, start.value), "");
        }
        lines.endLine();
        lastHeight = Height.NONE;
        isUnused = false;
    }

    private static int readingIn(Block block) {
        for (int index : LevelSetup.READINGS) {
            if (block.has(index)) {
                return index;
            }
        }
        return 0;
    }

    private void read(int index, Block block) throws Garbled {
        if (setup.has(index) && setup.isWhole() && (setup.isDouble() || !method.matches("[24]"))) {
            close(Height.NONE, Double.NaN);
        } else if (setup.has(index)) {
            job.report(Code.READING_REPEATED.warning(block.origin.line()));
        }
        setup.add(index, block);
        block.passOver(83, 83);
    }

    private void addIntermediate(Block block) throws Garbled {
        LevelSetup from = setup.hasBack() ? setup : lastSetup;
        if (!from.hasBack()) {
            throw Block.garbled("no-backsight");
        }
        start(from.back().point());
        lines.intermediate(from.back(), LevelSetup.read(block, block.has(333) ? 333 : 334));
        block.passOver(83, 83);
    }

    private void close(Height summary, double stationDifference) throws Garbled {
        LevelSetup closed = setup;
        setup = new LevelSetup();
        if (closed.isWhole()) {
            Height before = lastHeight;
            start(closed.back().point());
            lastHeight = summary;
            lastSetup = closed;
            lines.step(closed.back(), closed.fore());
            double rise = closed.back().value() - closed.fore().value();
            double misfit = DoubleStream.of(
                            summary.value - before.value - rise, stationDifference - closed.stationDifference())
                    .map(Math::abs)
                    .filter(Double::isFinite)
                    .max()
                    .orElse(0);
            lines.check(
                    misfit, Math.max(closed.resolution, Math.max(summary.resolution, before.resolution)), job.origin());
        } else if (!closed.isEmpty()) {
            lines.incomplete(closed.origin());
        }
    }

    private void start(String point) {
        if (isUnused && lastHeight.point.equals(point)) {
            lines.start(point, lastHeight.value);
        }
        isUnused = false;
    }
}
