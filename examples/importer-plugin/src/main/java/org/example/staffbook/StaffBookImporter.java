package org.example.staffbook;

import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.Map;
import org.heliotrope.geodesy.Decimals;
import org.heliotrope.io.Importer;
import org.heliotrope.io.TextInput;
import org.heliotrope.io.Transfer;
import org.heliotrope.model.HeightDifference;
import org.heliotrope.model.LevellingLine;
import org.heliotrope.model.ModelFactory;
import org.heliotrope.model.Network;
import org.heliotrope.model.Point;
import org.heliotrope.model.Role;

/**
 * Reads a levelling book. After its title, a line is a bench mark with its height, or a set-up: the point behind with its reading, and then the
 * point ahead with its reading.
 */
public final class StaffBookImporter implements Importer {
    private static final ModelFactory FACTORY = ModelFactory.eINSTANCE;
    private static final String TITLE = "STAFF BOOK";

    /** Of one set-up, in metres. */
    private static final double SIGMA = 0.0005;

    @Override
    public boolean recognises(String head) {
        return head.stripLeading().startsWith(TITLE);
    }

    @Override
    public Network read(InputStream in, Transfer transfer) throws IOException {
        Map<String, Point> points = new LinkedHashMap<>();
        LevellingLine levelling = FACTORY.createLevellingLine();
        levelling.setSource(transfer.fileName());
        TextInput text = transfer.lines(in);
        for (String line = text.next(); line != null; line = text.next()) {
            String[] words = line.strip().split("\\s+");
            if (line.isBlank() || recognises(line)) {
                continue;
            }
            Point first = points.computeIfAbsent(words[0], StaffBookImporter::newPoint);
            if (words.length == 2) {
                first.setZ(number(words[1], text));
                first.setRoleZ(Role.FIXED);
            } else if (words.length == 4) {
                points.computeIfAbsent(words[2], StaffBookImporter::newPoint);
                levelling.getObservations().add(setUp(words, text));
            } else {
                throw text.error("A line has a point and its height, or two points and their readings.");
            }
        }
        Network network = FACTORY.createNetwork();
        network.getPoints().addAll(points.values());
        network.getGroups().add(levelling);
        return network;
    }

    private static HeightDifference setUp(String[] words, TextInput text) throws IOException {
        HeightDifference rise = FACTORY.createHeightDifference();
        rise.setFrom(words[0]);
        rise.setTo(words[2]);
        rise.setValue(number(words[1], text) - number(words[3], text));
        rise.setSigma(SIGMA);
        rise.setLine(text.line());
        return rise;
    }

    private static Point newPoint(String name) {
        Point point = FACTORY.createPoint();
        point.setName(name);
        point.setRoleZ(Role.UNKNOWN);
        return point;
    }

    private static double number(String word, TextInput text) throws IOException {
        try {
            return Decimals.parseTyped(word);
        } catch (NumberFormatException malformed) {
            throw text.error(malformed.getMessage() + ".");
        }
    }
}
