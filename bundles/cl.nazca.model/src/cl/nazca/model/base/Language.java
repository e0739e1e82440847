package cl.nazca.model.base;

import cl.nazca.model.platform.InstalledBundles;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A language in which the product speaks. Texts are written in English in the code. A bundle translates its own in
 * {@code l10n/es.json}, an object whose keys are the English texts.
 */
public enum Language {
    ENGLISH("en", '.'),
    SPANISH("es", ',');

    private static final ThreadLocal<Optional<Language>> SCOPED = ThreadLocal.withInitial(Optional::empty);
    private static volatile Language standard = ENGLISH;

    private final String tag;
    private final char decimalMark;
    private volatile @Nullable Map<String, String> catalog;

    Language(String tag, char decimalMark) {
        this.tag = tag;
        this.decimalMark = decimalMark;
    }

    /** The language of the texts that this thread makes now. */
    public static Language current() {
        return SCOPED.get().orElse(standard);
    }

    /** The language with a tag such as {@code es}. */
    public static Optional<Language> of(String tag) {
        return Stream.of(values()).filter(language -> language.tag.equals(tag)).findFirst();
    }

    /** Makes this the language of every thread that has not chosen another. */
    public void adopt() {
        standard = this;
    }

    /** Does some work in this language, on this thread. */
    public <T> T during(Supplier<T> work) {
        Optional<Language> outer = SCOPED.get();
        SCOPED.set(Optional.of(this));
        try {
            return work.get();
        } finally {
            SCOPED.set(outer);
        }
    }

    public String tag() {
        return tag;
    }

    public char decimalMark() {
        return decimalMark;
    }

    /** What separates numbers in a list. */
    public char listMark() {
        return decimalMark == ',' ? ';' : ',';
    }

    public Locale locale() {
        return this == ENGLISH ? Locale.ROOT : Locale.forLanguageTag(tag + "-CL");
    }

    /** An English text in this language, or as it is where no bundle translates it. */
    public String translate(String english) {
        int note = english.indexOf("##");
        String plain = note < 0 ? english : english.substring(0, note);
        if (this == ENGLISH) {
            return plain;
        }
        Map<String, String> known = catalog;
        if (known == null) {
            known = readCatalogs();
            catalog = known;
        }
        return known.getOrDefault(english, plain);
    }

    private Map<String, String> readCatalogs() {
        Map<String, String> all = new HashMap<>();
        for (URL entry : InstalledBundles.entries("l10n/" + tag + ".json")) {
            try (Reader reader = new InputStreamReader(entry.openStream(), StandardCharsets.UTF_8)) {
                JsonParser.parseReader(reader)
                        .getAsJsonObject()
                        .asMap()
                        .forEach((english, text) -> all.putIfAbsent(english, text.getAsString()));
            } catch (IOException | JsonParseException | IllegalStateException | UnsupportedOperationException e) {
                System.getLogger(Language.class.getName())
                        .log(
                                System.Logger.Level.WARNING,
                                "The texts of " + entry + " stay in English: " + e.getMessage());
            }
        }
        return all;
    }
}
