package org.heliotrope.model.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.heliotrope.model.finding.Phrase;

/**
 * The messages in {@code messages.properties} and {@code messages_de.properties} beside a class. In a message,
 * <code>{0}</code> stands for an argument and <code>{0|point|points}</code> for the word that suits its count.
 */
public final class Catalog {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d)(?:\\|([^|}]*)\\|([^|}]*))?}");
    private static final int NAMES_SHOWN = 8;

    private final Class<?> owner;
    private final Map<String, Properties> languages = new ConcurrentHashMap<>();

    public Catalog(Class<?> owner) {
        this.owner = owner;
    }

    /** An argument may be a {@link Phrase}, or a collection, of which the first few are listed. */
    public Phrase phrase(String key, Object... arguments) {
        return language -> text(language, key, arguments);
    }

    public boolean has(String key) {
        return load("en").containsKey(key);
    }

    public String text(Locale language, String key, Object... arguments) {
        String template =
                load(language.getLanguage()).getProperty(key, load("en").getProperty(key));
        if (template == null) {
            throw new IllegalArgumentException("No message " + key + " beside " + owner.getName());
        }
        if (arguments.length == 0) {
            return template;
        }
        return PLACEHOLDER.matcher(template).replaceAll(found -> {
            Object argument = arguments[Integer.parseInt(found.group(1))];
            if (found.group(2) == null) {
                return Matcher.quoteReplacement(show(argument, language));
            }
            boolean isOne = argument instanceof Collection<?> items
                    ? items.size() == 1
                    : Integer.valueOf(1).equals(argument);
            return Matcher.quoteReplacement(found.group(isOne ? 2 : 3));
        });
    }

    private static String show(Object argument, Locale language) {
        if (argument instanceof Phrase phrase) {
            return phrase.in(language);
        }
        if (argument instanceof Collection<?> items) {
            String shown = items.stream()
                    .limit(NAMES_SHOWN)
                    .map(item -> show(Objects.requireNonNull(item), language))
                    .collect(Collectors.joining(", "));
            return items.size() > NAMES_SHOWN ? shown + ", … (" + items.size() + ")" : shown;
        }
        return argument.toString();
    }

    private Properties load(String language) {
        return languages.computeIfAbsent(language, code -> {
            Properties messages = new Properties();
            try (InputStream in =
                    owner.getResourceAsStream("messages" + (code.equals("en") ? "" : "_" + code) + ".properties")) {
                if (in != null) {
                    messages.load(new InputStreamReader(in, StandardCharsets.UTF_8));
                }
            } catch (IOException unreadable) {
                throw new UncheckedIOException(unreadable);
            }
            return messages;
        });
    }
}
