package org.heliotrope.solver.network.mistakes;

import java.util.List;
import org.heliotrope.solver.network.diagnosis.Mistake;

/** The kinds of mistake that the solver looks for. */
public final class Mistakes {
    public static final List<Mistake> ALL = List.of(
            new TargetHeight(),
            new InstrumentHeight(),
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
            new PlainError());

    private Mistakes() {}
}
