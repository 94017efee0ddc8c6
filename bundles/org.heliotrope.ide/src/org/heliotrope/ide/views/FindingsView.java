package org.heliotrope.ide.views;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.heliotrope.editor.document.NetDocument;
import org.heliotrope.editor.forms.Look;
import org.heliotrope.model.finding.Finding;
import org.heliotrope.plot.Palette;
import org.heliotrope.solver.Result;

/** The findings in full. A double click selects what one is about and shows it on the map. */
public final class FindingsView extends DocumentView {
    private ScrolledComposite scroller;
    private Composite page;
    private List<String> shown = List.of();

    @Override
    void create(Composite parent, NetDocument document) {
        scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(scroller);
        page = Look.sheet(scroller);
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .margins(10, 8)
                .spacing(8, 8)
                .applyTo(page);
        shown = List.of("");
        Scrolling.fit(scroller, page);
    }

    @Override
    void update(NetDocument document, Set<NetDocument.Change> changes) {
        List<Finding> findings = findings(document);
        List<String> texts = findings.stream().map(Finding::toString).toList();
        if (!texts.equals(shown)) {
            shown = texts;
            Stream.of(page.getChildren()).forEach(Control::dispose);
            IntStream.range(0, findings.size()).forEach(index -> addRow(document, findings.get(index), index));
            if (findings.isEmpty()) {
                Look.note(page, "There is nothing to report.");
            }
            Scrolling.resize(scroller);
        }
        Stream.of(page.getChildren())
                .filter(child -> child.getData() instanceof Finding)
                .forEach(
                        child -> child.setForeground(Look.colour(document.isCurrent() ? Palette.TEXT : Palette.STALE)));
    }

    private static List<Finding> findings(NetDocument document) {
        return document.result().map(Result::findings).orElse(List.of()).stream()
                .filter(finding -> !finding.code().equals("no-observations"))
                .toList();
    }

    private void addRow(NetDocument document, Finding finding, int index) {
        Runnable visit = () -> document.outcome().ifPresent(outcome -> {
            List<EObject> subjects = outcome.subjects(findings(document).get(index));
            // Of several that fail their tests, the finding points to the first.
            document.select(finding.code().equals("outlier") ? subjects.subList(0, 1) : subjects);
            map().ifPresent(map -> {
                map.revealSelection();
                getSite().getPage().activate(getSite().getPage().getActiveEditor());
            });
        });
        Label icon = new Label(page, SWT.NONE);
        icon.setImage(Look.image(finding.severity().name().toLowerCase(Locale.ROOT)));
        GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(icon);
        Label message = Look.note(page, finding.message());
        message.setData(finding);
        Link place = new Link(page, SWT.NONE);
        place.setLinkForeground(Look.colour(Palette.ACCENT));
        GridDataFactory.swtDefaults().align(SWT.END, SWT.BEGINNING).applyTo(place);
        place.setToolTipText(Look.literal(finding.origin().toString()));
        message.setToolTipText(place.getToolTipText());
        boolean hasPlace =
                !finding.observations().isEmpty() || !finding.points().isEmpty();
        place.setText(finding.fix()
                        .map(fix -> "<a href=\"fix\">"
                                + Look.literal(fix.label().english()).replace('<', '‹') + "</a>    ")
                        .orElse("")
                + (hasPlace ? "<a>Show</a>" : ""));
        place.addListener(SWT.Selection, event -> {
            if (event.text.equals("fix")) {
                findings(document)
                        .get(index)
                        .fix()
                        .flatMap(document::fix)
                        .ifPresent(reason -> MessageDialog.openWarning(
                                page.getShell(), "Heliotrope", Look.literal(Look.sentence(reason))));
            } else {
                visit.run();
            }
        });
        Stream.of(icon, message)
                .filter(any -> hasPlace)
                .forEach(label -> label.addListener(SWT.MouseDoubleClick, event -> visit.run()));
    }
}
