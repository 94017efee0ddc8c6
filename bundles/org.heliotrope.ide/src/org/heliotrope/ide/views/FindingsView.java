package org.heliotrope.ide.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.heliotrope.editor.document.NetDocument;
import org.heliotrope.editor.forms.Look;
import org.heliotrope.editor.words.Words;
import org.heliotrope.ide.help.Manual;

/** The findings in full. A click always means the finding that the user saw, whatever result arrives meanwhile. */
public final class FindingsView extends DocumentView implements FindingRow.Actions {
    private static final Words WORDS = new Words(FindingsView.class);

    private final List<FindingRow> rows = new ArrayList<>();
    private ScrolledComposite scroller;
    private Composite page;
    private Label nothing;
    private Optional<Object> shown = Optional.empty();
    private Optional<String> attended = Optional.empty();

    /** Between the press and the release of a mouse button nothing may move. */
    private boolean isPressed;

    /** A fix that was clicked while its result was out of date. */
    private Optional<SeenFinding> wanted = Optional.empty();

    @Override
    public String helpTopic() {
        return attended.map(Manual::topicOf).orElse("diagnosis.md");
    }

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
        nothing = Look.note(page, WORDS.text("nothing-found"));
        rows.clear();
        shown = Optional.empty();
        attended = Optional.empty();
        wanted = Optional.empty();
        isPressed = false;
        Scrolling.fit(scroller, page);
    }

    @Override
    void update(NetDocument document, Set<NetDocument.Change> changes) {
        Optional<Object> latest = document.outcome().map(Object.class::cast);
        if (!isPressed && !latest.equals(shown)) {
            shown = latest;
            showRows(SeenFinding.all(document));
        }
        rows.forEach(row -> row.setStale(!document.isCurrent()));
        if (wanted.isPresent() && document.isCurrent()) {
            SeenFinding seen = wanted.get();
            wanted = Optional.empty();
            fixIfStillFound(seen);
        }
    }

    @Override
    public void fix(SeenFinding seen) {
        NetDocument document = document();
        if (document.typing().commit().isPresent()) {
            return;
        }
        if (document.isCurrent()) {
            fixIfStillFound(seen);
            return;
        }
        wanted = Optional.of(seen);
        if (!document.isAdjusting()) {
            document.adjust();
        }
    }

    @Override
    public void show(SeenFinding seen) {
        if (!seen.subjects().isEmpty()) {
            document().select(seen.meant());
            editor().showMap().revealSelection();
            getSite().getPage().activate(editor());
        }
    }

    @Override
    public void attend(SeenFinding seen) {
        attended = Optional.of(seen.finding().code());
    }

    private void fixIfStillFound(SeenFinding seen) {
        List<SeenFinding> same =
                SeenFinding.all(document()).stream().filter(seen::isRepeatedBy).toList();
        Optional<SeenFinding> found = same.stream()
                .filter(later -> same.size() == 1
                        || later.finding().message().equals(seen.finding().message()))
                .findFirst();
        Optional<String> refusal = found.isEmpty()
                ? Optional.of(WORDS.text("finding-gone"))
                : document().fix(found.get().finding().fix().orElseThrow());
        refusal.ifPresent(reason -> Look.warn(page.getShell(), reason));
    }

    private void showRows(List<SeenFinding> findings) {
        while (rows.size() > findings.size()) {
            rows.remove(rows.size() - 1).dispose();
        }
        for (int i = 0; i < findings.size(); i++) {
            if (i == rows.size()) {
                rows.add(new FindingRow(page, findings.get(i), this));
                rows.get(i).controls().forEach(this::holdWhilePressed);
            }
            rows.get(i).show(findings.get(i));
        }
        nothing.setVisible(findings.isEmpty());
        ((GridData) nothing.getLayoutData()).exclude = !findings.isEmpty();
        Scrolling.resize(scroller);
    }

    private void holdWhilePressed(Control control) {
        control.addListener(SWT.MouseDown, event -> isPressed = true);
        control.addListener(
                SWT.MouseUp,
                event -> event.display.asyncExec(() -> {
                    isPressed = false;
                    if (!control.isDisposed()) {
                        update(document(), Set.of());
                    }
                }));
    }
}
