package org.heliotrope.ide;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.gef.commands.CommandStack;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.IContributionManager;
import org.eclipse.jface.action.ICoolBarManager;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarContributionItem;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.heliotrope.editor.actions.Operation;
import org.heliotrope.editor.actions.SimpleAction;
import org.heliotrope.editor.actions.StyleMenu;
import org.heliotrope.editor.document.NetDocument;
import org.heliotrope.editor.forms.Look;
import org.heliotrope.ide.dialogs.AboutDialog;
import org.heliotrope.ide.dialogs.CompareDialog;
import org.heliotrope.ide.dialogs.PluginsDialog;
import org.heliotrope.ide.dialogs.SettingsDialog;
import org.heliotrope.ide.files.Opener;
import org.heliotrope.ide.files.RecentFiles;
import org.heliotrope.ide.files.Transfers;
import org.heliotrope.ide.report.PlotExport;
import org.heliotrope.ide.report.ReportDialog;
import org.heliotrope.ide.views.DocumentView;

/** The menu bar and the main tool bar, and nothing that Eclipse would add to them. */
final class MainMenu extends ActionBarAdvisor {
    private final IWorkbenchWindow window;
    private final Opener opener;
    private final Shortcuts shortcuts = new Shortcuts();
    private final Map<Action, Predicate<NetEditor>> conditions = new LinkedHashMap<>();
    private final Consumer<NetDocument.Change> listener = change -> update();
    private Optional<NetDocument> followed = Optional.empty();

    private final Action create;
    private final Action open;
    private final Action save;
    private final Action undo;
    private final Action redo;
    private final Action settings;
    private final Action report;

    MainMenu(IActionBarConfigurer bars) {
        super(bars);
        window = bars.getWindowConfigurer().getWindow();
        opener = new Opener(window);
        create = decorated(new SimpleAction("&New", opener::createNew), "new", SWT.MOD1 | 'N');
        open = decorated(new SimpleAction("&Open…", opener::askAndOpen), "open", SWT.MOD1 | 'O');
        save = decorated(
                onEditor(
                        "&Save",
                        editor -> editor.isDirty() || editor.file().path().isEmpty(),
                        editor -> editor.doSave(new NullProgressMonitor())),
                "save",
                SWT.MOD1 | 'S');
        undo = decorated(
                onEditor(
                        "&Undo",
                        editor -> editor.document().commands().canUndo(),
                        editor -> step(editor, CommandStack::undo)),
                "undo",
                SWT.MOD1 | 'Z');
        redo = decorated(
                onEditor(
                        "&Redo",
                        editor -> editor.document().commands().canRedo(),
                        editor -> step(editor, CommandStack::redo)),
                "redo",
                SWT.MOD1 | 'Y');
        report = decorated(onEditor("Report and &Print…", editor -> true, ReportDialog::show), "print", SWT.MOD1 | 'P');
        settings = decorated(settingsAt("&Settings…", SettingsDialog.Tab.PROJECT), "settings", SWT.MOD1 | ',');
    }

    @Override
    protected void fillMenuBar(IMenuManager bar) {
        bar.add(fileMenu());
        bar.add(editMenu());
        bar.add(menu(
                "&Network",
                settings,
                settingsAt("&Instruments…", SettingsDialog.Tab.INSTRUMENTS),
                settingsAt("S&olver…", SettingsDialog.Tab.SOLVER),
                onEditor("&Compare Solvers…", editor -> true, editor -> new CompareDialog(editor).open()),
                new SimpleAction("&Plug-ins…", () -> {
                    new PluginsDialog(window).open();
                    ActiveEditor.of(window)
                            .ifPresent(editor -> editor.document().adjust());
                }),
                new Separator(),
                decorated(
                        onEditor(
                                "&Adjust Again",
                                editor -> true,
                                editor -> editor.document().adjust()),
                        "",
                        SWT.F5),
                onEditor(
                        "S&top Adjusting",
                        editor -> editor.document().isAdjusting(),
                        editor -> editor.document().cancel())));
        bar.add(viewMenu());
        bar.add(menu(
                "&Help",
                new SimpleAction("&Welcome", () -> WelcomePage.show(window)),
                new SimpleAction("&About Heliotrope", () -> new AboutDialog(window.getShell()).open())));
        Display.getCurrent().asyncExec(() -> {
            shortcuts.install(window.getShell());
            ActiveEditor.follow(window, window.getShell(), this::follow);
        });
    }

    @Override
    protected void fillCoolBar(ICoolBarManager bar) {
        bar.setLockLayout(true);
        ToolBarManager tools = new ToolBarManager(SWT.FLAT);
        fill(tools, create, open, save, new Separator(), undo, redo, new Separator(), settings, report);
        bar.add(new ToolBarContributionItem(tools, "main"));
    }

    private MenuManager fileMenu() {
        Transfers transfers = new Transfers(window);
        return menu(
                "&File",
                create,
                open,
                dynamic(
                        "Open &Recent",
                        recent -> RecentFiles.list()
                                .forEach(file -> recent.add(new SimpleAction(
                                        Look.literal(file.toString()) + "\t", () -> opener.open(file))))),
                new Separator(),
                save,
                decorated(onEditor("Save &As…", editor -> true, NetEditor::doSaveAs), "", SWT.MOD1 | SWT.MOD2 | 'S'),
                new Separator(),
                decorated(onEditor("&Import…", editor -> true, transfers::askAndImport), "", SWT.MOD1 | 'I'),
                decorated(onEditor("&Export…", editor -> true, transfers::askAndExport), "", SWT.MOD1 | 'E'),
                onEditor("Export the P&lot…", editor -> true, PlotExport::askAndExport),
                report,
                new Separator(),
                decorated(
                        new SimpleAction(
                                "&Close",
                                () -> Optional.ofNullable(window.getActivePage().getActiveEditor())
                                        .ifPresent(
                                                page -> window.getActivePage().closeEditor(page, true))),
                        "",
                        SWT.MOD1 | 'W'),
                decorated(new SimpleAction("&Quit", window.getWorkbench()::close), "", SWT.MOD1 | 'Q'));
    }

