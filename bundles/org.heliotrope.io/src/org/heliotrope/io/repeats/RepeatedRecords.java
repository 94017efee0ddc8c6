package org.heliotrope.io.repeats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.heliotrope.io.text.Code;
import org.heliotrope.model.Direction;
import org.heliotrope.model.Network;
import org.heliotrope.model.Observation;
import org.heliotrope.model.ObservationGroup;
import org.heliotrope.model.Sight;
import org.heliotrope.model.access.ObservationEdits;
import org.heliotrope.model.finding.Finding;
import org.heliotrope.model.finding.Origin;
import org.heliotrope.model.finding.Severity;
import org.heliotrope.model.snapshot.ObservationType;
import org.heliotrope.model.text.FindingCode;

/**
 * The observations of a file that repeat earlier ones digit for digit. Honest rounds do that now and then, so only a
 * long run, or one that repeats all before it, counts as a copy. Any other is a twin.
 */
public final class RepeatedRecords {
    /** So many different values do not come again in the same order by chance. */
    private static final int COPIED_RUN = 12;
    /** The three values of one sight do. */
    private static final int COPIED_FILE = 3;

    private record Repeat(Observation again, Observation first) {}

    /** What an observation measures. */
    private record Quantity(ObservationType type, String from, String to, String backsight) {
        static Quantity of(Observation observation) {
            return new Quantity(
                    ObservationType.of(observation),
                    Objects.toString(observation.getFrom(), ""),
                    Objects.toString(observation.getTo(), ""),
                    ObservationEdits.thirdOf(observation));
        }
    }

    private record Reading(Quantity quantity, double value, double instrumentHeight, double targetHeight) {
        static Reading of(Observation observation) {
            Quantity quantity = Quantity.of(observation);
            if (observation instanceof Sight sight) {
                return new Reading(quantity, sight.getValue(), sight.getInstrumentHeight(), sight.getTargetHeight());
            }
            return new Reading(quantity, observation.getValue(), 0, 0);
        }
    }

    private final List<Observation> measured = new ArrayList<>();
    /** For each of those, the position of the first with the same reading. */
    private final int[] firsts;

    private final List<Repeat> copies = new ArrayList<>();
    private final List<Repeat> twins = new ArrayList<>();
    private final Set<Observation> doublesFile = new HashSet<>();
    private int longestTwinRun;

    public RepeatedRecords(Network network) {
        for (ObservationGroup group : network.getGroups()) {
            for (Observation observation : group.getObservations()) {
                if (observation.isSetValue() && observation.isEnabled() && !observation.isFixed()) {
                    measured.add(observation);
                }
            }
        }
        firsts = firstReadings();
        int[] originals = new int[firsts.length];
        Arrays.fill(originals, -1);
        int position = 0;
        while (position < firsts.length) {
            position += markRun(position, originals);
        }
        for (int i = 0; i < firsts.length; i++) {
            if (originals[i] >= 0) {
                copies.add(new Repeat(measured.get(i), measured.get(originals[i])));
            } else if (firsts[i] != i && !isCircleZero(measured.get(i))) {
                twins.add(new Repeat(measured.get(i), measured.get(firsts[i])));
            }
        }
    }

    /**
     * Switches off the copies that repeat the whole file up to them, and tells of those and of all other repeats. A
     * copy of a part may have been meant to add weight, and other programs count it.
     */
    public void switchOffDoubling(Consumer<Finding> findings) {
        List<Repeat> doubled = new ArrayList<>();
        List<Repeat> kept = new ArrayList<>();
        for (Repeat copy : copies) {
            (doublesFile.contains(copy.again) ? doubled : kept).add(copy);
        }
        for (Observation copy : doublesFile) {
            copy.setEnabled(false);
        }
        report(doubled, Severity.WARNING, Code.RECORDS_COPIED, findings);
        report(kept, Severity.WARNING, Code.RECORDS_COPIED.worded("kept"), findings);
        reportTwins(findings);
    }

