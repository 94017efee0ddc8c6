package org.heliotrope.report.content;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.heliotrope.document.Block;
import org.heliotrope.document.Row;
import org.heliotrope.document.Table;
import org.heliotrope.geodesy.Decimals;
import org.heliotrope.geodesy.Geodetic;
import org.heliotrope.model.earth.EarthContext;
import org.heliotrope.model.earth.GroundGrid;
import org.heliotrope.model.snapshot.EarthData;
import org.heliotrope.model.snapshot.Triple;
import org.heliotrope.model.text.Notation;
import org.heliotrope.solver.PointResult;
import org.heliotrope.solver.support.Places;
import org.heliotrope.solver.support.Sheets;

/** The points of a net on the earth in the other ways of writing them, with what the grid does to lengths and directions. */
record EarthTables(Wording words, EarthData earth) {
    List<Block> blocks() {
        Notation notation = words.notation();
        Sheets sheets = new Sheets(Wording.CATALOG, words.language(), notation);
        List<PointResult> points = words.result().points().stream()
                .filter(point -> point.coordinates().hasPosition())
                .toList();
        if (points.isEmpty()) {
            return List.of();
        }
        List<Block> blocks = new ArrayList<>();
        if (earth.system().grid().isPresent()) {
            blocks.add(sheets.note("grid.note"));
            blocks.add(Table.of(
                    sheets.columns("point latitude:A longitude:A scale.point: scale.combined: convergence:A"),
                    points,
                    point -> {
                        Geodetic place = earth.geodetic(point.coordinates(), geoid(point));
                        double scale = earth.scaleFactor(point.coordinates());
                        return Row.of(
                                words.pointName(point.index()),
                                notation.geographic(place.latitude()),
                                notation.geographic(place.longitude()),
                                Decimals.fixed(scale, 8),
                                Decimals.fixed(
                                        GroundGrid.combinedFactor(words.network(), point.index(), point.coordinates()),
                                        8),
                                notation.angleUnit().format(earth.convergence(point.coordinates())));
                    }));
        }
        GroundGrid.of(words.network(), Places.of(words.result()))
                .ifPresent(ground -> blocks.addAll(groundBlocks(ground, points, sheets)));
        List<PointResult> spatial = points.stream()
                .filter(point -> !Double.isNaN(point.coordinates().z()))
                .toList();
        if (!spatial.isEmpty()) {
            blocks.add(sheets.note("geocentric.note"));
            blocks.add(Table.of(
                    sheets.columns("point 'X':L 'Y':L 'Z':L 'sX':l 'sY':l 'sZ':l 'h':L 'N':L"), spatial, point -> {
                        Vector3D place = earth.geocentric(point.coordinates(), geoid(point));
                        Triple sigmas = point.geocentricSigmas();
                        return Row.of(
                                words.pointName(point.index()),
                                notation.length(place.getX()),
                                notation.length(place.getY()),
                                notation.length(place.getZ()),
                                notation.smallLength(sigmas.x()),
                                notation.smallLength(sigmas.y()),
                                notation.smallLength(sigmas.z()),
                                notation.length(point.coordinates().z() + geoid(point)),
                                notation.length(geoid(point)));
                    }));
        }
        return blocks;
    }

    private List<Block> groundBlocks(GroundGrid ground, List<PointResult> points, Sheets sheets) {
        Notation notation = words.notation();
        Table table = Table.of(sheets.columns("point ground.x:L ground.y:L ground.rest:ppm"), points, point -> {
            Triple place = ground.toGround(point.coordinates());
            double own = GroundGrid.combinedFactor(words.network(), point.index(), point.coordinates());
            return Row.of(
                    words.pointName(point.index()),
                    notation.length(place.x()),
                    notation.length(place.y()),
                    Decimals.fixed(1e6 * (own / ground.factor() - 1), 1));
        });
        return List.of(sheets.note("ground.note", ground.point(), Decimals.fixed(ground.factor(), 9)), table);
    }

    private double geoid(PointResult point) {
        return EarthContext.geoidHeight(words.network(), point.index(), point.coordinates());
    }
}
