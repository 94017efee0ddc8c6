package org.heliotrope.editor.forms;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;

/** Lets a page scroll up and down, and wrap to its width. */
public final class Scrolling {
    private Scrolling() {}

    public static void fit(ScrolledComposite scroller, Composite page) {
        if (scroller.getContent() == null && !scroller.getExpandHorizontal()) {
            scroller.addListener(SWT.Resize, event -> resize(scroller));
        }
        scroller.setContent(page);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setShowFocusedControl(true);
        resize(scroller);
    }

    public static void resize(ScrolledComposite scroller) {
        if (scroller.getContent() instanceof Composite page && !page.isDisposed()) {
            scroller.setMinHeight(page.computeSize(Math.max(100, scroller.getClientArea().width), SWT.DEFAULT, true).y);
            page.layout(true, true);
        }
    }
}
