package org.heliotrope.epochs.project;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.heliotrope.solver.Option;
import org.heliotrope.solver.Options;

/**
 * All that makes a comparison: the epochs in their order, and the options. It does not change.
 *
 * @param options those of the comparison, of the report and of the readers; FILE:KEY is for the reader of one file
 */
public record Monitoring(List<EpochFile> epochs, Map<String, String> options) {
    public static final Monitoring EMPTY = new Monitoring(List.of(), Map.of());

    public Monitoring {
        epochs = List.copyOf(epochs);
        options = Collections.unmodifiableMap(new TreeMap<>(options));
    }

    public Choices choices() {
        return new Choices(new Options(options));
    }

    public Monitoring withEpochs(List<EpochFile> others) {
        return new Monitoring(others, options);
    }

    /** With one more epoch: the last, unless its date puts it before another. */
    public Monitoring plus(EpochFile added) {
        List<EpochFile> all = new ArrayList<>(epochs);
        int place = all.size();
        while (place > 0
                && added.date().isPresent()
                && all.get(place - 1)
                        .date()
                        .filter(added.date().get()::isBefore)
                        .isPresent()) {
            place--;
        }
        all.add(place, added);
        return withEpochs(all);
    }

    /** An empty value takes the option away. */
    public Monitoring with(String key, String value) {
        Map<String, String> changed = new TreeMap<>(options);
        if (value.isBlank()) {
            changed.remove(key);
        } else {
            changed.put(key, value.strip());
        }
        return new Monitoring(epochs, changed);
    }

    /** The options for reading one epoch. */
    public Options optionsFor(EpochFile epoch) {
        Map<String, String> own = new HashMap<>(options);
        for (Map.Entry<String, String> option : options.entrySet()) {
            if (option.getKey().startsWith(epoch.name() + ":")) {
                own.put(option.getKey().substring(epoch.name().length() + 1), option.getValue());
            }
        }
        return new Options(own);
    }

    /** Whether the epochs of the other are adjusted just as these, so that only the comparison differs. */
    public boolean adjustsLike(Monitoring other) {
        return files().equals(other.files()) && optionsOfAdjustment().equals(other.optionsOfAdjustment());
    }

    public List<Path> files() {
        return epochs.stream().map(EpochFile::file).toList();
    }

    private Map<String, String> optionsOfAdjustment() {
        Map<String, String> rest = new TreeMap<>(options);
        for (Option option : Choices.ALL) {
            if (option != Choices.BLUNDERS) {
                rest.remove(option.key());
            }
        }
        return rest;
    }
}
