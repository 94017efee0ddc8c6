package org.heliotrope.geodesy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.heliotrope.geodesy.problem.Unusable;
import org.heliotrope.geodesy.registry.Definition;
import org.heliotrope.geodesy.registry.Systems;
import org.junit.jupiter.api.Test;

/** Every grid of the registry, against PROJ 9.8.1. */
class ProjectionTableTest {
    @Test
    void eachGridAgreesToAMillimetreOrIsRefusedByName() throws IOException {
        List<String> wrong = new ArrayList<>();
        List<String> refused = new ArrayList<>();
        List<String[]> rows = Reference.rows("projections.csv");
        for (String[] row : rows) {
            try {
                double miss = miss(row);
                if (!(miss < 0.001)) {
                    wrong.add(row[0] + "/" + row[7] + " " + (float) miss);
                }
            } catch (Unusable unsupported) {
                assertTrue(unsupported.getMessage().startsWith("EPSG:" + row[0] + ", "), unsupported.getMessage());
                refused.add(row[0]);
            }
        }
        assertEquals(List.of(), wrong);
        assertEquals(List.of("9895"), refused);
    }

    /** The larger of the two ways. */
    private static double miss(String[] row) {
        Definition.Grid own = Systems.define(row[0]).grid().orElseThrow();
        assertEquals(row[6], own.axes(), row[0]);
        double metres = own.facesSouth() ? -own.unit() : own.unit();
        double north = Double.parseDouble(row[4]) * metres;
        double east = Double.parseDouble(row[3]) * metres;
        Geodetic place = Reference.place(row[1], row[2]);
        MapProjection grid = CoordinateSystem.parse(row[0]).grid().orElseThrow();
        double[] plane = grid.toPlane(place);
        double back = grid.toEarth(north, east).geocentric(Ellipsoid.GRS80).distance(place.geocentric(Ellipsoid.GRS80));
        return Math.max(Math.hypot(plane[0] - north, plane[1] - east), back);
    }
}
