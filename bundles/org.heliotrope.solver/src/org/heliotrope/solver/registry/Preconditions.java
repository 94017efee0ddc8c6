package org.heliotrope.solver.registry;

import java.util.Optional;
import org.heliotrope.model.snapshot.FrameData;
import org.heliotrope.model.snapshot.SettingsData;
import org.heliotrope.model.snapshot.Snapshot;
import org.heliotrope.solver.Options;
import org.heliotrope.solver.Solver;

/** What must hold before any solver is asked. */
final class Preconditions {
    private Preconditions() {}

    /** Says what is wrong with the options, the settings or the frame, if anything. */
    static Optional<String> problemWith(Solver solver, Snapshot network, Options options) {
        return options.problemWith(solver.options())
                .or(() -> problemWith(network.settings()))
                .or(() -> problemWith(network.frame()));
    }

    private static Optional<String> problemWith(SettingsData settings) {
        boolean valid = isProbability(settings.confidence())
                && isProbability(settings.power())
                && settings.misclosureLimit() > 0
                && settings.misclosureAngleSigma() > 0
                && (Double.isNaN(settings.significance()) || isProbability(settings.significance()));
        return valid
                ? Optional.empty()
                : Optional.of(
                        "In the settings, confidence, significance and power must lie between 0 and 1, and a misclosure limit above 0.");
    }

    private static Optional<String> problemWith(FrameData frame) {
        return frame.earthRadius() > 1e5 && frame.plumbLineRadius() > 1e5
                ? Optional.empty()
                : Optional.of("The radius of the earth must be given in metres, such as 6371000.");
    }

    private static boolean isProbability(double value) {
        return value > 0 && value < 1;
    }
}
