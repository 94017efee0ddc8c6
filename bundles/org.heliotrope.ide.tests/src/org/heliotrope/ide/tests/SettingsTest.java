package org.heliotrope.ide.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.TabFolder;
import org.eclipse.swt.widgets.Text;
import org.heliotrope.ide.dialogs.SettingsDialog;
import org.heliotrope.model.access.Networks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Workbench.class)
class SettingsTest {
    @Test
    void theRequiredPrecisionIsInSightAndIsStored() {
        User user = Workbench.example("bridge-site.hnet");
        user.result();
        Shell shell = Workbench.call(() -> {
            SettingsDialog dialog =
                    new SettingsDialog(Workbench.window().getShell(), user.document(), SettingsDialog.Tab.SOLVER);
            dialog.setBlockOnOpen(false);
            dialog.open();
            return dialog.getShell();
        });
        Text required = Workbench.call(() -> User.within(shell, Text.class).stream()
                .filter(text -> "Required precision".equals(text.getData()))
                .findFirst()
                .orElseThrow());
        assertTrue(Workbench.call(() ->
                bottom(required) < bottom(User.within(shell, TabFolder.class).get(0))));
        Workbench.run(() -> {
            required.setText("5");
            shell.getDefaultButton().notifyListeners(SWT.Selection, new Event());
        });
        assertEquals("5", Networks.options(user.document().network(), "network").get("required"));
    }

    private static int bottom(Control control) {
        return control.toDisplay(0, control.getSize().y).y;
    }
}
