package org.heliotrope.ide.epochs;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.ISaveablePart2;
import org.eclipse.ui.ISources;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchListener;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.services.IEvaluationService;
import org.heliotrope.editor.document.Typing;
import org.heliotrope.editor.forms.Look;
import org.heliotrope.editor.words.Words;
import org.heliotrope.epochs.project.Monitoring;
import org.heliotrope.epochs.project.MonitoringFile;
import org.heliotrope.ide.FileInput;
import org.heliotrope.ide.Page;
import org.heliotrope.ide.PageInput;
import org.heliotrope.ide.files.RecentFiles;
import org.heliotrope.ide.help.Documented;
import org.heliotrope.model.finding.Finding;
import org.heliotrope.model.finding.InputException;
import org.heliotrope.report.content.ReportSettings;

/** The editor of a comparison: its epochs and options at the left, and at the right what follows from them. */
public final class ComparisonEditor extends Page implements ISaveablePart2, Documented {
    private static final Words WORDS = ComparisonDocument.WORDS;

    private final Typing typing = new Typing();
    private ComparisonDocument document;
    private ComparisonFiles files;
    private ResultPane results;
    private Optional<Finding> unreadable = Optional.empty();
    private boolean wasDirty;

    public static ComparisonEditor createNew(IWorkbenchWindow window) {
        return (ComparisonEditor)
                open(window, new PageInput(WORDS.text("untitled")), "org.heliotrope.ide.epochs.editor");
    }

    public ComparisonDocument document() {
        return document;
    }

    public ComparisonFiles files() {
        return files;
    }

    public MapCanvas map() {
        return results.map();
    }

    @Override
    public String helpTopic() {
        return "epochs.md#in-the-window";
    }

    @Override
    public void init(IEditorSite site, IEditorInput input) {
        super.init(site, input);
        Monitoring monitoring = Words.language() == Locale.ENGLISH
                ? Monitoring.EMPTY
                : Monitoring.EMPTY.with(
                        ReportSettings.LANGUAGE.key(), Words.language().getLanguage());
        Optional<Path> own = Optional.empty();
        if (input instanceof FileInput given) {
            try {
                monitoring = MonitoringFile.read(given.file());
                own = given.isUsers() ? Optional.of(given.file()) : Optional.empty();
            } catch (InputException failure) {
                unreadable = Optional.of(failure.finding());
            }
        }
        own.ifPresent(RecentFiles::add);
        document = new ComparisonDocument(monitoring, site.getShell().getDisplay());
        files = new ComparisonFiles(site.getWorkbenchWindow(), document, input.getName(), own);
    }

    @Override
    public void createPartControl(Composite parent) {
        Composite sheet = Look.sheet(parent);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(sheet);
        ScrolledComposite side = new ScrolledComposite(sheet, SWT.V_SCROLL);
        GridDataFactory.fillDefaults().hint(330, 100).applyTo(side);
        Composite panel = Look.sheet(side);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(12, 10)
                .spacing(8, 4)
                .applyTo(panel);
        new EpochList(panel, document, typing);
        OptionFields.addAll(panel, document, typing);
        side.setContent(panel);
        side.setExpandHorizontal(true);
        side.setShowFocusedControl(true);
        panel.pack();
        results = new ResultPane(sheet, document);

        acceptDrops(sheet);
        new ComparisonCommands(this, typing).activate();
        takeTheWholeWindow(sheet);
        document.watch(this::showDirt);
        typing.watch(this::showDirt);
        document.compute();
        unreadable.ifPresent(error -> parent.getDisplay().asyncExec(() -> {
            getSite().getPage().closeEditor(this, false);
            MessageDialog.openError(
                    Display.getCurrent().getActiveShell(),
                    WORDS.text("cannot-open"),
                    Look.literal(error.origin() + "\n\n" + error.message()));
        }));
    }

    @Override
    public void setFocus() {
        results.setFocus();
    }

    @Override
    public boolean isDirty() {
        return files.isDirty() || typing.isPending();
    }

    @Override
    public boolean isSaveAsAllowed() {
        return true;
    }

    /** Cancels the monitor if nothing was saved, which keeps the workbench from closing the editor. */
    @Override
    public void doSave(IProgressMonitor monitor) {
        monitor.setCanceled(typing.commit().isPresent() || !files.save());
        showFile();
    }

