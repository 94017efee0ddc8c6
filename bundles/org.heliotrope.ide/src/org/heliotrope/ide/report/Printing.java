package org.heliotrope.ide.report;

import java.io.IOException;
import org.eclipse.swt.printing.PrintDialog;
import org.eclipse.swt.printing.Printer;
import org.eclipse.swt.printing.PrinterData;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchWindow;
import org.heliotrope.editor.words.Words;
import org.heliotrope.ide.files.Background;
import org.heliotrope.report.layout.Pages;
import org.heliotrope.solver.Progress;

/** Prints pages through the system's dialog, at their true size. */
public final class Printing {
    private static final Words WORDS = new Words(Printing.class);

    private Printing() {}

    public static void print(IWorkbenchWindow window, Shell parent, String name, Pages pages) {
        PrintDialog dialog = new PrintDialog(parent);
        dialog.setText(WORDS.text("print"));
        PrinterData chosen = dialog.open();
        if (chosen != null) {
            Background.attempt(window, WORDS.text("printing"), progress -> send(chosen, name, pages, progress));
        }
    }

    /** Returns how many pages were sent. */
    public static int send(PrinterData chosen, String name, Pages pages, Progress progress) throws IOException {
        boolean isRange = chosen.scope == PrinterData.PAGE_RANGE;
        int first = isRange ? Math.max(0, chosen.startPage - 1) : 0;
        int end = isRange ? Math.min(chosen.endPage, pages.count()) : pages.count();
        if (first >= end) {
            throw new IOException(WORDS.text("no-such-pages", pages.count()));
        }
        Printer printer = new Printer(chosen);
        try {
            if (!printer.startJob(name)) {
                throw new IOException(WORDS.text("job-refused"));
            }
            try (PrinterSheet sheet = new PrinterSheet(printer)) {
                for (int page = first; page < end && !progress.isCancelled(); page++) {
                    progress.step(WORDS.text("page", page + 1, pages.count()));
                    printer.startPage();
                    pages.draw(page, sheet);
                    printer.endPage();
                }
            }
            if (progress.isCancelled()) {
                printer.cancelJob();
                return 0;
            }
            printer.endJob();
            return end - first;
        } finally {
            printer.dispose();
        }
    }
}
