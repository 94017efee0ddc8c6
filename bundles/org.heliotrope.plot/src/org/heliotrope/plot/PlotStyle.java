package org.heliotrope.plot;

import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a plot shows.
 *
 * @param exaggeration enlarges ellipses and shifts beyond the size that suits the view
 */
public record PlotStyle(Set<Layer> layers, Colouring colouring, double exaggeration, Freshness results) {
    public static final PlotStyle DEFAULT = new PlotStyle(
            EnumSet.of(Layer.GRID, Layer.LABELS, Layer.LEGEND, Layer.ELLIPSES, Layer.BACKDROP, Layer.PLUGINS),
            Colouring.TEST_VALUE,
            1,
            Freshness.CURRENT);

    /** Something that can be switched off. */
    public enum Layer {
        ELLIPSES,
        RELATIVE_ELLIPSES,
        SHIFTS,
        LABELS,
        GRID,
        LEGEND,
        BACKDROP,
        PLUGINS
    }

    /** What the colour of a line tells. */
    public enum Colouring {
        TEST_VALUE,
        REDUNDANCY,
        NONE
    }

    /** Whether the plan's result belongs to the net as it is. Stale results are grey. */
    public enum Freshness {
        CURRENT,
        STALE,
        HIDDEN
    }

    public boolean shows(Layer layer) {
        boolean isResult = layer == Layer.ELLIPSES || layer == Layer.RELATIVE_ELLIPSES || layer == Layer.SHIFTS;
        return layers.contains(layer) && !(isResult && results == Freshness.HIDDEN);
    }

    public PlotStyle toggled(Layer layer) {
        Set<Layer> changed = Stream.of(Layer.values())
                .filter(any -> layers.contains(any) != (any == layer))
                .collect(Collectors.toUnmodifiableSet());
        return new PlotStyle(changed, colouring, exaggeration, results);
    }

    public PlotStyle with(Colouring other) {
        return new PlotStyle(layers, other, exaggeration, results);
    }

    public PlotStyle with(Freshness other) {
        return new PlotStyle(layers, colouring, exaggeration, other);
    }

    public PlotStyle exaggerated(double factor) {
        return new PlotStyle(layers, colouring, Math.max(1 / 64.0, Math.min(64, exaggeration * factor)), results);
    }
}
