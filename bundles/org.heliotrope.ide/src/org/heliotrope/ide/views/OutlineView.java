package org.heliotrope.ide.views;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.heliotrope.editor.document.NetDocument;
import org.heliotrope.editor.forms.Look;
import org.heliotrope.editor.forms.ObservationProperties;
import org.heliotrope.editor.words.Words;
import org.heliotrope.ide.KeyContexts;
import org.heliotrope.model.Angle;
import org.heliotrope.model.Instrument;
import org.heliotrope.model.Network;
import org.heliotrope.model.Observation;
import org.heliotrope.model.ObservationGroup;
import org.heliotrope.model.Point;
import org.heliotrope.model.Role;
import org.heliotrope.model.Sight;
import org.heliotrope.model.access.ObservationEdits;

/** The network as a tree: its points, its groups with their observations, and its instruments. */
public final class OutlineView extends DocumentView {
    private static final Words WORDS = new Words(OutlineView.class);

    /** A tree gets slow with more children; the tables can filter. */
    private static final int MOST_CHILDREN = 500;

    private enum Folder {
        POINTS(Network::getPoints),
        GROUPS(Network::getGroups),
        INSTRUMENTS(Network::getInstruments);

        private final Function<Network, List<? extends EObject>> content;

        Folder(Function<Network, List<? extends EObject>> content) {

            this.content = content;
        }
    }

    private record More(Object parent, int count) {}

    private TreeViewer tree;
    private boolean isUpdating;

    static String label(EObject item) {
        if (item instanceof Point point) {
            return point.getName();
        } else if (item instanceof Instrument instrument) {
            return instrument.getName();
        } else if (item instanceof Observation observation) {
            return ObservationProperties.label(observation);
        }
        ObservationGroup group = (ObservationGroup) item;
        if (group.getName() != null) {
            return group.getName();
        }
        if (group.getObservations().isEmpty()) {
            return WORDS.text("empty-group");
        }
        return WORDS.text(
                "group." + group.eClass().getName(),
                group.getObservations().get(0).getFrom());
    }

    @Override
    public String helpTopic() {
        return "ide.md";
    }

    @Override
    boolean isSlowToFollow() {
        return true;
    }

    @Override
    void create(Composite parent, NetDocument document) {
        tree = new TreeViewer(parent, SWT.MULTI);
        GridDataFactory.fillDefaults().grab(true, true).hint(50, 50).applyTo(tree.getTree());
        tree.setUseHashlookup(true);
        tree.setContentProvider(new Content(document.network()));
        tree.setLabelProvider(
                LabelProvider.createTextImageProvider(item -> text(item, document.network()), OutlineView::image));
        tree.setInput(document.network());
        tree.setExpandedState(Folder.POINTS, document.network().getPoints().size() <= MOST_CHILDREN);
        tree.addSelectionChangedListener(event -> {
            if (!isUpdating) {
                document.select(chosen());
            }
        });
        tree.addDoubleClickListener(event -> visit());
        offerCommands(tree.getTree(), KeyContexts.SELECTION);
    }

    @Override
    void update(NetDocument document, Set<NetDocument.Change> changes) {
        isUpdating = true;
        if (changes.contains(NetDocument.Change.CONTENT)) {
            tree.refresh();
        }
        if (changes.contains(NetDocument.Change.SELECTION)
                && !document.selection().equals(Set.copyOf(chosen()))) {
            Object[] shown = document.selection().stream()
                    .filter(this::isUnfolded)
                    .limit(MOST_CHILDREN)
                    .toArray();
            tree.setSelection(new StructuredSelection(shown), true);
        }
        isUpdating = false;
    }

    /** A group of many readings is not opened just because one of them is selected elsewhere. */
    private boolean isUnfolded(EObject item) {
        return !(item instanceof Observation) || tree.getExpandedState(item.eContainer());
    }

    private List<EObject> chosen() {
        return Stream.of(tree.getStructuredSelection().toArray())
                .filter(EObject.class::isInstance)
                .map(EObject.class::cast)
                .toList();
    }

    private static String text(Object item, Network network) {
        if (item instanceof Folder folder) {
            return WORDS.text("folder." + folder, folder.content.apply(network).size());
        }
        if (item instanceof More more) {
            return WORDS.text("more", more.count);
        }
        return item instanceof Observation observation ? brief(observation) : label((EObject) item);
    }

    /** The target comes first, since the view is narrow and the group names the station. */
    private static String brief(Observation observation) {
        String ends = ends(observation);
        return ends + " · " + Words.of(ObservationEdits.typeLabel(observation))
                + (observation.isEnabled() ? "" : " (" + WORDS.text("off") + ")");
    }

    private static @Nullable Image image(Object item) {
        if (item instanceof Point point) {
            return Look.image(
                    Stream.of(point.getRoleX(), point.getRoleZ())
                                    .anyMatch(role -> role == Role.FIXED || role == Role.WEIGHTED)
                            ? "tree-control"
                            : "tree-point");
        }
        if (item instanceof ObservationGroup) {
            return Look.image("tree-group");
        }
        return item instanceof Instrument ? Look.image("tree-instrument") : null;
    }

    private record Content(Network network) implements ITreeContentProvider {
        @Override
        public Object[] getElements(Object input) {
            return Folder.values();
        }

        @Override
        public Object[] getChildren(Object parent) {
            List<? extends EObject> all = children(parent);
            return Stream.concat(
                            all.stream().limit(MOST_CHILDREN),
                            all.size() > MOST_CHILDREN
                                    ? Stream.of(new More(parent, all.size() - MOST_CHILDREN))
                                    : Stream.empty())
                    .toArray();
        }

        @Override
        public @Nullable Object getParent(Object item) {
            if (item instanceof Observation observation) {
                return observation.eContainer();
            }
            if (item instanceof Point) {
                return Folder.POINTS;
            }
            if (item instanceof Instrument) {
                return Folder.INSTRUMENTS;
            }
            return item instanceof ObservationGroup ? Folder.GROUPS : null;
        }

        @Override
        public boolean hasChildren(Object item) {
            return !children(item).isEmpty();
        }

        private List<? extends EObject> children(Object parent) {
            if (parent instanceof Folder folder) {
                return folder.content.apply(network);
            }
            return parent instanceof ObservationGroup group ? group.getObservations() : List.of();
        }
    }

    private static String ends(Observation observation) {
        if (observation instanceof Angle angle) {
            return angle.getBacksight() + " → " + angle.getTo();
        }
        return observation instanceof Sight
                ? observation.getTo()
                : String.join(" → ", ObservationEdits.pointsOf(observation));
    }
}
