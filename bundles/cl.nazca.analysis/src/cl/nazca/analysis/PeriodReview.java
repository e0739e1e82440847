package cl.nazca.analysis;

import cl.nazca.analysis.internal.dynamics.Condensed;
import cl.nazca.analysis.internal.dynamics.FloorMotion;
import cl.nazca.analysis.internal.structure.Name;
import cl.nazca.fem.element.Freedom;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Problem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds periods that no sound model of a building has. */
final class PeriodReview {
    /** No building that stands has a period this long, in seconds. */
    private static final double LONGEST = 30;

    /** A mode with less than this share of the mass, in X, Y and rotation together, is a local one. */
    private static final double LOCAL = 0.01;

    /** Wide bounds on H/T, in m/s. Chilean buildings lie between 20 and 150, and low ones of walls up to about 300. */
    private static final double SOFTEST = 6;

    private static final double STIFFEST = 600;

    private PeriodReview() {}

    /** A mechanism that round-off or a token stiffness hides from the factorization shows as an absurd period. */
    static List<Problem> of(Condensed structure, Modes modes) {
        List<Problem> problems = new ArrayList<>();
        List<Mode> all = modes.all();
        int main = Math.min(modes.dominant(Point.direction(0)), modes.dominant(Point.direction(90)));
        Map<Name, Double> local = new LinkedHashMap<>();
        for (int i = 0; i < all.size() && (i < main || all.get(i).period() > LONGEST); i++) {
            Mode mode = all.get(i);
            Optional<Name> member = mode.massX() + mode.massY() + mode.massRz() < LOCAL
                    ? mover(structure, modes.coordinates(i))
                    : Optional.empty();
            if (mode.period() > LONGEST) {
                throw member.isPresent() ? loose(member.get()) : loose(structure, mode, modes.shape(i));
            }
            member.filter(name -> mode.period() > 2 * all.get(main).period())
                    .ifPresent(name -> local.putIfAbsent(name, mode.period()));
        }
        local.forEach((name, period) -> problems.add(Problem.warning(
                name.place(),
                "it vibrates by itself with a period of %s s, far slower than the building. Check what holds it sideways.",
                period)));
        double height =
                structure.floors().get(structure.floors().size() - 1).floor().elevation();
        double period = all.get(main).period();
        if (height / period < SOFTEST || height / period > STIFFEST) {
            problems.add(Problem.warning(
                    Place.BUILDING,
                    "a main period of %s s is implausible for a height of %s m. Check the units, the supports, the modifiers and the mass source.",
                    period,
                    height));
        }
        return problems;
    }

    /** The member of a flexible floor that moves the most. */
    private static Optional<Name> mover(Condensed structure, double[] coordinates) {
        Map<Name, Double> travels = new LinkedHashMap<>();
        structure.floors().stream()
                .flatMap(floor -> floor.parts().stream())
                .filter(part -> !part.part().rigid())
                .forEach(part -> part.travel(coordinates, (name, travel) -> travels.merge(name, travel, Math::max)));
        return travels.entrySet().stream().max(Map.Entry.comparingByValue()).map(Map.Entry::getKey);
    }

    private static InputException loose(Name member) {
        return new InputException(
                member.place(),
                "the structure is unstable: a joint of it is all but loose, with a period over %s s. Add a member that holds it sideways, or remove a release there.",
                LONGEST);
    }

    private static InputException loose(Condensed structure, Mode mode, Response shape) {
        Freedom way = mode.massRz() > mode.massX() + mode.massY()
                ? Freedom.RZ
                : mode.massX() > mode.massY() ? Freedom.UX : Freedom.UY;
        List<FloorMotion> floors = structure.floors();
        int softest = IntStream.range(0, floors.size())
                .boxed()
                .max(Comparator.comparingDouble(story -> floors.get(story).floor().corners().stream()
                        .mapToDouble(corner -> Math.hypot(
                                shape.drift(story, corner, Point.direction(0)),
                                shape.drift(story, corner, Point.direction(90))))
                        .max()
                        .orElse(0)))
                .orElseThrow();
        return new InputException(
                Place.story(floors.get(softest).floor().id()),
                "the structure is unstable: its floor is all but loose %s, with a period over %s s. Add members that hold it that way, or check the units of sections and materials.",
                Condensed.words(way),
                LONGEST);
    }
}
