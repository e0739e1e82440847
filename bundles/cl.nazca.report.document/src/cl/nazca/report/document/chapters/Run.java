package cl.nazca.report.document.chapters;

import cl.nazca.analysis.Solution;
import cl.nazca.codes.Assessment;
import cl.nazca.codes.Comparison;
import cl.nazca.codes.Demand;
import cl.nazca.codes.Evaluation;
import cl.nazca.model.Building;
import cl.nazca.model.Story;
import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.Problem;
import cl.nazca.model.base.Texts;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.osgi.framework.FrameworkUtil;

/**
 * What a report tells of. Its texts are in the report's language.
 *
 * @param comparison the building's own edition, and then any others that were chosen
 * @param warnings those of the file, of the options and of the analysis
 * @param options the options of the command line that changed the building, if any
 * @param omitted the titles of the sections that the engineer left out
 * @param paged whether it goes on pages, which have no room for tables of many thousands of rows
 */
public record Run(
        Evaluation evaluation,
        Comparison comparison,
        List<Problem> warnings,
        List<String> options,
        List<String> omitted,
        String fingerprint,
        boolean paged) {
    Building building() {
        return evaluation.building();
    }

    Solution solution() {
        return evaluation.solution();
    }

    Assessment assessment() {
        return evaluation.assessment();
    }

    List<Demand> directions() {
        return assessment().directions();
    }

    /** The version of Nazca. */
    public static String version() {
        return FrameworkUtil.getBundle(Run.class).getVersion().toString();
    }

    /** Everything of some class on the plans, by the stories that have it, from the bottom up. */
    <T> Map<Story, List<T>> onPlans(Class<T> type) {
        Map<Story, List<T>> found = new LinkedHashMap<>();
        for (Story story : building().getStories()) {
            List<T> own = new ArrayList<>();
            Buildings.plan(story).eAllContents().forEachRemaining(object -> {
                if (type.isInstance(object)) {
                    own.add(type.cast(object));
                }
            });
            found.put(story, own);
        }
        return found;
    }

    /** Everything of some class on the plans, once for each story that has it. */
    <T> List<T> all(Class<T> type) {
        return onPlans(type).values().stream().flatMap(List::stream).toList();
    }

    /** Names some stories, as in "1, 3 to 9". */
    String span(Collection<Story> some) {
        List<Story> stories = building().getStories();
        List<String> parts = new ArrayList<>();
        for (int i = 0; i < stories.size(); i++) {
            if (some.contains(stories.get(i))) {
                int first = i;
                while (i + 1 < stories.size() && some.contains(stories.get(i + 1))) {
                    i++;
                }
                parts.add(
                        first == i
                                ? stories.get(i).getId()
                                : Texts.format(
                                        "%s to %s##a range of stories",
                                        stories.get(first).getId(),
                                        stories.get(i).getId()));
            }
        }
        return String.join(", ", parts);
    }
}
