package org.heliotrope.io.sinex;

import java.io.IOException;
import java.io.InputStream;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.heliotrope.geodesy.Decimals;
import org.heliotrope.io.Importer;
import org.heliotrope.io.Transfer;
import org.heliotrope.io.support.GeocentricNet;
import org.heliotrope.model.Cluster;
import org.heliotrope.model.ModelFactory;
import org.heliotrope.model.Network;
import org.heliotrope.model.Role;
import org.heliotrope.model.access.Groups;
import org.heliotrope.model.access.PlainNames;
import org.heliotrope.model.earth.EarthFrames;
import org.heliotrope.model.finding.Finding;
import org.heliotrope.model.finding.InputException;
import org.heliotrope.model.finding.Origin;
import org.heliotrope.model.snapshot.BandMatrix;
import org.heliotrope.solver.Option;

/** Reads the sites of a SINEX solution as one group of positions, or of vectors, with all their correlations. */
public final class SinexImporter implements Importer {
    private static final Option USE = Option.choice(
            "solution-as",
            "Use the solution as",
            "Its positions bring their own datum. Its vectors bring only the shape, and fit control of another frame or epoch.",
            "positions",
            "vectors");
    private static final Option SITES =
            Option.text("sites", "Sites", "The codes of the wanted sites, between semicolons; by default all.");
    /** By this share the matrix may differ from the listed standard deviations, which are rounded. */
    private static final double ROUNDING = 0.02;

    private static final double SMALLEST_LISTED_SIGMA = 1e-4;
    /** The fastest plates move by a millimetre or two in this time. */
    private static final int DAYS_OF_ONE_EPOCH = 7;

    @Override
    public boolean recognises(String head) {
        return head.contains("%=SNX");
    }

    @Override
    public List<Option> options() {
        return List.of(USE, SITES, Transfer.ENCODING);
    }

    @Override
    public Network read(InputStream in, Transfer transfer) throws IOException {
        Origin file = new Origin(transfer.fileName(), 0);
        Consumer<Finding> findings = finding -> transfer.findings().accept(finding.at(file));
        Set<String> wanted = new LinkedHashSet<>(PlainNames.split(
                transfer.options().text(SITES).toUpperCase(Locale.ROOT).replace(',', ';')));
        Blocks blocks = new Blocks(transfer.lines(in), code -> wanted.isEmpty() || wanted.contains(code));
        if (!blocks.garbledLines.isEmpty()) {
            transfer.findings()
                    .accept(Code.LINES_GARBLED
                            .warning(blocks.garbledLines)
                            .at(new Origin(file.file(), blocks.garbledLines.get(0))));
        }
        wanted.removeAll(blocks.sites);
        if (!wanted.isEmpty() && !blocks.sites.isEmpty()) {
            throw Code.BAD_INPUT.worded("site-absent").refusal(file, wanted, blocks.sites);
        }
        List<Site> sites = Site.of(blocks.coordinates.values(), findings);
        if (sites.isEmpty()) {
            throw Code.BAD_INPUT.worded("no-sites").refusal(file);
        }
        if (!blocks.otherTypes.isEmpty()) {
            findings.accept(Code.PARAMETERS_UNUSED.info(blocks.otherTypes));
        }
        GeocentricNet net = new GeocentricNet(transfer);
        Cluster group = ModelFactory.eINSTANCE.createCluster();
        if (transfer.options().text(USE).equals("vectors")) {
            addVectors(sites, blocks, net, group, findings);
        } else {
            addPositions(sites, blocks, net, group, findings);
        }
        for (Site site : sites) {
            String description =
                    blocks.descriptions.getOrDefault(site.estimates().get(0).site(), "");
            net.assembly.point(site.name(), file).setNote(description.isEmpty() ? null : description);
        }
        date(group, sites, findings);
        return net.assembly.network;
    }

