package org.heliotrope.solver.network.mistakes;

import java.util.ArrayList;
import java.util.List;
import org.heliotrope.solver.MistakeFinder;
import org.heliotrope.solver.network.diagnosis.Mistake;
import org.heliotrope.solver.registry.Extension;

/** The kinds of mistake that the solver looks for. */
public final class Mistakes {
    private static final List<Mistake> OWN = List.of(
            new TargetHeight(),
            new InstrumentHeight(),
            new HeightsThroughout(),
            new PrismConstant(),
            new MisnamedTarget(),
            new SwappedNames(),
            new WrongStation(),
            new TwoMarks(),
            new RestartedNumbers(),
            new ControlDigit(),
            new DisturbedControl(),
            new SwappedAxes(),
            new KnockedInRounds(),
            new KnockedBetweenTargets(),
            new ScaleOfLengths(),
            new UnitOfLengths(),
            new UnitOfAngles(),
            new SenseOfAngles(),
            new MisreadStaff(),
            new ReversedSection(),
            new WrongBenchmark(),
            new AntennaHeight(),
            new ReversedVector(),
            new MissingGeoid(),
            new TurnedVectors(),
            new PlainError());

    private Mistakes() {}

    /** Its own, and those of plug-ins. */
    public static List<Mistake> all() {
        List<Mistake> all = new ArrayList<>(OWN);
        Extension.all("org.heliotrope.solver.mistakes", MistakeFinder.class)
                .forEach(extension -> all.add(new DeclaredMistake(extension)));
        return all;
    }
}