    @Override
    public void doSaveAs() {
        if (typing.commit().isEmpty()) {
            files.saveAs();
            showFile();
        }
    }

    @Override
    public int promptToSaveOnClose() {
        if (typing.commit().isPresent()) {
            return CANCEL;
        }
        String[] answers = {WORDS.text("save"), WORDS.text("discard"), IDialogConstants.CANCEL_LABEL};
        int answer = MessageDialog.open(
                MessageDialog.QUESTION,
                getSite().getShell(),
                WORDS.text("unsaved"),
                Look.literal(WORDS.text("save-changes", getPartName())),
                SWT.NONE,
                answers);
        return answer < 0 ? CANCEL : List.of(YES, NO, CANCEL).get(answer);
    }

    @Override
    public void dispose() {
        typing.watch(() -> {});
        document.stop();
        super.dispose();
    }

    private void showDirt() {
        if (wasDirty != isDirty()) {
            wasDirty = !wasDirty;
            firePropertyChange(IEditorPart.PROP_DIRTY);
        }
        getSite().getService(IEvaluationService.class).requestEvaluation(ISources.ACTIVE_EDITOR_NAME);
    }

    private void showFile() {
        files.path().ifPresent(path -> {
            setInputWithNotify(new FileInput(path, true));
            setPartName(getEditorInput().getName());
        });
        showDirt();
    }

    private void acceptDrops(Control control) {
        DropTarget target = new DropTarget(control, DND.DROP_COPY | DND.DROP_DEFAULT);
        target.setTransfer(FileTransfer.getInstance());
        // A file manager would take a move as leave to delete the file.
        target.addListener(DND.DragEnter, event -> event.detail = DND.DROP_COPY);
        target.addListener(DND.DragOperationChanged, event -> event.detail = DND.DROP_COPY);
        target.addListener(DND.Drop, event -> {
            if (event.data instanceof String[] dropped) {
                document.add(Stream.of(dropped).sorted().map(Path::of).toList());
            }
        });
    }

    /** The views round the editors are all of a network, and would stand empty. An epoch may have been mended while another page was on top. */
    private void takeTheWholeWindow(Control owner) {
        IWorkbenchPage page = getSite().getPage();
        Runnable arrange = () -> {
            IEditorPart top = page.getActiveEditor();
            IWorkbenchPartReference reference = top == null ? null : page.getReference(top);
            if (reference != null && !page.getWorkbenchWindow().getWorkbench().isClosing()) {
                page.setPartState(
                        reference,
                        top instanceof ComparisonEditor
                                ? IWorkbenchPage.STATE_MAXIMIZED
                                : IWorkbenchPage.STATE_RESTORED);
            }
        };
        Display display = owner.getDisplay();
        IPartListener2 listener = new IPartListener2() {
            @Override
            public void partVisible(IWorkbenchPartReference part) {
                if (part.getPart(false) == ComparisonEditor.this) {
                    document.refresh();
                    display.asyncExec(arrange);
                }
            }

            @Override
            public void partHidden(IWorkbenchPartReference part) {
                if (part.getPart(false) == ComparisonEditor.this) {
                    display.asyncExec(arrange);
                }
            }
        };
        page.addPartListener(listener);
        // The layout is kept for the next start, and this page is not.
        IWorkbenchListener ending = new IWorkbenchListener() {
            @Override
            public boolean preShutdown(IWorkbench workbench, boolean forced) {
                page.setPartState(page.getReference(ComparisonEditor.this), IWorkbenchPage.STATE_RESTORED);
                return true;
            }

            @Override
            public void postShutdown(IWorkbench workbench) {
                // All was done before.
            }
        };
        IWorkbench workbench = getSite().getWorkbenchWindow().getWorkbench();
        workbench.addWorkbenchListener(ending);
        Listener returned = event -> document.refresh();
        Shell shell = getSite().getShell();
        shell.addListener(SWT.Activate, returned);
        owner.addDisposeListener(event -> {
            page.removePartListener(listener);
            workbench.removeWorkbenchListener(ending);
            shell.removeListener(SWT.Activate, returned);
        });
    }
}
