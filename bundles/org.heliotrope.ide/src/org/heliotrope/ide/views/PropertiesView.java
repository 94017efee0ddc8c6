package org.heliotrope.ide.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.heliotrope.editor.document.NetDocument;
import org.heliotrope.editor.forms.EntryProperties;
import org.heliotrope.editor.forms.Field;
import org.heliotrope.editor.forms.Form;
import org.heliotrope.editor.forms.Look;
import org.heliotrope.editor.forms.NetworkFields;
import org.heliotrope.editor.forms.ObservationProperties;
import org.heliotrope.editor.forms.PointProperties;
import org.heliotrope.editor.forms.Property;
import org.heliotrope.model.Entry;
import org.heliotrope.model.Instrument;
import org.heliotrope.model.Observation;
import org.heliotrope.model.ObservationGroup;
import org.heliotrope.model.Point;

/** Edits the selected points, observations, groups or instruments, beside their results. */
public final class PropertiesView extends DocumentView {
    private static final int MOST_SHOWN = 6;

    /** @param leading how many inputs stand above the results */
    private record Part(String title, List<Field> inputs, int leading, List<Field> results) {
        /** What must be the same for the controls to be kept. */
        List<Object> layout() {
            return Stream.concat(inputs.stream(), results.stream())
                    .<Object>map(field -> List.of(title, field.label(), field.unit(), field.choices()))
                    .toList();
        }
    }

    private final List<Form> forms = new ArrayList<>();
    private ScrolledComposite scroller;
    private Composite page;
    private List<Object> layout = List.of();

    @Override
    void create(Composite parent, NetDocument document) {
        scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(scroller);
        page = Look.sheet(scroller);
        GridLayoutFactory.fillDefaults().margins(10, 8).applyTo(page);
        layout = List.of();
        Scrolling.fit(scroller, page);
    }

    @Override
    void update(NetDocument document, Set<NetDocument.Change> changes) {
        Set<EObject> selection = document.selection();
        List<Part> parts = selection.size() > MOST_SHOWN
                ? List.of()
                : selection.stream().map(item -> part(document, item)).toList();
        List<Object> wanted =
                List.of(selection, parts.stream().map(Part::layout).toList());
        if (!wanted.equals(layout)) {
            layout = wanted;
            forms.clear();
            Stream.of(page.getChildren()).forEach(Control::dispose);
            parts.forEach(part -> add(document, part));
            if (parts.isEmpty()) {
                Look.note(
                        page,
                        selection.isEmpty()
                                ? "Select a point or a line to see and edit it."
                                : document.selected(Point.class).size() + " points and "
                                        + document.selected(Observation.class).size() + " observations are selected.");
            }
            Scrolling.resize(scroller);
            scroller.setOrigin(0, 0);
        }
        forms.forEach(form -> {
            form.refresh();
            form.setStale(!document.isCurrent());
        });
    }

    private static Part part(NetDocument document, EObject item) {
        if (item instanceof Point point) {
            PointProperties properties = new PointProperties(document);
            return new Part(
                    "Point " + point.getName(),
                    Property.fields(properties.inputs(), point),
                    properties.essentials().size(),
                    Property.fields(properties.results(), point));
        } else if (item instanceof Observation observation) {
            ObservationProperties properties = new ObservationProperties(document);
            return new Part(
                    Look.capitalised(ObservationProperties.label(observation)),
                    Property.fields(properties.inputs(), observation),
                    3,
                    Property.fields(properties.results(), observation));
        }
        if (item instanceof Entry entry) {
            return new Part(
                    EntryProperties.name(entry.eClass()),
                    Property.fields(new EntryProperties(document).of(entry.eClass()), entry),
                    0,
                    List.of());
        }
        NetworkFields fields = new NetworkFields(document);
        return new Part(
                OutlineView.label(item),
                item instanceof Instrument instrument
                        ? fields.instrument(instrument)
                        : fields.group((ObservationGroup) item),
                0,
                List.of());
    }

    private void add(NetDocument document, Part part) {
        Look.heading(page, part.title);
        List<Field> fields = new ArrayList<>(part.inputs);
        fields.addAll(Math.min(fields.size(), part.leading), part.results);
        Form form = new Form(page, fields);
        form.onEntry(() -> {
            if (document.apply("Edit " + part.title, form::applyTo).isEmpty()) {
                form.settle();
            }
            Scrolling.resize(scroller);
        });
        forms.add(form);
    }
}
