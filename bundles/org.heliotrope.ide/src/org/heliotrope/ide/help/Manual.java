package org.heliotrope.ide.help;

import java.io.IOException;
import java.nio.file.Files;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.heliotrope.editor.words.Words;

/** The pages of the manual, which lie in the folder docs of the installation. */
public final class Manual {
    private static final Words WORDS = new Words(Manual.class);
    private static final String FINDINGS = "findings.md";

    /** The pages that a user of the window needs first. The others follow by name. */
    private static final List<String> FIRST =
            List.of("first-jobs.md", "ide.md", "mistakes.md", "diagnosis.md", "import.md", "adjustment.md");

    private Manual() {}

    static List<String> pages() {
        Set<String> pages = new LinkedHashSet<>(FIRST);
        String[] files = Installation.folder("docs").toFile().list();
        Stream.of(files == null ? new String[0] : files)
                .filter(file -> file.endsWith(".md"))
                .sorted()
                .forEach(pages::add);
        return List.copyOf(pages);
    }

    static String text(String page) {
        try {
            return Files.readString(Installation.folder("docs").resolve(page));
        } catch (IOException missing) {
            return "# " + page + "\n\n" + WORDS.text("page-missing", Installation.folder("docs"));
        }
    }

    static String title(String page) {
        return text(page).lines().findFirst().orElse(page).replaceFirst("^# ", "");
    }

    /** Where the manual explains a finding's code; or else its line in the list of all findings. */
    public static String topicOf(String code) {
        for (String page : pages()) {
            if (!page.equals(FINDINGS) && text(page).contains("`" + code + "`")) {
                return page + "#" + code;
            }
        }
        return FINDINGS + "#" + code;
    }
}
