package org.heliotrope.ide;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.IWorkbenchWindow;
import org.heliotrope.editor.forms.Look;
import org.heliotrope.ide.dialogs.AboutDialog;
import org.heliotrope.ide.files.FileDrop;
import org.heliotrope.ide.files.Opener;
import org.heliotrope.ide.files.RecentFiles;
import org.heliotrope.ide.views.Scrolling;
import org.heliotrope.plot.Palette;

/** The first page: how to start, the recent files and the examples. */
public final class WelcomePage extends Page {
    private static final PageInput INPUT = new PageInput("Welcome");

    private record Example(String file, String title, String description) {}

    private static final List<Example> EXAMPLES = List.of(
            new Example("bridge-site.hnet", "Bridge site", "A control net with one blunder to find and switch off"),
            new Example("import/depot.gsi", "Depot", "A Leica GSI file in two faces, as a free net"),
            new Example("town-levelling.hnet", "Town levelling", "Four loops, drawn as a schematic"),
            new Example("hammer-resection.hnet", "Hammer's resection", "Five angles at a new point, from 1896"),
            new Example("hammer-intersection.hnet", "Hammer's intersection", "Five angles at fixed points, from 1896"),
            new Example("free-station.gkf", "Free station", "Three dimensions and two faces, in GNU Gama's format"),
            new Example(
                    "marienthurm-fieldbook.hnet", "Baeyer's field book", "Two faces and two microscopes, from 1846"),
            new Example("brosowken-station.hnet", "Station Brosowken", "44 incomplete sets, with the worked steps"),
            new Example("trunz-fixed-angle.hnet", "Station Trunz", "An adjustment under a fixed angle"),
            new Example("trig-heights.hnet", "Trigonometric heights", "Refraction and loops after Baeyer"),
            new Example("heights-without-k.hnet", "Heights without k", "Baeyer's third problem"),
            new Example("sight-line.hnet", "Line of sight", "Across the Baltic, from Darserort"),
            new Example(
                    "instrument-tests.hnet", "Instrument tests", "Micrometer run, level vial, sets against repetition"),
            new Example(
                    "prey-meridian-arc.hnet", "Prey's meridian arc", "The geoid from Bohemia to Istria, from 1941"));

    private ScrolledComposite scroller;

    static void show(IWorkbenchWindow window) {
        open(window, INPUT, "org.heliotrope.ide.welcome");
    }

    @Override
    public void createPartControl(Composite parent) {
        scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
        Composite page = Look.sheet(scroller);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(36, 26)
                .spacing(40, 22)
                .applyTo(page);
        Opener opener = new Opener(getSite().getWorkbenchWindow());
        GridDataFactory.fillDefaults().span(2, 1).grab(true, false).applyTo(AboutDialog.banner(page));

        Composite start = column(page, "Start", false);
        link(start, "New network", "Draw points and observations", opener::createNew);
        link(start, "Open a file…", "Or drop one on this window", opener::askAndOpen);
        RecentFiles.list().stream()
                .limit(3)
                .forEach(file ->
                        link(start, String.valueOf(file.getFileName()), "Recently opened", () -> opener.open(file)));
        Composite examples = column(page, "Examples", true);
        EXAMPLES.forEach(
                example -> link(examples, example.title, example.description, () -> opener.openExample(example.file)));

        FileDrop.accept(page, getSite().getWorkbenchWindow());
        Scrolling.fit(scroller, page);
    }

    @Override
    public void setFocus() {
        scroller.setFocus();
    }

    private static Composite column(Composite page, String title, boolean wide) {
        Composite column = new Composite(page, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 1).applyTo(column);
        GridDataFactory.fillDefaults().grab(wide, false).hint(230, SWT.DEFAULT).applyTo(column);
        Look.heading(column, title).setFont(Look.font(12, true));
        return column;
    }

    private static void link(Composite column, String text, String description, Runnable effect) {
        Link link = new Link(column, SWT.NONE);
        link.setText("<a>" + Look.literal(text).replace('<', '‹') + "</a>");
        link.setLinkForeground(Look.colour(Palette.ACCENT));
        link.addListener(SWT.Selection, event -> effect.run());
        GridDataFactory.fillDefaults().indent(0, 9).applyTo(link);
        Look.note(column, description);
    }
}
