package org.heliotrope.ide.views;

import java.util.List;
import java.util.stream.Collectors;
import org.heliotrope.editor.document.NetDocument;
import org.heliotrope.editor.forms.EntryMaker;
import org.heliotrope.editor.forms.EntryProperties;
import org.heliotrope.editor.forms.RowMaker;
import org.heliotrope.model.CustomRecord;
import org.heliotrope.model.Entry;

/** The table of the records that the classical methods and plug-ins read. */
public final class RecordsView extends TableView<Entry> {
    @Override
    RowMaker<Entry> maker(NetDocument document) {
        return new EntryMaker(document);
    }

    @Override
    List<Entry> items(NetDocument document) {
        return List.copyOf(document.network().getEntries());
    }

    @Override
    List<Entry> itemsOf(Entry row) {
        return List.of(row);
    }

    @Override
    String searched(Entry entry) {
        if (entry instanceof CustomRecord custom) {
            return EntryProperties.name(entry)
                    + custom.getFields().stream()
                            .map(field -> " " + field.getValue())
                            .collect(Collectors.joining());
        }
        return EntryProperties.name(entry)
                + entry.eClass().getEAttributes().stream()
                        .map(entry::eGet)
                        .filter(String.class::isInstance)
                        .map(text -> " " + text)
                        .collect(Collectors.joining());
    }

    @Override
    public String helpTopic() {
        return "classics.md";
    }
}
