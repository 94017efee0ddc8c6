package org.heliotrope.ide.findings;

import java.util.List;
import java.util.Locale;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowDataFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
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
import org.heliotrope.model.finding.Severity;
import org.heliotrope.plot.Palette;

/** One finding with its links. The row is kept when a later result brings other words, so that it keeps the focus too. */
final class FindingRow {
    private static final Words WORDS = new Words(FindingRow.class);
    private static final int CAUSE_TINT = 0xFEF1E9;
    private static final int INDENT = 26;

    /** What the links of a row do. */
    interface Actions {
        void fix(SeenFinding finding);

        void preview(SeenFinding finding);

        void show(SeenFinding finding);

        /** Accepts an open warning, or opens an accepted one again. */
        void judge(SeenFinding finding);

        void foldOrUnfold(SeenFinding cause);

        /** The user has turned to this finding, so it is the one that F1 explains. */
        void attend(SeenFinding finding);
    }

    private final Composite body;
    private final Label icon;
    private final Label message;
    private final Composite remedies;
    private final Link judge;
    private final Link show;
    private final Link help;
    private final Link fix;
    private final Link preview;
    private final Link fold;
    private SeenFinding seen;

    FindingRow(Composite page, SeenFinding first, Actions actions) {
        seen = first;
        body = Look.sheet(page);
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .margins(10, 4)
                .spacing(8, 2)
                .applyTo(body);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(body);
        icon = new Label(body, SWT.CENTER);
        icon.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
        icon.setForeground(Look.colour(Palette.VERMILION));
        GridDataFactory.swtDefaults()
                .align(SWT.BEGINNING, SWT.BEGINNING)
                .span(1, 2)
                .hint(16, SWT.DEFAULT)
                .applyTo(icon);
        message = Look.note(body, "");
        Composite aside = links(GridDataFactory.swtDefaults().align(SWT.END, SWT.BEGINNING));
        remedies = links(GridDataFactory.fillDefaults().span(2, 1));
        body.setTabList(new Control[] {remedies, aside});
        judge = Look.link(aside, "", () -> actions.judge(seen));
        show = Look.link(aside, "", () -> actions.show(seen));
        help = Look.link(
                aside,
                "?",
                () -> ManualDialog.show(
                        page.getShell(), Manual.topicOf(seen.finding().code())));
        help.setToolTipText(WORDS.text("explain"));
        fix = Look.link(remedies, "", () -> actions.fix(seen));
        preview = Look.link(remedies, "", () -> actions.preview(seen));
        fold = Look.link(remedies, "", () -> actions.foldOrUnfold(seen));
        for (Control control : controls()) {
            control.addListener(SWT.MouseDown, event -> actions.attend(seen));
            control.addListener(SWT.FocusIn, event -> actions.attend(seen));
        }
        message.addListener(SWT.MouseDoubleClick, event -> actions.show(seen));
    }

    List<Control> controls() {
        return List.of(icon, message, judge, show, help, fix, preview, fold);
    }

    void show(SeenFinding next, boolean isUnfolded) {
        seen = next;
        Finding finding = next.finding();
        boolean isFolded = next.place() == SeenFinding.Place.RIVAL || next.place() == SeenFinding.Place.CONSEQUENCE;
        boolean namesMistake = next.place() == SeenFinding.Place.CAUSE || next.place() == SeenFinding.Place.RIVAL;
        body.setBackground(Look.colour(namesMistake && finding.isOpen() ? CAUSE_TINT : Palette.PAPER));
        ((GridLayout) body.getLayout()).marginLeft = isFolded ? INDENT : 0;
        showIcon();
        message.setText(Look.literal(Advice.of(finding)
                + finding.reason()
                        .map(why -> "\n" + WORDS.text("accepted", why))
                        .orElse("")));
        message.setToolTipText(Look.literal(finding.origin().toString()));
        offer(judge, finding.severity() == Severity.WARNING, WORDS.text(finding.isOpen() ? "accept" : "reopen"));
        offer(show, !next.meant().isEmpty(), WORDS.text("show"));
        boolean hasFix = finding.fix().isPresent() && finding.reason().isEmpty();
        offer(
                fix,
                hasFix,
                finding.fix().map(offered -> Words.of(offered.label())).orElse(""));
        offer(preview, hasFix, WORDS.text("preview"));
        offer(fold, next.consequenceCount() > 0, WORDS.text(isUnfolded ? "fold" : "unfold", next.consequenceCount()));
        remedies.setVisible(hasFix || next.consequenceCount() > 0);
        ((GridData) remedies.getLayoutData()).exclude = !remedies.getVisible();
    }

    boolean focusPreview() {
        return preview.getVisible() && preview.setFocus();
    }

    void setStale(boolean stale) {
        int colour = seen.finding().reason().isPresent() ? Palette.QUIET_TEXT : Palette.TEXT;
        message.setForeground(Look.colour(stale ? Palette.STALE : colour));
    }

    void dispose() {
        body.dispose();
    }

    /** A cause bears the number that it has on the map. */
    private void showIcon() {
        Finding finding = seen.finding();
        if (finding.reason().isPresent()) {
            icon.setImage(Look.image("accepted"));
        } else if (seen.number() > 0) {
            icon.setText(String.valueOf(seen.number()));
        } else {
            icon.setImage(Look.image(finding.severity().name().toLowerCase(Locale.ROOT)));
        }
    }

    private Composite links(GridDataFactory place) {
        Composite links = new Composite(body, SWT.NONE);
        RowLayoutFactory.fillDefaults().spacing(14).wrap(false).applyTo(links);
        place.applyTo(links);
        return links;
    }

    private static void offer(Link link, boolean applies, String text) {
        if (!link.getText().equals(Look.anchor(text))) {
            link.setText(Look.anchor(text));
        }
        link.setVisible(applies);
        link.setLayoutData(RowDataFactory.swtDefaults().exclude(!applies).create());
    }
}