    private static void addPositions(
            List<Site> sites, Blocks blocks, GeocentricNet net, Cluster group, Consumer<Finding> findings)
            throws InputException {
        List<Site> observed = new ArrayList<>();
        List<String> held = new ArrayList<>();
        for (Site site : sites) {
            net.declare(site.name(), site.place(), site.isHeld() ? Role.FIXED : Role.UNKNOWN, site.origin());
            if (site.isHeld()) {
                held.add(site.name());
            } else {
                observed.add(site);
                net.addPosition(group, site.name(), site.place(), site.origin());
            }
        }
        if (!held.isEmpty()) {
            findings.accept(Code.SITES_HELD.info(held).aboutPoints(held));
        }
        if (!observed.isEmpty()) {
            Groups.setCovariance(group, covariance(observed, blocks, findings));
        }
    }

    /** From the first site to each other. With all correlations kept, it makes no difference which site that is. */
    private static void addVectors(
            List<Site> sites, Blocks blocks, GeocentricNet net, Cluster group, Consumer<Finding> findings)
            throws InputException {
        Site first = sites.get(0);
        if (sites.size() < 2) {
            throw Code.BAD_INPUT.worded("one-site").refusal(first.origin());
        }
        for (Site site : sites) {
            net.declare(site.name(), site.place(), Role.DATUM, site.origin());
            if (site != first) {
                net.addVector(group, first.name(), site.name(), site.place().subtract(first.place()), site.origin());
            }
        }
        BandMatrix whole = covariance(sites, blocks, findings);
        int size = whole.size() - 3;
        if (size > Matrix.MOST_PARAMETERS) {
            throw Code.TOO_LARGE.refusal(first.origin(), Matrix.MOST_PARAMETERS);
        }
        Groups.setCovariance(
                group,
                BandMatrix.of(
                        size,
                        size - 1,
                        (i, j) -> whole.get(i + 3, j + 3)
                                - whole.get(i + 3, j % 3)
                                - whole.get(i % 3, j + 3)
                                + whole.get(i % 3, j % 3)));
    }

    private static BandMatrix covariance(List<Site> sites, Blocks blocks, Consumer<Finding> findings)
            throws InputException {
        List<Estimate> estimates =
                sites.stream().flatMap(site -> site.estimates().stream()).toList();
        if (blocks.matrix.isEmpty()) {
            findings.accept(Code.MATRIX_MISSING.warning());
            return BandMatrix.of(
                    estimates.size(), 0, (i, j) -> Math.pow(estimates.get(i).sigma(), 2));
        }
        BandMatrix covariance = blocks.matrix.get().covariance(estimates);
        for (int i = 0; i < estimates.size(); i++) {
            double listed = estimates.get(i).sigma();
            double ratio = Math.sqrt(covariance.get(i, i)) / listed;
            if (listed >= SMALLEST_LISTED_SIGMA && Math.abs(ratio - 1) > ROUNDING) {
                findings.accept(Code.MATRIX_DISAGREES.warning(
                        sites.get(i / 3).name(),
                        Decimals.fixed(1000 * ratio * listed, 2),
                        Decimals.fixed(1000 * listed, 2),
                        Decimals.upTo(ratio * ratio, 4)));
                break;
            }
        }
        return covariance;
    }

    private static void date(Cluster group, List<Site> sites, Consumer<Finding> findings) {
        TreeSet<LocalDate> days = new TreeSet<>();
        for (Site site : sites) {
            site.estimates().get(0).day().ifPresent(days::add);
        }
        if (days.isEmpty()) {
            return;
        }
        group.setName(days.first().toString());
        group.setEpoch(EarthFrames.epoch(days.first()));
        if (ChronoUnit.DAYS.between(days.first(), days.last()) > DAYS_OF_ONE_EPOCH) {
            findings.accept(Code.SOLUTION_EPOCH.worded("mixed").warning(days.first(), days.last()));
        } else {
            findings.accept(Code.SOLUTION_EPOCH.info(days.first()));
        }
    }
}
