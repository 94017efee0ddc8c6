package org.heliotrope.report.content;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heliotrope.document.Logo;
import org.heliotrope.document.Paper;
import org.heliotrope.model.Network;
import org.heliotrope.model.access.PlainNames;
import org.heliotrope.model.file.Checksums;
import org.heliotrope.solver.Option;
import org.heliotrope.solver.Options;

/**
 * How a report is made, and what it says beyond the result.
 *
 * @param checksum the SHA-256 of the input
 * @param ofFile whether that is the checksum of the file that was read, and not of the network as it would be saved
 */
public record ReportSettings(
        Locale language,
        Paper paper,
        String date,
        Set<Part> omitted,
        List<String> figures,
        Optional<Logo> logo,
        String checksum,
        boolean ofFile) {
    private static final String PARTS = Stream.of(Part.values()).map(Part::id).collect(Collectors.joining(", "));

    public static final Option LANGUAGE =
            Option.choice("language", "Language", "The language of a report.", "en", "de");
    public static final Option PAPER = Option.choice("paper", "Paper", "The size of a report's pages.", "a4", "letter");
    public static final Option DATE =
            Option.text("date", "Date", "The date that a report bears, as any text; by default today's.");
    public static final Option OMIT = Option.text("omit", "Omit", "The parts that a report leaves out.")
            .accepting(
                    "some of " + PARTS + ", between commas",
                    text -> names(text).allMatch(List.of(PARTS.split(", "))::contains));
    private static final Option LOGO =
            Option.text("logo", "Logo", "A PNG or JPEG file to show in place of the network's own logo.");
    public static final Option FIGURES = Option.text(
            "figures", "Hammer's figures", "The points, between semicolons, whose Hammer's figure follows the plot.");
    public static final Option POINTINGS = Option.choice(
            "pointings", "Single pointings", "Adds an appendix with every pointing of the set-ups.", "off", "on");

    public static final List<Option> OPTIONS = List.of(LANGUAGE, PAPER, DATE, OMIT, POINTINGS, FIGURES, LOGO);

    /** @throws IOException if the logo cannot be used */
    public static ReportSettings of(Options options, Network network) throws IOException {
        String stored = Objects.toString(network.getProject().getLogo(), "");
        Optional<Logo> logo = Optional.empty();
        if (!options.text(LOGO).isEmpty()) {
            logo = Optional.of(Logos.read(Path.of(options.text(LOGO))));
        } else if (!stored.isEmpty()) {
            logo = Optional.of(Logos.decode(stored));
        }
        boolean ofFile = network.getChecksum() != null;
        return new ReportSettings(
                Locale.forLanguageTag(options.text(LANGUAGE)),
                Paper.valueOf(options.text(PAPER).toUpperCase(Locale.ROOT)),
                options.text(DATE).isBlank() ? LocalDate.now().toString() : options.text(DATE),
                Stream.of(Part.values())
                        .filter(part -> names(options.text(OMIT)).anyMatch(part.id()::equals)
                                || part == Part.POINTINGS
                                        && options.text(POINTINGS).equals("off"))
                        .collect(Collectors.toSet()),
                PlainNames.split(options.text(FIGURES)),
                logo,
                ofFile ? network.getChecksum() : Checksums.asSaved(network),
                ofFile);
    }

    private static Stream<String> names(String list) {
        return Stream.of(list.split(",")).map(String::strip).filter(name -> !name.isEmpty());
    }
}
