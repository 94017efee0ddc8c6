package org.heliotrope.ide.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.eclipse.swt.printing.PrinterData;
import org.eclipse.swt.widgets.ScrollBar;
import org.heliotrope.ide.files.Background;
import org.heliotrope.ide.opening.Transfers;
import org.heliotrope.ide.pages.PagePreview;
import org.heliotrope.ide.report.Printing;
import org.heliotrope.ide.report.ReportDialog;
import org.heliotrope.report.content.ReportSettings;
import org.heliotrope.report.content.Reports;
import org.heliotrope.report.layout.Pages;
import org.heliotrope.solver.Options;
import org.heliotrope.solver.Progress;
import org.heliotrope.solver.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(Workbench.class)
class PrintingTest {
    @Test
    void thePrinterGetsTextWhereTheExportedPdfHasItAndNoPicture(@TempDir Path folder) throws IOException {
        User user = Workbench.example("bridge-site.hnet");
        Result result = user.result();
        Path exported = folder.resolve("exported.pdf");
        assertTrue(
                Workbench.call(() -> new Transfers(Workbench.window()).export(user.editor(), exported, Options.NONE)));
        Pages pages = new Pages(
                new Reports(
                                result,
                                ReportSettings.of(Options.NONE, user.document().network()))
                        .whole(),
                Progress.NONE);
        Path printed = folder.resolve("printed.pdf");
        Workbench.run(() -> printToFile(pages, printed));
        Workbench.await(() -> isWhole(printed));
        try (PDDocument paper = Loader.loadPDF(printed.toFile());
                PDDocument file = Loader.loadPDF(exported.toFile())) {
            assertEquals(file.getNumberOfPages(), paper.getNumberOfPages());
            for (PDPage page : paper.getPages()) {
                assertFalse(page.getResources().getXObjectNames().iterator().hasNext(), "a picture");
            }
            for (String word : List.of("Contents", "Glossary")) {
                assertArrayEquals(placeOf(word, file), placeOf(word, paper), 0.5, word);
            }
        }
    }

    @Test
    void thePreviewZoomsByKeysAndFitsAgain() {
        User user = Workbench.example("bridge-site.hnet");
        Result result = user.result();
        ReportDialog dialog = Workbench.call(() -> new ReportDialog(user.editor(), result));
        Workbench.run(() -> {
            dialog.setBlockOnOpen(false);
            dialog.open();
        });
        Workbench.dialog("Report");
        Workbench.await(() -> dialog.pages().isPresent());
        PagePreview preview = dialog.preview();
        int fitted = Workbench.call(preview::percent);
        Workbench.screenshot("preview");
        Hands.click(preview.canvas);
        Hands.press("plus", "plus", "plus", "plus", "plus", "plus", "plus", "plus");
        assertEquals(300, Workbench.call(preview::percent));
        ScrollBar across = Workbench.call(preview.canvas::getHorizontalBar);
        assertTrue(Workbench.call(across::getVisible));
        assertEquals(
                Workbench.call(across::getMaximum) / 2.0,
                Workbench.call(() -> across.getSelection() + across.getThumb() / 2.0),
                10,
                "the middle stays");
        Workbench.screenshot("preview-zoomed");
        Hands.press("minus");
        assertEquals(250, Workbench.call(preview::percent));
        Hands.press("0");
        assertEquals(fitted, Workbench.call(preview::percent));
        assertFalse(Workbench.call(across::getVisible));
        Hands.pressAndLeave("Escape");
        Workbench.await(preview.canvas::isDisposed);
    }

    private static void printToFile(Pages pages, Path file) {
        PrinterData printer = new PrinterData();
        printer.printToFile = true;
        printer.fileName = file.toString();
        // As the dialog does it, beside the UI thread.
        assertTrue(Background.attempt(
                        Workbench.window(), "Printing", progress -> Printing.send(printer, "test", pages, progress))
                .isPresent());
    }

    private static boolean isWhole(Path pdf) {
        try {
            return Files.readString(pdf, StandardCharsets.ISO_8859_1).contains("%%EOF");
        } catch (IOException notYet) {
            return false;
        }
    }

    /** The page, left end, baseline and size of the word's last use. */
    private static double[] placeOf(String word, PDDocument pdf) throws IOException {
        List<double[]> places = new ArrayList<>();
        new PDFTextStripper() {
            @Override
            protected void writeString(String text, List<TextPosition> letters) {
                if (text.endsWith(word)) {
                    TextPosition first = letters.get(letters.size() - word.length());
                    places.add(new double[] {getCurrentPageNo(), first.getX(), first.getY(), first.getYScale()});
                }
            }
        }.getText(pdf);
        assertFalse(places.isEmpty(), word + " is no text");
        return places.get(places.size() - 1);
    }
}
