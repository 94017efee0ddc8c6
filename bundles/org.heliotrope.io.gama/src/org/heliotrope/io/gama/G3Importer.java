package org.heliotrope.io.gama;

import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.heliotrope.geodesy.AngleUnit;
import org.heliotrope.geodesy.Decimals;
import org.heliotrope.geodesy.Ellipsoid;
import org.heliotrope.io.Importer;
import org.heliotrope.io.Transfer;
import org.heliotrope.io.repeats.RepeatedRecords;
import org.heliotrope.io.support.Assembly;
import org.heliotrope.model.Network;
import org.heliotrope.model.Point;
import org.heliotrope.model.Settings;
import org.heliotrope.model.SigmaUsed;
import org.heliotrope.model.access.Frames;
import org.heliotrope.model.file.XmlInput;
import org.heliotrope.model.finding.InputException;

/** Imports the input of gama-g3, GNU Gama's program for nets on the ellipsoid. */
public final class G3Importer implements Importer {
    private static final double DEFAULT_MISCLOSURE_LIMIT = 1;
    /** Gama's names for ellipsoids that have another here. */
    private static final Map<String, String> ELLIPSOIDS =
            Map.of("hayford", "international", "krassovski", "krassovsky");

    @Override
    public boolean recognises(String head) {
        return head.contains("<gnu-gama-data");
    }

    @Override
    public Network read(InputStream in, Transfer transfer) throws IOException {
        XmlInput xml = new XmlInput(in, transfer.fileName());
        Assembly assembly = new Assembly(transfer);
        Network network = assembly.network;
        network.setFrame(Frames.earthFrame("geographic wgs84"));
        network.getSettings().setAngleUnit(AngleUnit.GON);
        network.getSettings().setMisclosureLimit(DEFAULT_MISCLOSURE_LIMIT);
        // Gama takes zenith angles as already free of refraction.
        network.getSettings().setRefraction(0);
        xml.nextChild();
        while (xml.nextChild()) {
            switch (xml.name()) {
                case "text" -> {
                    String text = Objects.toString(network.getProject().getDescription(), "") + "\n"
                            + xml.text().strip();
                    network.getProject().setDescription(text.isBlank() ? null : text.strip());
                }
                case "g3-model" -> readModel(xml, assembly);
                case "g3-adjustment-results", "adj-input-data" ->
                    throw Code.BAD_INPUT.worded("g3-output").refusal(xml.origin());
                default -> throw xml.unexpectedIn("gnu-gama-data");
            }
        }
        if (network.getPoints().isEmpty() && network.getGroups().isEmpty()) {
            throw Code.BAD_INPUT.worded("empty").refusal(xml.origin());
        }
        xml.finishDocument();
        new RepeatedRecords(network).report(transfer.findings());
        return network;
    }

    private static void readModel(XmlInput xml, Assembly assembly) throws IOException {
        G3Points points = new G3Points(assembly);
        G3Vectors vectors = new G3Vectors(points);
        while (xml.nextChild()) {
            switch (xml.name()) {
                case "constants" -> readConstants(xml, assembly.network, points);
                case "fixed", "free", "constr", "unused" -> points.readRoles(xml);
                case "point" -> points.read(xml);
                case "obs" -> new G3Group(assembly, vectors).read(xml);
                default -> throw xml.unexpectedIn("g3-model");
            }
        }
        vectors.finish(assembly);
    }

    private static void readConstants(XmlInput xml, Network network, G3Points points) throws IOException {
        G3Fields fields = new G3Fields(xml);
        while (xml.nextChild()) {
            if (!xml.name().equals("ellipsoid")) {
                fields.add(xml);
            } else if (network.getPoints().stream().anyMatch(Point::isSetX)) {
                throw Code.BAD_INPUT.worded("g3-late").refusal(xml.origin());
            } else {
                String ellipsoid = ellipsoid(G3Fields.read(xml));
                points.ellipsoid = Ellipsoid.parse(ellipsoid);
                network.setFrame(Frames.earthFrame("geographic " + ellipsoid));
            }
        }
        Settings settings = network.getSettings();
        // The covariances are absolute, so the standard deviation of unit weight changes no result.
        fields.number("apriori-standard-deviation", 1);
        if (fields.has("confidence-level")) {
            settings.setConfidence(fields.positive("confidence-level"));
        }
        if (settings.getConfidence() >= 1) {
            throw fields.outOfRange("confidence-level");
        }
        if (fields.has("tol-abs")) {
            settings.setMisclosureLimit(Millimetres.toMetres(fields.positive("tol-abs")));
        }
        if (fields.flag("reference-variance-apriory") || fields.flag("reference-variance-apriori")) {
            settings.setSigmaUsed(SigmaUsed.APRIORI);
        }
        if (fields.flag("reference-variance-aposteriori")) {
            settings.setSigmaUsed(SigmaUsed.APOSTERIORI);
        }
        if (fields.flag("angular-units-degrees")) {
            settings.setAngleUnit(AngleUnit.DMS);
        }
        if (fields.flag("angular-units-gons")) {
            settings.setAngleUnit(AngleUnit.GON);
        }
        fields.finish();
    }

    /** As {@link Ellipsoid#parse} reads it. */
    private static String ellipsoid(G3Fields fields) throws InputException {
        String text;
        if (fields.has("id")) {
            String id = fields.text("id").toLowerCase(Locale.ROOT);
            text = ELLIPSOIDS.getOrDefault(id, id);
        } else {
            double a = fields.positive("a");
            // A sphere has no 1/f; at this one, its axes differ by less than a micrometre.
            double inverse =
                    fields.has("b") ? Math.min(1e13, a / (a - fields.positive("b"))) : fields.positive("inv-f");
            text = Decimals.exact(a) + " " + Decimals.exact(inverse);
        }
        fields.finish();
        try {
            Ellipsoid.parse(text);
        } catch (NumberFormatException unknown) {
            throw Code.BAD_INPUT.worded("g3-ellipsoid").refusal(fields.origin, text);
        }
        return text;
    }
}
