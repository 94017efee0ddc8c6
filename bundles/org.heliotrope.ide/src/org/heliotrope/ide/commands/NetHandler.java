package org.heliotrope.ide.commands;

import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.heliotrope.editor.document.NetDocument;
import org.heliotrope.editor.words.Words;
import org.heliotrope.ide.ActiveEditor;
import org.heliotrope.ide.NetEditor;
import org.heliotrope.ide.dialogs.CompareDialog;
import org.heliotrope.ide.dialogs.SettingsDialog;
import org.heliotrope.ide.dialogs.SourcesDialog;
import org.heliotrope.ide.opening.Transfers;
import org.heliotrope.ide.report.PlotExport;
import org.heliotrope.ide.report.ReportDialog;
import org.heliotrope.ide.views.TableView;
import org.heliotrope.model.Setup;
import org.heliotrope.model.access.Regrouping;

/** The commands on the active network as a whole. Each first commits what is being typed, and gives way if that is refused. */
public final class NetHandler extends NamedHandler {
    private static final Words WORDS = new Words(NetHandler.class);

    @Override
    boolean applies(String action, IWorkbenchWindow window) {
        return ActiveEditor.of(window)
                .filter(editor -> switch (action) {
                    case "save" -> editor.isDirty() || editor.file().path().isEmpty();
                    case "stop" -> editor.document().isAdjusting();
                    case "reduce" ->
                        editor.document().network().getGroups().stream()
                                .anyMatch(group -> group instanceof Setup setup && Regrouping.isLoose(setup));
                    default -> true;
                })
                .isPresent();
    }

    @Override
    void run(String action, IWorkbenchWindow window) {
        NetEditor editor = ActiveEditor.of(window).orElseThrow();
        NetDocument document = editor.document();
        if (!action.equals("stop") && document.typing().commit().isPresent()) {
            return;
        }
        switch (action) {
            case "save" -> editor.save();
            case "saveAs" -> editor.doSaveAs();
            case "import" -> new Transfers(window).askAndImport(editor);
            case "export" -> new Transfers(window).askAndExport(editor);
            case "exportPlot" -> PlotExport.askAndExport(editor);
            case "print" -> ReportDialog.show(editor);
            case "settings" -> new SettingsDialog(window.getShell(), document, SettingsDialog.Tab.PROJECT).open();
            case "instruments" ->
                new SettingsDialog(window.getShell(), document, SettingsDialog.Tab.INSTRUMENTS).open();
            case "solver" -> new SettingsDialog(window.getShell(), document, SettingsDialog.Tab.SOLVER).open();
            case "reduce" -> document.apply(WORDS.text("reduce"), Regrouping::reduceAll);
            case "sources" -> new SourcesDialog(window.getShell(), document).open();
            case "compareSolvers" -> new CompareDialog(editor).open();
            case "adjust" -> document.adjust();
            case "stop" -> document.cancel();
            case "find" -> find(editor);
            default -> throw unknown();
        }
    }

    private static void find(NetEditor editor) {
        IWorkbenchPage page = editor.getSite().getPage();
        if (page.getActivePart() instanceof TableView<?> table) {
            table.focusFilter();
        } else {
            editor.showMap();
            page.activate(editor);
            editor.pane().focusFinder();
        }
    }
}
