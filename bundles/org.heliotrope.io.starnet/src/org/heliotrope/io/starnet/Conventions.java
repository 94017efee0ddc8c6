package org.heliotrope.io.starnet;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.heliotrope.io.Transfer;
import org.heliotrope.io.support.Assembly;
import org.heliotrope.model.Point;
import org.heliotrope.model.finding.InputException;

/** How the lines that follow are to be read: as the project says, until {@link InlineOptions} change it. */
final class Conventions {
    final ProjectFile project;
    final UnitsInForce units;
    final LineLayout layout;
    final Meanings meanings;
    /** The points whose height was given above the ellipsoid. */
    final Set<Point> aboveEllipsoid = new LinkedHashSet<>();

    Conventions(ProjectFile project, Transfer transfer, Assembly assembly, List<DataLine> lines) throws InputException {
        this.project = project;
        units = new UnitsInForce(project, transfer, assembly);
        layout = new LineLayout(project, transfer.options(), lines);
        meanings = new Meanings(project);
    }

    void reset() throws InputException {
        layout.reset();
        meanings.reset();
        units.multiplier = 1;
        units.reset();
    }

    /** All that inline options can change, for comparison. */
    List<Object> state() {
        return List.of(layout.state(), meanings.state(), units.state());
    }

    /** A height counts only if the point has taken it. */
    void noteHeight(Point point, double height, boolean isEllipsoidal) {
        if (point.getZ() == height && isEllipsoidal) {
            aboveEllipsoid.add(point);
        } else if (point.getZ() == height) {
            aboveEllipsoid.remove(point);
        }
    }

    /** A figure of the instrument in force, in metres. */
    double projectLength(String key, double otherwise) throws InputException {
        return project.number(meanings.instrument, key, otherwise / units.projectMetres) * units.projectMetres;
    }
}
