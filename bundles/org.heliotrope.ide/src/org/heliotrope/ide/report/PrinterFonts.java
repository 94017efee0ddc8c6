package org.heliotrope.ide.report;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.FontData;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Display;
import org.heliotrope.document.Lettering;
import org.heliotrope.plot.Palette;
import org.heliotrope.report.layout.Typeface;

/** The report's typeface as fonts of a printer. */
final class PrinterFonts implements AutoCloseable {
    private static final String FAMILY = "DejaVu Sans Condensed";
    /** Narrow letters and wide ones, none of which are kerned. Another typeface has them in another proportion. */
    private static final String NARROW = "iiiiiiiiiillllllllll";

    private static final String WIDE = "00000mmmmm88888HHHHH";
    private static final double SAMPLE_SIZE = 400;
    private static final double TOLERANCE = 0.01;
    private static final List<Path> FILES = new ArrayList<>();

    private record Cut(double size, boolean bold) {}

    private final GC gc;
    private final double dotsPerPoint;
    private final Map<Cut, Font> fonts = new HashMap<>();
    private final Map<Boolean, OptionalDouble> factors = new HashMap<>();

    PrinterFonts(GC gc, double dotsPerPoint) throws IOException {
        this.gc = gc;
        this.dotsPerPoint = dotsPerPoint;
        for (Path file : files()) {
            // Under GTK the device is the display, and printing runs beside its thread.
            Display.getDefault().syncExec(() -> gc.getDevice().loadFont(file.toString()));
        }
    }

    /** Nothing if the system would put another typeface in its place, which would not fit the columns. */
    Optional<Font> of(Lettering lettering) {
        OptionalDouble factor = factors.computeIfAbsent(lettering.bold(), this::measureFactor);
        return factor.isPresent()
                ? Optional.of(font(factor.getAsDouble() * lettering.size(), lettering.bold()))
                : Optional.empty();
    }

    @Override
    public void close() {
        fonts.values().forEach(Font::dispose);
    }

    /** What a size must be multiplied by to come out true. GTK sizes a printer's fonts by the screen's resolution. */
    private OptionalDouble measureFactor(boolean bold) {
        gc.setFont(font(SAMPLE_SIZE, bold));
        Lettering lettering = new Lettering(SAMPLE_SIZE * dotsPerPoint, Palette.TEXT, bold);
        double narrow = Typeface.width(NARROW, lettering) / gc.stringExtent(NARROW).x;
        double wide = Typeface.width(WIDE, lettering) / gc.stringExtent(WIDE).x;
        return Math.abs(narrow / wide - 1) < TOLERANCE ? OptionalDouble.of(wide) : OptionalDouble.empty();
    }

    private Font font(double size, boolean bold) {
        return fonts.computeIfAbsent(new Cut(size, bold), cut -> {
            FontData data = new FontData(FAMILY, 1, bold ? SWT.BOLD : SWT.NORMAL);
            data.height = (float) size;
            return new Font(gc.getDevice(), data);
        });
    }

    /** A system takes fonts only from files, and may read them for as long as the process lives. */
    private static synchronized List<Path> files() throws IOException {
        for (int weight = FILES.size(); weight < 2; weight++) {
            Path file = Files.createTempFile("heliotrope-", ".ttf");
            file.toFile().deleteOnExit();
            try (InputStream in = Typeface.of(weight == 1).file()) {
                Files.write(file, in.readAllBytes());
            }
            FILES.add(file);
        }
        return List.copyOf(FILES);
    }
}
