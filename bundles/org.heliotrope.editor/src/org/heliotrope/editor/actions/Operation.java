package org.heliotrope.editor.actions;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.heliotrope.editor.MapViewer;
import org.heliotrope.editor.document.NetDocument;
import org.heliotrope.editor.forms.Look;
import org.heliotrope.editor.parts.SpotEditPolicy;
import org.heliotrope.model.Observation;
import org.heliotrope.model.Point;
import org.heliotrope.model.Role;
import org.heliotrope.model.access.ObservationEdits;
import org.heliotrope.model.access.PointEdits;

/**
 * Something that a menu item or a key does to the active map.
 *
 * @param key an SWT key code with its modifiers, or 0
 * @param icon the name of its icon, or empty
 */
public record Operation(String label, int key, String icon, Predicate<MapViewer> applies, Consumer<MapViewer> effect) {
    public static final Operation CUT = new Operation("Cu&t", SWT.MOD1 | 'x', "", Operation::hasSelection, map -> {
        Clipboards.copy(map);
        delete(map);
    });
    public static final Operation COPY =
            new Operation("&Copy", SWT.MOD1 | 'c', "", Operation::hasSelection, Clipboards::copy);
    public static final Operation PASTE =
            new Operation("&Paste", SWT.MOD1 | 'v', "", map -> true, map -> explain(map, Clipboards.paste(map)));
    public static final Operation DELETE =
            new Operation("&Delete", SWT.DEL, "", Operation::hasSelection, Operation::delete);
    public static final Operation SELECT_ALL = new Operation(
            "Select &All",
            SWT.MOD1 | 'a',
            "",
            map -> true,
            map -> map.document()
                    .select(Stream.<EObject>concat(
                                    map.document().revision().points().stream(),
                                    map.document().revision().observations().stream())
                            .toList()));
    public static final Operation EDIT = new Operation("&Edit or Rename", SWT.F2, "", Operation::hasSelection, map -> {
        map.revealSelection();
        new SpotEditPolicy(map).edit(map.document().selection());
    });
    public static final Operation TOGGLE =
            new Operation("S&witch On or Off", 't', "", Operation::hasSelection, Operation::toggle);
    public static final List<Operation> ROLES = List.of(
            role("&New Point", '1', Role.UNKNOWN),
            role("&Fixed", '2', Role.FIXED),
            role("&Weighted", '3', Role.WEIGHTED),
            role("&Datum", '4', Role.DATUM));
    public static final Operation FIT = new Operation("&Fit the Net", 'f', "fit", map -> true, MapViewer::fit);
    public static final Operation ZOOM_TO_SELECTION = new Operation(
            "Zoom to &Selection", 'e', "zoom-selection", Operation::hasSelection, MapViewer::zoomToSelection);
    public static final Operation ZOOM_IN = new Operation("Zoom &In", '+', "", map -> true, map -> map.zoom(1.5));
    public static final Operation ZOOM_OUT = new Operation("Zoom &Out", '-', "", map -> true, map -> map.zoom(1 / 1.5));

    /** Runs the operation of a plain key, and says whether there is one. Keys with Ctrl belong to the main menu. */
    public static boolean press(Event key, MapViewer map) {
        int pressed = key.character == 0 ? key.keyCode : Character.toLowerCase(key.character);
        Optional<Operation> bound = Stream.concat(
                        ROLES.stream(), Stream.of(DELETE, EDIT, TOGGLE, FIT, ZOOM_TO_SELECTION, ZOOM_IN, ZOOM_OUT))
                .filter(operation -> operation.key == pressed
                        && (key.stateMask & (SWT.MOD1 | SWT.MOD3)) == 0
                        && operation.applies.test(map))
                .findFirst();
        bound.ifPresent(operation -> operation.effect.accept(map));
        return bound.isPresent();
    }

    /** Gives a control the context menu of the selection. */
    public static void attachMenu(Control control, Supplier<Optional<MapViewer>> active) {
        MenuManager menu = new MenuManager();
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(shown -> active.get().ifPresent(map -> {
            Stream.of(EDIT, TOGGLE).forEach(operation -> menu.add(operation.action(map)));
            MenuManager roles = new MenuManager("&Role");
            ROLES.stream().filter(role -> role.applies.test(map)).forEach(role -> roles.add(role.action(map)));
            menu.add(roles);
            menu.add(new Separator());
            Stream.of(CUT, COPY, PASTE, DELETE).forEach(operation -> menu.add(operation.action(map)));
            menu.add(new Separator());
            Stream.of(ZOOM_TO_SELECTION, FIT).forEach(operation -> menu.add(operation.action(map)));
        }));
        control.setMenu(menu.createContextMenu(control));
    }

    /** The label with the key after it, as a menu shows it. */
    public String menuText() {
        return key == 0 ? label : label + "\t" + Action.convertAccelerator(accelerator());
    }

    public int accelerator() {
        return key & SWT.MODIFIER_MASK | upperCase(key & SWT.KEY_MASK);
    }

    private Action action(MapViewer map) {
        Action action = new SimpleAction(menuText(), () -> effect.accept(map));
        action.setEnabled(applies.test(map));
        return action;
    }

    private static int upperCase(int key) {
        return key >= 'a' && key <= 'z' ? Character.toUpperCase(key) : key;
    }

    private static boolean hasSelection(MapViewer map) {
        return !map.document().selection().isEmpty();
    }

    private static Operation role(String label, char key, Role role) {
        return new Operation(
                label,
                key,
                "",
                map -> map.document().selection().stream().anyMatch(Point.class::isInstance),
                map -> map.document()
                        .apply(
                                "Change role",
                                edit -> map.document()
                                        .selected(Point.class)
                                        .forEach(point -> PointEdits.setRole(edit, point, role))));
    }

    private static void delete(MapViewer map) {
        explain(
                map,
                map.document()
                        .apply(
                                "Delete",
                                edit -> ObservationEdits.delete(
                                        edit, map.document().selection())));
    }

    /** Selected observations are meant if there are any; otherwise those of the selected points and groups. */
    private static void toggle(MapViewer map) {
        NetDocument document = map.document();
        List<Observation> chosen = document.selected(Observation.class);
        document.apply(
                "Switch on or off",
                edit -> ObservationEdits.toggle(
                        edit,
                        chosen.isEmpty()
                                ? ObservationEdits.concerned(document.network(), document.selection())
                                : chosen));
    }

    private static void explain(MapViewer map, Optional<String> refusal) {
        refusal.ifPresent(reason -> MessageDialog.openWarning(
                map.getControl().getShell(), "Heliotrope", Look.literal(Look.sentence(reason))));
    }
}
