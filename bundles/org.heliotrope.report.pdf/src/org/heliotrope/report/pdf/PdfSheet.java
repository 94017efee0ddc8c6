package org.heliotrope.report.pdf;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationLink;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.destination.PDPageXYZDestination;
import org.eclipse.jdt.annotation.Nullable;
import org.heliotrope.document.Ink;
import org.heliotrope.document.Lettering;
import org.heliotrope.document.Logo;
import org.heliotrope.document.Pen;
import org.heliotrope.geodesy.Decimals;
import org.heliotrope.report.layout.Bookmark;
import org.heliotrope.report.layout.Sheet;

/** Writes the content stream of one page (ISO 32000-1, sections 8 and 9). */
final class PdfSheet implements Sheet {
    private final PDDocument pdf;
    private final List<PDPage> pages;
    private final PDPage page;
    private final PdfFont regular;
    private final PdfFont bold;
    private final StringBuilder content = new StringBuilder();
    private final double height;

    /** The graphics state that is in force, so that it is not set again for each of thousands of cells. */
    private @Nullable Ink ink;

    private @Nullable Lettering lettering;

    PdfSheet(PDDocument pdf, List<PDPage> pages, int index, PdfFont regular, PdfFont bold) {
        this.pdf = pdf;
        this.pages = pages;
        this.regular = regular;
        this.bold = bold;
        page = pages.get(index);
        height = page.getMediaBox().getHeight();
        page.setResources(new PDResources());
        page.getResources().put(COSName.getPDFName("R"), regular.font);
        page.getResources().put(COSName.getPDFName("B"), bold.font);
        content.append("1 j\n");
    }

    static PDPageXYZDestination destination(Bookmark bookmark, List<PDPage> pages) {
        PDPageXYZDestination destination = new PDPageXYZDestination();
        destination.setPage(pages.get(bookmark.page()));
        destination.setTop((int) (pages.get(bookmark.page()).getMediaBox().getHeight() - bookmark.y()) + 8);
        return destination;
    }

    @Override
    public void line(double x1, double y1, double x2, double y2, Ink with) {
        use(with);
        path(new double[] {x1, y1, x2, y2}, "S");
    }

    @Override
    public void outline(double[] corners, Ink with) {
        use(with);
        path(corners, "s");
    }

    @Override
    public void fill(double[] corners, int colour) {
        lettering = null;
        colour(colour).append("rg ");
        path(corners, "f");
    }

    @Override
    public void text(String text, double x, double y, Lettering with) {
        if (text.isEmpty() || !Double.isFinite(x + y)) {
            return;
        }
        if (!Objects.equals(with, lettering)) {
            lettering = with;
            colour(with.colour()).append(with.bold() ? "rg /B " : "rg /R ");
            numbers(with.size()).append("Tf ");
        }
        content.append("BT ");
        numbers(x, height - y).append("Td <");
        (with.bold() ? bold : regular).append(text, content);
        content.append("> Tj ET\n");
    }

    @Override
    public void logo(Logo logo, double x, double y, double width, double logoHeight) {
        try {
            COSName name = page.getResources().add(PDImageXObject.createFromByteArray(pdf, logo.bytes(), "logo"));
            content.append("q ");
            numbers(width, 0, 0, logoHeight, x, height - y - logoHeight)
                    .append("cm /")
                    .append(name.getName())
                    .append(" Do Q\n");
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    @Override
    public void clipped(double x, double y, double width, double clipHeight, Runnable drawing) {
        content.append("q ");
        path(Pen.rectangle(x, y, width, clipHeight), "h W n");
        drawing.run();
        content.append("Q\n");
        ink = null;
        lettering = null;
    }

    @Override
    public void link(double x, double y, double width, double linkHeight, Bookmark target) {
        try {
            PDAnnotationLink link = new PDAnnotationLink();
            link.setRectangle(
                    new PDRectangle((float) x, (float) (height - y - linkHeight), (float) width, (float) linkHeight));
            link.setBorder(COSArray.ofCOSIntegers(List.of(0, 0, 0)));
            link.setDestination(destination(target, pages));
            page.getAnnotations().add(link);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    void finish() throws IOException {
        PDStream stream = new PDStream(pdf);
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        try (OutputStream out = new DeflaterOutputStream(stream.createOutputStream(), deflater)) {
            out.write(content.toString().getBytes(StandardCharsets.US_ASCII));
        } finally {
            deflater.end();
        }
        stream.getCOSObject().setItem(COSName.FILTER, COSName.FLATE_DECODE);
        page.setContents(stream);
    }

    private void use(Ink with) {
        if (!Objects.equals(with, ink)) {
            ink = with;
            colour(with.colour()).append("RG ");
            numbers(with.width()).append(with.dashed() ? "w [3.5 2.5] 0 d\n" : "w [] 0 d\n");
        }
    }

    private void path(double[] corners, String operator) {
        if (corners.length > 0 && Double.isFinite(Arrays.stream(corners).sum())) {
            for (int i = 0; i < corners.length; i += 2) {
                numbers(corners[i], height - corners[i + 1]).append(i == 0 ? "m " : "l ");
            }
            content.append(operator).append('\n');
        }
    }

    private StringBuilder colour(int rgb) {
        return numbers((rgb >> 16) / 255.0, (rgb >> 8 & 0xFF) / 255.0, (rgb & 0xFF) / 255.0);
    }

    private StringBuilder numbers(double... values) {
        for (double value : values) {
            content.append(Decimals.fixed(value, 2)).append(' ');
        }
        return content;
    }
}
