package org.heliotrope.ide.views;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Menu;
import org.heliotrope.editor.actions.SimpleAction;
import org.heliotrope.editor.document.NetDocument;
import org.heliotrope.editor.forms.EntryProperties;
import org.heliotrope.editor.forms.Look;
import org.heliotrope.editor.forms.Property;
import org.heliotrope.model.Entry;
import org.heliotrope.plot.Palette;

/** The table of the records that the classical methods read. */
public final class RecordsView extends TableView<Entry> {
    @Override
    List<Property<Entry>> columns(NetDocument document) {
        return new EntryProperties(document).columns();
    }

    @Override
    List<Entry> items(NetDocument document) {
        return List.copyOf(document.network().getEntries());
    }

    @Override
    String searched(NetDocument document, Entry entry) {
        return EntryProperties.name(entry.eClass())
                + entry.eClass().getEAttributes().stream()
                        .map(entry::eGet)
                        .filter(String.class::isInstance)
                        .map(text -> " " + text)
                        .collect(Collectors.joining());
    }

    @Override
    int colour(NetDocument document, Entry entry) {
        return Palette.TEXT;
    }

    @Override
    void addTools(Composite bar, NetDocument document) {
        MenuManager kinds = new MenuManager();
        EntryProperties.KINDS.forEach(kind -> kinds.add(new SimpleAction(EntryProperties.name(kind), () -> {
            document.apply("Add a record", edit -> EntryProperties.add(edit, kind));
            document.select(List.of(document.network()
                    .getEntries()
                    .get(document.network().getEntries().size() - 1)));
        })));
        Link add = new Link(bar, SWT.NONE);
        add.setText("<a>Add a record…</a>");
        add.setLinkForeground(Look.colour(Palette.ACCENT));
        Menu menu = kinds.createContextMenu(add);
        add.addListener(SWT.Selection, event -> menu.setVisible(true));
    }
}
