package org.heliotrope.report.pdf;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineNode;
import org.apache.pdfbox.pdmodel.interactive.viewerpreferences.PDViewerPreferences;
import org.heliotrope.document.Document;
import org.heliotrope.report.ReportFormat;
import org.heliotrope.report.content.Product;
import org.heliotrope.report.layout.Bookmark;
import org.heliotrope.report.layout.Pages;
import org.heliotrope.solver.Progress;

/** Renders a document as PDF, with its font embedded. */
public final class PdfFormat implements ReportFormat {
    @Override
    public void write(Document document, OutputStream out, Progress progress) throws IOException {
        Pages pages = new Pages(document, progress);
        try (PDDocument pdf = new PDDocument()) {
            describe(pdf, document);
            PdfFont regular = new PdfFont(pdf, false);
            PdfFont bold = new PdfFont(pdf, true);
            List<PDPage> made = Stream.generate(() -> new PDPage(new PDRectangle(
                            (float) pages.paper().width(), (float) pages.paper().height())))
                    .limit(pages.count())
                    .toList();
            for (int index = 0; index < made.size(); index++) {
                progress.checkCancelled();
                progress.step("page " + (index + 1) + " of " + made.size());
                pdf.addPage(made.get(index));
                PdfSheet sheet = new PdfSheet(pdf, made, index, regular, bold);
                pages.draw(index, sheet);
                sheet.finish();
            }
            regular.embed();
            bold.embed();
            pdf.getDocumentCatalog().setDocumentOutline(outline(pages.bookmarks(), made));
            pdf.save(out, CompressParameters.NO_COMPRESSION);
        } catch (UncheckedIOException failure) {
            throw failure.getCause();
        }
    }

    private static void describe(PDDocument pdf, Document document) {
        // PDFBox would make the identifier from the time.
        pdf.setDocumentId((long) document.cover().foot().hashCode());
        pdf.getDocumentInformation().setTitle(document.cover().head());
        pdf.getDocumentInformation().setCreator("Heliotrope " + Product.version());
        pdf.getDocumentCatalog().setLanguage(document.language().toLanguageTag());
        PDViewerPreferences preferences = new PDViewerPreferences(new COSDictionary());
        preferences.setPrintScaling(PDViewerPreferences.PRINT_SCALING.None);
        pdf.getDocumentCatalog().setViewerPreferences(preferences);
    }

    private static PDDocumentOutline outline(List<Bookmark> bookmarks, List<PDPage> pages) {
        PDDocumentOutline outline = new PDDocumentOutline();
        List<PDOutlineNode> parents = new ArrayList<>(List.of(outline));
        for (Bookmark bookmark : bookmarks) {
            PDOutlineItem item = new PDOutlineItem();
            item.setTitle(bookmark.title());
            item.setDestination(PdfSheet.destination(bookmark, pages));
            parents.subList(bookmark.depth() + 1, parents.size()).clear();
            parents.get(bookmark.depth()).addLast(item);
            parents.add(item);
        }
        return outline;
    }
}
