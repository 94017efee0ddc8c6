package org.heliotrope.ide.views;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.RowDataFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.heliotrope.editor.forms.Look;
import org.heliotrope.editor.words.Words;
import org.heliotrope.ide.help.Advice;
import org.heliotrope.ide.help.Manual;
import org.heliotrope.ide.help.ManualDialog;
import org.heliotrope.model.finding.Finding;
import org.heliotrope.plot.Palette;

/** One finding with its links. The row is kept when a later result brings other words, so that it keeps the focus too. */
final class FindingRow {
    private static final Words WORDS = new Words(FindingRow.class);

    /** What the links of a row do. */
    interface Actions {
        void fix(SeenFinding finding);

        void show(SeenFinding finding);

        /** The user has turned to this finding, so it is the one that F1 explains. */
        void attend(SeenFinding finding);
    }

    private final Label icon;
    private final Label message;
    private final Composite links;
    private final Link fix;
    private final Link show;
    private final Link help;
    private SeenFinding seen;

    FindingRow(Composite page, SeenFinding first, Actions actions) {
        seen = first;
        icon = new Label(page, SWT.NONE);
        GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(icon);
        message = Look.note(page, "");
        links = new Composite(page, SWT.NONE);
        RowLayoutFactory.fillDefaults().spacing(14).wrap(false).applyTo(links);
        GridDataFactory.swtDefaults().align(SWT.END, SWT.BEGINNING).applyTo(links);
        fix = Look.link(links, "", () -> actions.fix(seen));
        show = Look.link(links, WORDS.text("show"), () -> actions.show(seen));
        help = Look.link(
                links,
                "?",
                () -> ManualDialog.show(
                        page.getShell(), Manual.topicOf(seen.finding().code())));
        help.setToolTipText(WORDS.text("explain"));
        for (Control control : controls()) {
            control.addListener(SWT.MouseDown, event -> actions.attend(seen));
            control.addListener(SWT.FocusIn, event -> actions.attend(seen));
        }
        message.addListener(SWT.MouseDoubleClick, event -> actions.show(seen));
    }

    List<Control> controls() {
        return List.of(icon, message, fix, show, help);
    }

    void show(SeenFinding next) {
        seen = next;
        Finding finding = next.finding();
        icon.setImage(Look.image(finding.severity().name().toLowerCase(Locale.ROOT)));
        message.setText(Look.literal(Advice.of(finding)));
        message.setToolTipText(Look.literal(finding.origin().toString()));
        offer(fix, finding.fix().map(offered -> Words.of(offered.label())));
        offer(
                show,
                Optional.of(WORDS.text("show")).filter(any -> !next.subjects().isEmpty()));
    }

    void setStale(boolean stale) {
        message.setForeground(Look.colour(stale ? Palette.STALE : Palette.TEXT));
    }

    void dispose() {
        List.of(icon, message, links).forEach(Control::dispose);
    }

    private static void offer(Link link, Optional<String> text) {
        String markup = Look.anchor(text.orElse(""));
        if (!link.getText().equals(markup)) {
            link.setText(markup);
        }
        link.setVisible(text.isPresent());
        link.setLayoutData(RowDataFactory.swtDefaults().exclude(text.isEmpty()).create());
    }
}
