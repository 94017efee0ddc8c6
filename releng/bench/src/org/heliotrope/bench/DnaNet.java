package org.heliotrope.bench;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/** Writes the GNSS net in DynAdjust's format, in a plane that touches the earth at latitude and longitude 0. */
final class DnaNet {
    private static final double RADIUS = 6_378_137;

    private DnaNet() {}

    static void write(int count, Path stations, Path measurements) throws IOException {
        Random random = new Random(1);
        Layout layout = new Layout(count, (int) Math.ceil(Math.sqrt(count)), 3000, true, random);
        try (PrintWriter stn = new PrintWriter(Files.newBufferedWriter(stations));
                PrintWriter msr = new PrintWriter(Files.newBufferedWriter(measurements))) {
            stn.printf("!#=DNA 3.01 STN%14s%14s%14s%10d%n", "01.01.2020", "GDA2020", "01.01.2020", count);
            msr.printf(
                    "!#=DNA 3.01 MSR%14s%14s%14s%10d%n",
                    "01.01.2020",
                    "GDA2020",
                    "01.01.2020",
                    layout.sights.stream().mapToInt(List::size).sum() / 2);
            for (int point : layout.order) {
                double[] place = layout.places[point];
                double error = layout.isControl(point) ? 0 : random.nextGaussian(0, 0.03);
                stn.printf(
                        Locale.ROOT,
                        "%-20s%s XYZ%20.4f%20.4f%20.4f%n",
                        layout.name(point),
                        layout.isControl(point) ? "CCC" : "FFF",
                        RADIUS + place[2] + error,
                        place[1] - 2e5 + error,
                        place[0] - 8e5 + error);
                layout.sights.get(point).stream().filter(to -> to > point).forEach(to -> {
                    double shared = random.nextGaussian(0, 0.002);
                    msr.printf(
                            "G %-20s%-40s%10s%10s%10s%10s%20s%20s%n",
                            layout.name(point),
                            layout.name(to),
                            "1.00",
                            "1.00",
                            "1.00",
                            "1.00",
                            "GDA2020",
                            "01.01.2020");
                    for (int axis = 0; axis < 3; axis++) {
                        msr.printf(
                                Locale.ROOT,
                                "%82.4f%s%20s%n",
                                layout.difference(point, to)[2 - axis] + shared + random.nextGaussian(0, 0.004),
                                "%20s".formatted("4.0e-06").repeat(axis),
                                "2.0e-05");
                    }
                });
            }
        }
    }
}
