package org.heliotrope.ide.help;

import java.util.List;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.heliotrope.editor.forms.Look;
import org.heliotrope.editor.words.Words;

/** Shows the manual in a window that may stay open beside the work. It needs no browser and no network. */
public final class ManualDialog extends Dialog {
    private static final Words WORDS = new Words(ManualDialog.class);

    private final List<String> pages = Manual.pages();
    private org.eclipse.swt.widgets.List contents;
    private StyledText view;
    private String page = "";

    private ManualDialog(Shell parent) {
        super(parent);
        setShellStyle(SWT.SHELL_TRIM);
        setBlockOnOpen(false);
    }

    /** @param topic as {@link Documented#helpTopic} gives it */
    public static void show(Shell parent, String topic) {
        for (Shell shell : parent.getShells()) {
            if (shell.getData() instanceof ManualDialog open) {
                open.turnTo(topic);
                shell.setActive();
                return;
            }
        }
        ManualDialog dialog = new ManualDialog(parent);
        dialog.open();
        dialog.turnTo(topic);
    }

    @Override
    protected Control createContents(Composite parent) {
        getShell().setText(WORDS.text("manual"));
        Composite area = Look.sheet(parent);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(area);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(area);
        contents = new org.eclipse.swt.widgets.List(area, SWT.V_SCROLL);
        contents.setBackground(Look.colour(Look.PANEL));
        contents.setItems(pages.stream().map(Manual::title).toArray(String[]::new));
        contents.addListener(SWT.Selection, event -> {
            String chosen = pages.get(Math.max(0, contents.getSelectionIndex()));
            if (!chosen.equals(page)) {
                open(chosen, "");
            }
        });
        GridDataFactory.fillDefaults().hint(190, SWT.DEFAULT).applyTo(contents);
        view = new StyledText(area, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL | SWT.FULL_SELECTION);
        view.setMargins(22, 12, 22, 12);
        view.setLineSpacing(3);
        view.setCaret(null);
        view.addListener(SWT.MouseUp, this::followLink);
        view.addListener(SWT.Traverse, event -> event.doit |= event.detail == SWT.TRAVERSE_ESCAPE);
        GridDataFactory.fillDefaults().grab(true, true).hint(680, 560).applyTo(view);
        return area;
    }

    private void turnTo(String topic) {
        String[] parts = topic.split("#", 2);
        open(parts[0].isEmpty() ? page : parts[0], parts.length > 1 ? parts[1] : "");
        view.setFocus();
    }

    private void open(String next, String anchor) {
        page = next;
        contents.setSelection(pages.indexOf(page));
        new MarkdownText(Manual.text(page)).showIn(view, anchor);
    }

    private void followLink(Event mouse) {
        int offset = view.getOffsetAtPoint(new org.eclipse.swt.graphics.Point(mouse.x, mouse.y));
        if (offset >= 0 && offset < view.getCharCount()) {
            StyleRange style = view.getStyleRangeAtOffset(offset);
            if (style != null && style.data instanceof String target) {
                turnTo(target);
            }
        }
    }
}
