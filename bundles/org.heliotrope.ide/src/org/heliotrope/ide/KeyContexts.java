package org.heliotrope.ide;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.contexts.IContextActivation;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.menus.IMenuService;

/** Gives a control its keys and its context menu. The keys are its own only while it has the focus, and not a field within it. */
public final class KeyContexts {
    public static final String SELECTION = "org.heliotrope.ide.context.selection";
    public static final String MAP = "org.heliotrope.ide.context.map";
    public static final String TABLE = "org.heliotrope.ide.context.table";

    private KeyContexts() {}

    /** The menu is that of the contributions to {@code popup:} and the context's id. */
    public static void attach(IWorkbenchPartSite site, Control control, String context) {
        IContextService contexts = site.getWorkbenchWindow().getWorkbench().getService(IContextService.class);
        List<IContextActivation> active = new ArrayList<>();
        Listener deactivate = event -> {
            active.forEach(contexts::deactivateContext);
            active.clear();
        };
        control.addListener(SWT.FocusIn, event -> {
            deactivate.handleEvent(event);
            active.add(contexts.activateContext(SELECTION));
            active.add(contexts.activateContext(context));
        });
        control.addListener(SWT.FocusOut, deactivate);
        control.addListener(SWT.Dispose, deactivate);

        IMenuService menus = site.getService(IMenuService.class);
        MenuManager menu = new MenuManager();
        control.setMenu(menu.createContextMenu(control));
        menus.populateContributionManager(menu, "popup:" + context);
        control.addDisposeListener(event -> {
            menus.releaseContributions(menu);
            menu.dispose();
        });
    }
}
