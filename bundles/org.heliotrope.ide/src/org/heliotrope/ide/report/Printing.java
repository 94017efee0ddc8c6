package org.heliotrope.ide.report;

import java.io.IOException;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.printing.PrintDialog;
import org.eclipse.swt.printing.Printer;
import org.eclipse.swt.printing.PrinterData;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchWindow;
import org.heliotrope.ide.files.Background;
import org.heliotrope.report.layout.Pages;
import org.heliotrope.solver.Progress;

/** Prints pages through the system's dialog, at their true size. */
final class Printing {
    /** Pages go as pictures, because SWT on GTK applies a printer's scale twice to whatever is drawn under a transform. */
    private static final double DOTS_PER_POINT = 300 / 72.0;

    private Printing() {}

    static void print(IWorkbenchWindow window, Shell parent, String name, Pages pages) {
        PrintDialog dialog = new PrintDialog(parent);
        dialog.setText("Print");
        PrinterData chosen = dialog.open();
        if (chosen != null) {
            Background.attempt(window, "Printing", progress -> {
                Printer printer = new Printer(chosen);
                try {
                    return send(printer, chosen, name, pages, progress);
                } finally {
                    printer.dispose();
                }
            });
        }
    }

    private static boolean send(Printer printer, PrinterData chosen, String name, Pages pages, Progress progress)
            throws IOException {
        if (!printer.startJob(name)) {
            throw new IOException("The printer did not take the job");
        }
        boolean isRange = chosen.scope == PrinterData.PAGE_RANGE;
        int end = isRange ? Math.min(chosen.endPage, pages.count()) : pages.count();
        Rectangle trim = printer.computeTrim(0, 0, 0, 0);
        double width = pages.paper().width();
        double height = pages.paper().height();
        GC gc = new GC(printer);
        for (int page = isRange ? Math.max(0, chosen.startPage - 1) : 0;
                page < end && !progress.isCancelled();
                page++) {
            progress.step("page " + (page + 1) + " of " + pages.count());
            printer.startPage();
            int index = page;
            Image image = new Image(
                    printer, SwtSheet.render(width, height, DOTS_PER_POINT, sheet -> pages.draw(index, sheet)));
            gc.drawImage(
                    image,
                    0,
                    0,
                    image.getBounds().width,
                    image.getBounds().height,
                    trim.x,
                    trim.y,
                    (int) Math.round(width * printer.getDPI().x / 72),
                    (int) Math.round(height * printer.getDPI().y / 72));
            image.dispose();
            printer.endPage();
        }
        gc.dispose();
        if (progress.isCancelled()) {
            printer.cancelJob();
        } else {
            printer.endJob();
        }
        return true;
    }
}
