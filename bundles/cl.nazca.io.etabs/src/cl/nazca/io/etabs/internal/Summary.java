package cl.nazca.io.etabs.internal;

import cl.nazca.model.ImportNote;
import cl.nazca.model.ModelFactory;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;

/** Gathers, kind by kind, what an import reads, approximates and ignores. */
final class Summary {
    private static final int LINES_KEPT = 20;

    private final Map<Kind, Found> kinds = new LinkedHashMap<>();

    private record Kind(Topic topic, String variant) {}

    private record Found(String example, TreeSet<Integer> lines) {}

    void add(Topic topic, Entry entry) {
        add(topic, "", entry.line(), entry.title());
    }

    /** Notes a line. Each variant of a topic, such as a keyword, has a note of its own. */
    void add(Topic topic, String variant, int line, String example) {
        kinds.computeIfAbsent(new Kind(topic, variant), kind -> new Found(example, new TreeSet<>()))
                .lines
                .add(line);
    }

    List<ImportNote> notes() {
        List<ImportNote> notes = new ArrayList<>();
        kinds.forEach((kind, found) -> {
            ImportNote note = ModelFactory.eINSTANCE.createImportNote();
            note.setTreatment(kind.topic.treatment());
            note.setSubject(kind.topic.subject().pattern());
            note.setDetail(found.example);
            note.setCount(found.lines.size());
            found.lines.stream().limit(LINES_KEPT).forEach(note.getLines()::add);
            if (kind.topic.bearing()) {
                note.setBearing(true);
            }
            notes.add(note);
        });
        notes.sort(Comparator.comparing(ImportNote::getTreatment)
                .thenComparing(note -> note.getLines().get(0)));
        return notes;
    }
}
