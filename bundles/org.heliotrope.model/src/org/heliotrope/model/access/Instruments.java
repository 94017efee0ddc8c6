package org.heliotrope.model.access;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.heliotrope.model.Instrument;
import org.heliotrope.model.Network;

/** Finds a network's instruments, and takes in those of another. */
public final class Instruments {
    private Instruments() {}

    public static Optional<Instrument> find(Network network, String name) {
        return network.getInstruments().stream()
                .filter(instrument -> name.equals(instrument.getName()))
                .findFirst();
    }

    /**
     * Hands on those instruments that a network lacks. One whose name is taken by a different one is renamed, so that
     * no observation changes its weight; the new names are returned by the old.
     */
    public static Map<String, String> adopt(
            Collection<Instrument> instruments, Network network, Consumer<Instrument> add) {
        Map<String, String> renamed = new HashMap<>();
        for (Instrument instrument : List.copyOf(instruments)) {
            if (network.getInstruments().stream().noneMatch(other -> EcoreUtil.equals(other, instrument))) {
                String name = PlainNames.free(
                        instrument.getName(), taken -> find(network, taken).isPresent());
                renamed.put(instrument.getName(), name);
                instrument.setName(name);
                add.accept(instrument);
            }
        }
        return renamed;
    }
}
