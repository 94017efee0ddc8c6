package org.heliotrope.ide.views;

import java.util.Optional;
import java.util.Set;
import org.eclipse.swt.widgets.Composite;
import org.heliotrope.editor.document.NetDocument;
import org.heliotrope.ide.findings.FindingList;

/** The findings of the active network. */
public final class FindingsView extends DocumentView {
    private Optional<FindingList> list = Optional.empty();

    @Override
    public String helpTopic() {
        return list.map(FindingList::helpTopic).orElse("diagnosis.md");
    }

    @Override
    boolean focusFirst() {
        return list.filter(FindingList::focusPreview).isPresent();
    }

    @Override
    void create(Composite parent, NetDocument document) {
        list = Optional.of(new FindingList(parent, editor()));
    }

    @Override
    void update(NetDocument document, Set<NetDocument.Change> changes) {
        list.orElseThrow().update();
    }
}
