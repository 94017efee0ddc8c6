package org.heliotrope.ide;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.ISaveablePart2;
import org.eclipse.ui.IWorkbenchWindow;
import org.heliotrope.editor.HammerPane;
import org.heliotrope.editor.MapPane;
import org.heliotrope.editor.MapViewer;
import org.heliotrope.editor.document.NetDocument;
import org.heliotrope.editor.forms.Look;
import org.heliotrope.ide.files.FileDrop;
import org.heliotrope.ide.files.NetFile;
import org.heliotrope.ide.files.Saver;
import org.heliotrope.ide.report.ComputationPane;

/** The editor of one network: its map, and the file that it is saved in. */
public final class NetEditor extends Page implements ISaveablePart2 {
    private static final class Input extends PageInput {
        private final NetFile file;

        Input(NetFile file) {
            super(file.name());
            this.file = file;
        }
    }

    private Optional<MapPane> pane = Optional.empty();
    private CTabFolder pages;

    public static NetEditor open(IWorkbenchWindow window, NetFile file) {
        return (NetEditor) open(window, new Input(file), "org.heliotrope.ide.editor");
    }

    public NetFile file() {
        return ((Input) getEditorInput()).file;
    }

    public NetDocument document() {
        return file().document();
    }

    public MapPane pane() {
        return pane.orElseThrow();
    }

    public MapViewer map() {
        return pane().map();
    }

    boolean isOpen() {
        return pane.isPresent();
    }

    @Override
    public void createPartControl(Composite parent) {
        pages = new CTabFolder(parent, SWT.BOTTOM | SWT.FLAT);
        Composite sheet = Look.sheet(pages);
        pane = Optional.of(new MapPane(sheet, document()));
        addPage("Map", sheet);
        addPage("Computation", new ComputationPane(pages, document()).control());
        addPage("Hammer's figure", new HammerPane(pages, document()).control());
        pages.setSelection(
                document().network().getPoints().isEmpty()
                                && !document()
                                        .network()
                                        .getSettings()
                                        .getSolver()
                                        .equals("network")
                        ? 1
                        : 0);
        FileDrop.accept(map().getControl(), getSite().getWorkbenchWindow());
        document().commands().addCommandStackListener(event -> {
            file().recovery().update(file());
            firePropertyChange(IEditorPart.PROP_DIRTY);
        });
        document().adjust();
    }

    @Override
    public void setFocus() {
        pane.ifPresent(open -> (pages.getSelectionIndex() == 0
                        ? open.map().getControl()
                        : pages.getSelection().getControl())
                .forceFocus());
    }

    @Override
    public String getTitleToolTip() {
        return file().path().map(Path::toString).orElse("Not saved as a Heliotrope network yet");
    }

    @Override
    public boolean isDirty() {
        return file().isDirty();
    }

    @Override
    public boolean isSaveAsAllowed() {
        return true;
    }

    /** Cancels the monitor if nothing was saved, which keeps the workbench from closing the editor. */
    @Override
    public void doSave(IProgressMonitor monitor) {
        monitor.setCanceled(!new Saver(getSite().getWorkbenchWindow()).save(file()));
        showName();
    }

    @Override
    public void doSaveAs() {
        new Saver(getSite().getWorkbenchWindow()).saveAs(file());
        showName();
    }

    @Override
    public void dispose() {
        document().stopAdjusting();
        file().recovery().discard();
        pane = Optional.empty();
        super.dispose();
    }

    @Override
    public int promptToSaveOnClose() {
        int answer = MessageDialog.open(
                MessageDialog.QUESTION,
                getSite().getShell(),
                "Unsaved changes",
                "Save the changes to " + Look.literal(file().name()) + "?",
                SWT.NONE,
                "&Save",
                "&Don't Save",
                "Cancel");
        return answer == 0 ? YES : answer == 1 ? NO : CANCEL;
    }

    private void addPage(String title, Control content) {
        CTabItem page = new CTabItem(pages, SWT.NONE);
        page.setText(" " + title + " ");
        page.setControl(content);
    }

    private void showName() {
        setPartName(file().name());
        firePropertyChange(PROP_TITLE);
    }
}
