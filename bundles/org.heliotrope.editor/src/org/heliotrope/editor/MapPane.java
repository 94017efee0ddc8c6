package org.heliotrope.editor;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.gef.EditDomain;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.heliotrope.editor.actions.Operation;
import org.heliotrope.editor.actions.StyleMenu;
import org.heliotrope.editor.document.NetDocument;
import org.heliotrope.editor.document.Revision;
import org.heliotrope.editor.forms.Look;
import org.heliotrope.editor.tools.ToolChoice;
import org.heliotrope.geodesy.Axes;
import org.heliotrope.geodesy.Decimals;
import org.heliotrope.geodesy.Geodetic;
import org.heliotrope.geodesy.LengthUnit;
import org.heliotrope.geodesy.Sexagesimal;
import org.heliotrope.plot.NetPlan;
import org.heliotrope.plot.Palette;
import org.heliotrope.plot.Viewport;

/** The map of a document between its tool bar and its status line. */
public final class MapPane {
    private final MapViewer map;
    private final EditDomain domain = new EditDomain() {
        @Override
        public void loadDefaultTool() {
            choose(ToolChoice.SELECT);
        }
    };
    private final Map<ToolChoice, ToolItem> buttons = new EnumMap<>(ToolChoice.class);
    private final Text finder;
    private boolean isBuilt;

    public MapPane(Composite pane, NetDocument document) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(pane);
        Composite top = bar(pane, 2);
        rule(pane);
        domain.setCommandStack(document.commands());
        map = new MapViewer(pane, document, domain);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(map.getControl());
        rule(pane);
        addTools(new ToolBar(top, SWT.FLAT));
        finder = new Text(top, SWT.SEARCH | SWT.ICON_SEARCH);
        finder.setMessage("Find a point");
        GridDataFactory.fillDefaults()
                .align(SWT.END, SWT.CENTER)
                .grab(true, false)
                .hint(130, SWT.DEFAULT)
                .applyTo(finder);
        finder.addListener(SWT.DefaultSelection, event -> find(finder.getText().strip()));
        addStatusLine(bar(pane, 2));
        new Navigation(map);
        map.getControl().addListener(SWT.KeyDown, this::pressed);
        isBuilt = true;
        choose(ToolChoice.SELECT);
    }

    public MapViewer map() {
        return map;
    }

    public void choose(ToolChoice choice) {
        if (isBuilt) {
            map.closeSpot();
            buttons.forEach((each, button) -> button.setSelection(each == choice));
            domain.setActiveTool(choice.create(map));
        }
    }

    public void focusFinder() {
        finder.setFocus();
        finder.selectAll();
    }

    /** Goes to the point of this name, or else to the first whose name contains it. */
    private void find(String name) {
        Revision revision = map.document().revision();
        String part = name.toLowerCase(Locale.ROOT);
        revision.point(name)
                .or(() -> revision.points().stream()
                        .filter(point ->
                                point.getName().toLowerCase(Locale.ROOT).contains(part))
                        .findFirst())
                .ifPresentOrElse(
                        point -> {
                            map.document().select(List.of(point));
                            map.zoomToSelection();
                            map.getControl().forceFocus();
                        },
                        () -> map.hint("No point's name contains \"" + name + "\"."));
    }

    private void pressed(Event key) {
        if (key.keyCode == SWT.ESC) {
            choose(ToolChoice.SELECT);
        } else if ((key.stateMask & SWT.MODIFIER_MASK) == 0) {
            Stream.of(ToolChoice.values())
                    .filter(choice -> choice.key() == key.keyCode)
                    .forEach(this::choose);
        }
    }

    private void addTools(ToolBar bar) {
        for (ToolChoice choice : ToolChoice.values()) {
            if (choice == ToolChoice.CONTROL_POINT || choice == ToolChoice.DIRECTION) {
                new ToolItem(bar, SWT.SEPARATOR);
            }
            buttons.put(
                    choice, button(bar, SWT.CHECK, choice.icon(), choice.label(), choice.key(), () -> choose(choice)));
        }
        new ToolItem(bar, SWT.SEPARATOR);
        Stream.of(Operation.FIT, Operation.ZOOM_TO_SELECTION)
                .forEach(operation -> button(
                        bar,
                        SWT.PUSH,
                        operation.icon(),
                        Action.removeMnemonics(operation.label()),
                        (char) operation.key(),
                        () -> operation.effect().accept(map)));
        MenuManager styles = new MenuManager();
        styles.setRemoveAllWhenShown(true);
        styles.addMenuListener(menu -> StyleMenu.fill(menu, map));
        Menu menu = styles.createContextMenu(bar);
        button(bar, SWT.PUSH, "layers", "What the map shows", ' ', () -> menu.setVisible(true));
    }

    private ToolItem button(ToolBar bar, int style, String icon, String label, char key, Runnable effect) {
        ToolItem item = new ToolItem(bar, style);
        item.setImage(Look.image(icon));
        item.setToolTipText(key == ' ' ? label : label + " (" + Character.toUpperCase(key) + ")");
        item.addListener(SWT.Selection, event -> {
            map.getControl().forceFocus();
            effect.run();
        });
        return item;
    }

    private void addStatusLine(Composite line) {
        CLabel hint = new CLabel(line, SWT.NONE);
        CLabel coordinates = new CLabel(line, SWT.RIGHT);
        for (CLabel label : List.of(hint, coordinates)) {
            label.setForeground(Look.colour(Palette.QUIET_TEXT));
            label.setFont(Look.font(8.5, false));
            label.setMargins(4, 0, 4, 0);
        }
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(hint);
        GridDataFactory.fillDefaults().hint(235, SWT.DEFAULT).applyTo(coordinates);
        map.onHint(text -> hint.setText(Look.literal(text)));
        map.getControl().addListener(SWT.MouseMove, event -> coordinates.setText(coordinatesAt(event.x, event.y)));
        map.getControl().addListener(SWT.MouseExit, event -> coordinates.setText(""));
    }

    /** With as many decimals as a pixel can tell. */
    private String coordinatesAt(int x, int y) {
        NetPlan plan = map.document().picture().plan();
        Viewport view = map.view();
        Axes axes = plan.network().frame().axes();
        LengthUnit unit = map.document().notation().lengthUnit();
        Optional<Geodetic> place = plan.network()
                .frame()
                .earth()
                .filter(earth -> earth.system().grid().isEmpty() && !plan.isSchematic())
                .map(earth -> earth.plane().toEarth(view.northAt(y), view.eastAt(x)));
        if (place.isPresent()) {
            return "φ " + Sexagesimal.format(place.get().latitude(), 2) + "   λ "
                    + Sexagesimal.format(place.get().longitude(), 2);
        }
        int decimals = (int) Math.max(0, Math.min(6, Math.ceil(Math.log10(view.scale() * unit.metres()))));
        return plan.isSchematic()
                ? ""
                : "x " + Decimals.fixed(axes.x(view.northAt(y), view.eastAt(x)) / unit.metres(), decimals) + "   y "
                        + Decimals.fixed(axes.y(view.northAt(y), view.eastAt(x)) / unit.metres(), decimals) + " "
                        + unit.symbol();
    }

    private static Composite bar(Composite parent, int columns) {
        Composite bar = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(columns).margins(4, 2).applyTo(bar);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
        return bar;
    }

    private static void rule(Composite parent) {
        Composite rule = new Composite(parent, SWT.NONE);
        rule.setBackground(Look.colour(Palette.GRID));
        GridDataFactory.fillDefaults().hint(SWT.DEFAULT, 1).applyTo(rule);
    }
}