    private MenuManager editMenu() {
        return menu(
                "&Edit",
                undo,
                redo,
                new Separator(),
                textAware(Operation.CUT, Text::cut),
                textAware(Operation.COPY, Text::copy),
                textAware(Operation.PASTE, Text::paste),
                of(Operation.DELETE),
                textAware(Operation.SELECT_ALL, Text::selectAll),
                new Separator(),
                of(Operation.EDIT),
                of(Operation.TOGGLE),
                menu("R&ole", Operation.ROLES.stream().map(this::of).toArray()),
                new Separator(),
                decorated(
                        onEditor(
                                "&Find a Point",
                                editor -> true,
                                editor -> editor.pane().focusFinder()),
                        "",
                        SWT.MOD1 | 'F'));
    }

    private MenuManager viewMenu() {
        MenuManager menu = menu(
                "&View",
                of(Operation.FIT),
                of(Operation.ZOOM_TO_SELECTION),
                of(Operation.ZOOM_IN),
                of(Operation.ZOOM_OUT),
                new Separator(),
                dynamic(
                        "On the &Map",
                        styles -> ActiveEditor.of(window).ifPresent(editor -> StyleMenu.fill(styles, editor.map()))),
                new Separator());
        Perspective.VIEWS.forEach(
                view -> menu.add(new SimpleAction(Look.capitalised(view), () -> DocumentView.show(window, view))));
        fill(
                menu,
                new Separator(),
                new SimpleAction(
                        "&Reset the Layout", () -> window.getActivePage().resetPerspective()));
        return menu;
    }

    private static void step(NetEditor editor, Consumer<CommandStack> direction) {
        editor.map().closeSpot();
        editor.document().endPreview();
        direction.accept(editor.document().commands());
    }

    private Action settingsAt(String text, SettingsDialog.Tab tab) {
        return onEditor(
                text, editor -> true, editor -> new SettingsDialog(window.getShell(), editor.document(), tab).open());
    }

    private Action of(Operation operation) {
        return onEditor(
                operation.menuText(),
                editor -> operation.applies().test(editor.map()),
                editor -> operation.effect().accept(editor.map()));
    }

    /** A menu's key reaches the menu first, so it is handed back to a text field that has the focus. */
    private Action textAware(Operation operation, Consumer<Text> inText) {
        Action action = new SimpleAction(operation.menuText(), () -> {
            if (Display.getCurrent().getFocusControl() instanceof Text text) {
                inText.accept(text);
            } else {
                ActiveEditor.of(window)
                        .map(NetEditor::map)
                        .filter(operation.applies())
                        .ifPresent(operation.effect());
            }
        });
        return shortcuts.bind(action, operation.accelerator());
    }

    private Action onEditor(String text, Predicate<NetEditor> applies, Consumer<NetEditor> effect) {
        Action action = new SimpleAction(
                text, () -> ActiveEditor.of(window).filter(applies).ifPresent(effect));
        conditions.put(action, applies);
        return action;
    }

    private void follow(Optional<NetEditor> editor) {
        followed.ifPresent(document -> document.removeListener(listener));
        followed = editor.map(NetEditor::document);
        followed.ifPresent(document -> document.addListener(listener));
        update();
    }

    private void update() {
        Optional<NetEditor> editor = ActiveEditor.of(window);
        conditions.forEach(
                (action, applies) -> action.setEnabled(editor.filter(applies).isPresent()));
        Optional<CommandStack> commands = editor.map(active -> active.document().commands());
        undo.setToolTipText("Undo"
                + commands.map(CommandStack::getUndoCommand)
                        .map(command -> ": " + Look.literal(command.getLabel()))
                        .orElse(""));
        redo.setToolTipText("Redo"
                + commands.map(CommandStack::getRedoCommand)
                        .map(command -> ": " + Look.literal(command.getLabel()))
                        .orElse(""));
    }

    private Action decorated(Action action, String icon, int key) {
        if (!icon.isEmpty()) {
            action.setImageDescriptor(Look.icon(icon));
        }
        return shortcuts.bind(action, key);
    }

    /** Filled each time it opens. It is never empty, since an empty menu is not shown. */
    private static MenuManager dynamic(String title, Consumer<IMenuManager> filler) {
        Action none = new SimpleAction("(none)", () -> {});
        none.setEnabled(false);
        MenuManager menu = menu(title, none);
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(shown -> {
            filler.accept(shown);
            if (shown.isEmpty()) {
                shown.add(none);
            }
        });
        return menu;
    }

    private static MenuManager menu(String title, Object... items) {
        MenuManager menu = new MenuManager(title, "org.heliotrope.ide.menu." + Action.removeMnemonics(title));
        fill(menu, items);
        return menu;
    }

    private static void fill(IContributionManager manager, Object... items) {
        Stream.of(items)
                .forEach(item -> manager.add(
                        item instanceof IAction action
                                ? new ActionContributionItem(action)
                                : (IContributionItem) item));
    }
}
