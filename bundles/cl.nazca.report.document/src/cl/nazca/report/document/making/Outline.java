package cl.nazca.report.document.making;

import cl.nazca.model.base.Language;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Problem;
import cl.nazca.report.document.chapters.Topic;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.RegistryFactory;

/** The sections that a report can have: Nazca's own, and those of the installed plug-ins. */
public final class Outline {
    private static final String POINT = "cl.nazca.report.document.sections";

    /**
     * One section.
     *
     * @param id its name in a building's report settings
     * @param required whether it cannot be left out
     */
    public record Entry(String id, String title, boolean required) {}

    /** A section and what writes it: one of the topics, or else a plug-in's element. */
    record Part(Entry entry, Optional<Topic> topic, Optional<IConfigurationElement> element) {}

    private Outline() {}

    /** The sections in their order, with their titles in the current language. */
    public static List<Entry> sections() {
        return parts(new ArrayList<>()).stream().map(Part::entry).toList();
    }

    static List<Part> parts(List<Problem> problems) {
        List<Part> parts = new ArrayList<>();
        Stream.of(Topic.values())
                .forEach(topic -> parts.add(new Part(
                        new Entry(topic.id(), topic.title(), topic.isRequired()),
                        Optional.of(topic),
                        Optional.empty())));
        int next = Topic.REMARKS.ordinal();
        for (IConfigurationElement element : Stream.of(
                        RegistryFactory.getRegistry().getConfigurationElementsFor(POINT))
                .sorted(Comparator.comparing(one -> one.getContributor().getName()))
                .toList()) {
            String id = Objects.requireNonNullElse(element.getAttribute("id"), "");
            if (id.isBlank() || parts.stream().anyMatch(part -> part.entry.id.equals(id))) {
                problems.add(Problem.warning(
                        Place.named(element.getContributor().getName()),
                        "its report section \"%s\" is left out, as its id is missing or taken. Report this to its makers.",
                        id));
            } else {
                String title =
                        Language.current().translate(Objects.requireNonNullElse(element.getAttribute("title"), id));
                parts.add(next++, new Part(new Entry(id, title, false), Optional.empty(), Optional.of(element)));
            }
        }
        return parts;
    }
}