    /** Only tells of copies and twins, for a format whose results must stay those of its own program. */
    public void report(Consumer<Finding> findings) {
        report(copies, Severity.WARNING, Code.RECORDS_COPIED.worded("kept"), findings);
        reportTwins(findings);
    }

    /** Among real rounds most values differ, and a twin is no cause for alarm. */
    private void reportTwins(Consumer<Finding> findings) {
        if (twins.isEmpty()) {
            return;
        }
        Set<Quantity> seen = new HashSet<>();
        int remeasured = 0;
        for (int i = 0; i < firsts.length; i++) {
            if (firsts[i] == i && !seen.add(Quantity.of(measured.get(i)))) {
                remeasured++;
            }
        }
        boolean isSuspect = twins.size() > remeasured || longestTwinRun > COPIED_FILE;
        report(twins, isSuspect ? Severity.WARNING : Severity.INFO, Code.RECORDS_IDENTICAL, findings);
    }

    private static void report(List<Repeat> repeats, Severity severity, FindingCode code, Consumer<Finding> findings) {
        if (!repeats.isEmpty()) {
            Repeat repeat = repeats.get(0);
            findings.accept(
                    code.finding(severity, repeats.size(), origin(repeat.first)).at(origin(repeat.again)));
        }
    }

    /** Only readings whose hash comes twice are kept for comparison, so that a large file needs little memory. */
    private int[] firstReadings() {
        int[] hashes = new int[measured.size()];
        Arrays.setAll(
                hashes,
                i -> Double.hashCode(measured.get(i).getValue())
                        + 31 * Objects.hashCode(measured.get(i).getTo()));
        int slots = Integer.highestOneBit(Math.min(hashes.length + 1, 1 << 24)) << 6;
        BitSet once = new BitSet(slots);
        BitSet shared = new BitSet(slots);
        for (int i = 0; i < hashes.length; i++) {
            hashes[i] = Math.floorMod(hashes[i], slots - 1);
            (once.get(hashes[i]) ? shared : once).set(hashes[i]);
        }
        Map<Reading, Integer> positions = new HashMap<>();
        int[] found = new int[hashes.length];
        for (int i = 0; i < found.length; i++) {
            found[i] = shared.get(hashes[i]) ? positions.merge(Reading.of(measured.get(i)), i, Math::min) : i;
        }
        return found;
    }

    /** Notes the originals of the run that begins here, if it is a copy, and says how far to go on. */
    private int markRun(int start, int[] originals) {
        int shift = start - firsts[start];
        if (shift == 0) {
            return 1;
        }
        Set<Integer> different = new HashSet<>();
        int end = start;
        while (end < firsts.length && firsts[end] == firsts[end - shift]) {
            different.add(firsts[end++]);
        }
        boolean repeatsAllBefore = shift == start && end - start >= shift;
        if (different.size() < (repeatsAllBefore ? COPIED_FILE : COPIED_RUN)) {
            longestTwinRun = Math.max(longestTwinRun, different.size());
            return end - start;
        }
        // The copy may begin with readings that stand still earlier, such as the zero of a set.
        int begin = start;
        while (begin > shift && originals[begin - 1] < 0 && firsts[begin - 1] == firsts[begin - 1 - shift]) {
            begin--;
        }
        for (int i = begin; i < end; i++) {
            originals[i] = i - shift;
        }
        if (begin == shift && end - begin >= shift) {
            doublesFile.addAll(measured.subList(begin, end));
        }
        return end - start;
    }

    /** Each round may begin with the circle set to zero. */
    private static boolean isCircleZero(Observation observation) {
        return observation instanceof Direction && observation.getValue() == 0;
    }

    private static Origin origin(Observation observation) {
        ObservationGroup group = (ObservationGroup) observation.eContainer();
        return new Origin(Objects.toString(group.getSource(), ""), observation.getLine());
    }

    /** Switches off all copies, for an instrument's own file: nobody adds weight there by repeating records. */
    public void switchOffCopies(Consumer<Finding> findings) {
        copies.forEach(copy -> copy.again.setEnabled(false));
        report(copies, Severity.WARNING, Code.RECORDS_COPIED, findings);
    }
}
