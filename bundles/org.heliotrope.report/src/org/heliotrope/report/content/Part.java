package org.heliotrope.report.content;

import java.util.Locale;

/** The parts of a report that can be switched off, in their order. The verdict and the open warnings cannot. */
public enum Part {
    SIGNATURE,
    PLOT,
    FINDINGS,
    SETTINGS,
    SOURCES,
    DATUM,
    COORDINATES,
    ELLIPSES,
    RELATIVE,
    SIDESHOTS,
    SOLVER,
    SETUPS,
    SIGHTS,
    /** The sections of plug-ins. */
    PLUGINS,
    STATISTICS,
    OBSERVATIONS,
    ORIENTATIONS,
    CHANGES,
    OMISSIONS,
    GLOSSARY,
    /** Left out unless the option {@code pointings} asks for it. */
    POINTINGS;

    /** Its name in the option {@code omit}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String title(Locale language) {
        return Wording.CATALOG.text(language, "section." + id());
    }
}
