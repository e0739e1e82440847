package cl.nazca.tables.sheets;

import cl.nazca.model.Building;
import cl.nazca.model.GridLine;
import cl.nazca.model.Member;
import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.Language;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Problem;
import cl.nazca.model.base.Texts;
import cl.nazca.model.wording.Key;
import cl.nazca.tables.fields.Field;
import cl.nazca.tables.fields.Nesting;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;

/** Finds the cells and rows at fault in one state of a building, as they are asked for. */
public final class Faults {
    private static final int SHORTEST_PLAIN_NAME = 4;
    private final Map<String, List<Problem>> byPlace = new HashMap<>();
    private final Set<String> members = new HashSet<>();
    private final Map<EObject, List<Problem>> byRow = new HashMap<>();
    private final Map<List<EObject>, Map<String, Long>> ids = new HashMap<>();

    /** @param problems what the analysis found in that state, if it has ended */
    public Faults(Building building, List<Problem> problems) {
        Map<String, String> masters = new HashMap<>();
        building.getStories()
                .forEach(story -> Buildings.master(story)
                        .ifPresent(master -> masters.put(Nesting.name(story), Nesting.name(master))));
        for (Problem problem : problems) {
            Place place = problem.place();
            members.add(place.member());
            String words = english(place);
            String story = english(Place.story(place.story()));
            if (!place.member().isEmpty() && words.startsWith(story)) {
                words = english(Place.story(masters.getOrDefault(place.story(), place.story())))
                        + words.substring(story.length());
            }
            // It also marks what the place lies in, as a wall for its opening. The story stays the one that it names.
            for (int end = words.length(); end > 0; end = words.lastIndexOf(", ", end - 1)) {
                boolean ofStory = !place.member().isEmpty()
                        && words.lastIndexOf(", ", end - 1) < 0
                        && !place.story().isEmpty();
                byPlace.computeIfAbsent(ofStory ? story : words.substring(0, end), key -> new ArrayList<>())
                        .add(problem);
            }
        }
    }

    /** The gravest problem of a row, or of what lies in it. */
    public Optional<Problem> of(EObject row, List<Field> fields) {
        return Stream.concat(fields.stream().flatMap(field -> own(row, field).stream()), found(row).stream())
                .min(Comparator.comparing(Problem::severity));
    }

    /** The problem of a cell: of its value alone, or one of its row that names it. */
    public Optional<Problem> of(EObject row, Field field) {
        return own(row, field)
                .or(() -> found(row).isEmpty()
                        ? Optional.empty()
                        : found(row).stream()
                                .filter(problem -> field.applies(row)
                                        && english(problem.place())
                                                .endsWith(english(Buildings.place(row))
                                                        .replaceFirst(".*, ", ""))
                                        && names(problem, field))
                                .min(Comparator.comparing(Problem::severity)));
    }

    private Optional<Problem> own(EObject row, Field field) {
        return field.fault(row)
                .or(() -> field.isId() && isTwin(row)
                        ? Optional.of(Texts.format("another row has the same id. Give each an id of its own."))
                        : Optional.empty())
                .map(fault -> Problem.error(Place.named(field.title().fullName()), "%s", fault));
    }

    private List<Problem> found(EObject row) {
        return byPlace.isEmpty()
                        || row instanceof Member member
                                && member.getId() != null
                                && !member.getId().isBlank()
                                && !members.contains(member.getId())
                ? List.of()
                : byRow.computeIfAbsent(row, key -> byPlace.getOrDefault(english(Buildings.place(row)), List.of()));
    }

    private boolean isTwin(EObject row) {
        // A grid line may be drawn in several stretches.
        return !(row instanceof GridLine)
                && ids.computeIfAbsent(
                                        List.of(row.eContainer(), row.eContainmentFeature()),
                                        key -> Nesting.list(row.eContainer(), row.eContainmentFeature()).stream()
                                                .collect(Collectors.groupingBy(Nesting::name, Collectors.counting())))
                                .getOrDefault(Nesting.name(row), 0L)
                        > 1;
    }

    /** Places are matched in English, as other languages may word the same one in two ways. */
    private static String english(Place place) {
        return Language.ENGLISH.during(place::description);
    }

    /** Whether a message names a field's feature: in quotes, before an equals sign, or as the word for a number. */
    private static boolean names(Problem problem, Field field) {
        if (field.features().isEmpty()) {
            return false;
        }
        if (problem.phrase().arguments().stream()
                .anyMatch(argument -> argument instanceof Key key
                        && key.feature() == field.features().get(0))) {
            return true;
        }
        String message = Language.ENGLISH.during(problem::message);
        String name = field.features().get(0).getName();
        boolean plain = field.isId()
                || name.length() >= SHORTEST_PLAIN_NAME
                        && !field.hasChoices()
                        && field.title().groups().isEmpty();
        return message.contains('"' + name + '"')
                || Pattern.compile("\\b" + name + (plain ? "\\b" : " ="))
                        .matcher(message)
                        .find();
    }
}
