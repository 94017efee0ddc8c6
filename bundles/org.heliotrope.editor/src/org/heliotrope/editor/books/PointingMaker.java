package org.heliotrope.editor.books;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.heliotrope.editor.document.NetDocument;
import org.heliotrope.editor.forms.CellRefusal;
import org.heliotrope.editor.forms.ObservationMaker;
import org.heliotrope.editor.forms.Property;
import org.heliotrope.editor.forms.Quantity;
import org.heliotrope.editor.forms.RowMaker;
import org.heliotrope.editor.words.Words;
import org.heliotrope.model.ModelFactory;
import org.heliotrope.model.Network;
import org.heliotrope.model.Setup;
import org.heliotrope.model.Sight;
import org.heliotrope.model.access.Networks;
import org.heliotrope.model.access.ObservationEdits;
import org.heliotrope.model.access.Setups;
import org.heliotrope.model.edit.Edit;
import org.heliotrope.model.snapshot.ObservationType;

/** Makes a pointing from a row of the field book. Another station, or another instrument height, begins a new set-up. */
public final class PointingMaker implements RowMaker<SetupRow> {
    private static final Words WORDS = new Words(PointingMaker.class);

    private final NetDocument document;
    private final SetupColumns book;
    private final List<Property<SetupRow>> columns;

    public PointingMaker(NetDocument document) {
        this.document = document;
        book = new SetupColumns(document);
        columns = book.all();
    }

    @Override
    public List<Property<SetupRow>> columns() {
        return columns;
    }

    @Override
    public SetupRow prototype(Map<String, String> cells) {
        return new SetupRow(BookRow.Kind.NEW, document.revision(), ModelFactory.eINSTANCE.createSetup(), List.of());
    }

    @Override
    public Map<String, String> carriedOver(SetupRow last) {
        return Map.of(book.station.label(), last.station());
    }

    @Override
    public SetupRow add(Edit edit, Map<String, String> cells) {
        if (!Character.isDigit(cells.getOrDefault(book.round.label(), "1").charAt(0))) {
            throw new CellRefusal(book.round, WORDS.text("summary-pasted"));
        }
        String station = CellRefusal.required(book.station, cells);
        String target = CellRefusal.required(book.target, cells);
        if (station.equals(target)) {
            throw new CellRefusal(book.target, WORDS.text("target-is-station"));
        }
        double instrumentHeight = number(book.instrumentHeight, cells, Quantity.length(document.notation()));
        double targetHeight = number(book.targetHeight, cells, Quantity.length(document.notation()));
        List<Sight> sights = sights(station, target, cells);
        Setup setup = continued(edit.network(), station, instrumentHeight)
                .orElseGet(() -> (Setup) ObservationEdits.newGroup(edit, sights.get(0)));
        if (sights.stream().anyMatch(sight -> ObservationType.of(sight).isSpatial())) {
            requireHeight(
                    book.instrumentHeight,
                    instrumentHeight,
                    setup.getInstrumentHeight() != 0 || Setups.hasHeights(setup, any -> true));
            requireHeight(book.targetHeight, targetHeight, hasHeight(setup, target));
        }
        ObservationMaker.declare(edit, station);
        ObservationMaker.declare(edit, target);
        for (Sight sight : sights) {
            if (!Double.isNaN(instrumentHeight)) {
                sight.setInstrumentHeight(instrumentHeight);
            }
            if (!Double.isNaN(targetHeight)) {
                sight.setTargetHeight(targetHeight);
            }
            ObservationEdits.addTo(edit, setup, sight);
        }
        return new SetupRow(BookRow.Kind.READING, document.revision(), setup, List.copyOf(sights));
    }

    private List<Sight> sights(String station, String target, Map<String, String> cells) {
        List<Sight> sights = new ArrayList<>();
        for (ObservationType type : SetupColumns.TYPED) {
            double value = number(book.value(type), cells, Quantity.sight(document.notation(), type));
            if (!Double.isNaN(value)) {
                Sight sight = (Sight) Networks.observation(type, station, target);
                sight.setValue(value);
                sights.add(sight);
            }
        }
        if (sights.isEmpty()) {
            throw new CellRefusal(book.value(ObservationType.DIRECTION), WORDS.text("nothing-read"));
        }
        return sights;
    }

    /** The last set-up, if the instrument still stands as it did. */
    private static Optional<Setup> continued(Network network, String station, double height) {
        for (int g = network.getGroups().size() - 1; g >= 0; g--) {
            if (network.getGroups().get(g) instanceof Setup last) {
                boolean standsAlike = Double.isNaN(height)
                        || height == last.getInstrumentHeight()
                        || !Setups.hasHeights(last, any -> true);
                return Optional.of(last)
                        .filter(any -> Setups.isReduced(last) && station.equals(last.getStation()) && standsAlike);
            }
        }
        return Optional.empty();
    }

    private static boolean hasHeight(Setup setup, String name) {
        return Setups.hasHeights(setup, sight -> sight.getTo().equals(name))
                || setup.getTargets().stream()
                        .anyMatch(target -> target.getName().equals(name) && target.getHeight() != 0);
    }

    /** A forgotten height is the commonest mistake of a field book, so none is taken to be 0. */
    private static void requireHeight(Property<SetupRow> column, double typed, boolean isKnown) {
        if (Double.isNaN(typed) && !isKnown) {
            throw new CellRefusal(column, WORDS.text("height-needed"));
        }
    }

    /** NaN for an empty cell. */
    private static double number(Property<SetupRow> column, Map<String, String> cells, Quantity quantity) {
        String text = cells.get(column.label());
        try {
            return text == null ? Double.NaN : quantity.parse().applyAsDouble(text);
        } catch (IllegalArgumentException refused) {
            throw new CellRefusal(column, refused.getMessage());
        }
    }
}
