package cl.nazca.model.base;

import cl.nazca.model.Building;
import cl.nazca.model.Diaphragm;
import cl.nazca.model.Identified;
import cl.nazca.model.MassSource;
import cl.nazca.model.Member;
import cl.nazca.model.ModelFactory;
import cl.nazca.model.Plan;
import cl.nazca.model.Settings;
import cl.nazca.model.Site;
import cl.nazca.model.SiteSpectrum;
import cl.nazca.model.SpectrumPoint;
import cl.nazca.model.Story;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jdt.annotation.Nullable;

/** Questions about a building that its generated classes do not answer. */
public final class Buildings {
    private Buildings() {}

    /** The story that holds the plan of a story: itself, or the one that it is like. Empty if they form a circle. */
    public static Optional<Story> master(Story story) {
        Set<Story> seen = new HashSet<>();
        Story master = story;
        while (master.getLike() != null) {
            if (!seen.add(master)) {
                return Optional.empty();
            }
            master = master.getLike();
        }
        return Optional.of(master);
    }

    /** The plan of a story, its own or a shared one. A story without one gives an empty plan. */
    public static Plan plan(Story story) {
        return master(story).map(Story::getPlan).orElseGet(ModelFactory.eINSTANCE::createPlan);
    }

    /** The members of a plan, kind by kind. */
    public static List<Member> members(Plan plan) {
        return plan.eContents().stream().map(Member.class::cast).toList();
    }

    /** The stories that show the same plan as a story, itself included. */
    public static List<Story> sharing(Building building, Story story) {
        Optional<Story> master = master(story);
        return building.getStories().stream()
                .filter(other -> master(other).equals(master))
                .toList();
    }

    /** The ids of some of all the stories, with each run of three or more as its first and last. */
    public static String runs(List<Story> all, List<Story> group) {
        List<String> runs = new ArrayList<>();
        int start = 0;
        for (int i = 1; i <= group.size(); i++) {
            if (i == group.size() || all.indexOf(group.get(i)) != all.indexOf(group.get(i - 1)) + 1) {
                String first = String.valueOf(group.get(start).getId());
                runs.add(
                        i - start == 1
                                ? first
                                : first
                                        + (i - start == 2 ? ", " : "–")
                                        + group.get(i - 1).getId());
                start = i;
            }
        }
        return String.join(", ", runs);
    }

    /** Whether one rigid diaphragm ties every joint of a story's floor. */
    public static boolean isOneRigidFloor(Story story) {
        return story.getDiaphragm() == Diaphragm.RIGID && story.getDiaphragms().isEmpty();
    }

    /** The building's settings, or the defaults where it has none. */
    public static Settings settings(Building building) {
        Settings settings = building.getSettings();
        return settings != null ? settings : ModelFactory.eINSTANCE.createSettings();
    }

    /** The building's settings, for changing them. It is given some if it has none. */
    public static Settings ownSettings(Building building) {
        building.setSettings(settings(building));
        return building.getSettings();
    }

    /** The building's site, for changing it. It is given one if it has none. */
    public static Site ownSite(Building building) {
        if (building.getSite() == null) {
            building.setSite(ModelFactory.eINSTANCE.createSite());
        }
        return building.getSite();
    }

    /** The ordinate of a valid site spectrum, which is linear between its points, up to its last. */
    public static OptionalDouble ordinate(SiteSpectrum spectrum, double period) {
        List<SpectrumPoint> points = spectrum.getPoints();
        for (int i = 1; i < points.size(); i++) {
            SpectrumPoint left = points.get(i - 1);
            SpectrumPoint right = points.get(i);
            if (period <= right.getPeriod()) {
                double share = (period - left.getPeriod()) / (right.getPeriod() - left.getPeriod());
                return OptionalDouble.of(
                        left.getAcceleration() + share * (right.getAcceleration() - left.getAcceleration()));
            }
        }
        return OptionalDouble.empty();
    }

    /** The factor with which the members' own weight counts, from the mass source and its patterns together. */
    public static double selfWeightFactor(MassSource source) {
        return source.getSelfWeight()
                + source.getPatterns().stream()
                        .mapToDouble(
                                share -> share.getFactor() * share.getPattern().getSelfWeight())
                        .sum();
    }

    /** The id of a member, or its number in its list where it has none. */
    public static String label(Member member) {
        return idOrNumber(member, member.getId());
    }

    /** Names any object of a building, as in "story 3, wall M1, opening 2". */
    public static Place place(EObject object) {
        EObject container = object.eContainer();
        if (container == null) {
            return Place.BUILDING;
        }
        if (object instanceof Story story) {
            return Place.story(idOrNumber(story, story.getId()));
        }
        Place outer = place(container);
        EReference feature = object.eContainmentFeature();
        if (object instanceof Plan) {
            return outer;
        }
        if (!feature.isMany()) {
            return outer.part(Texts.later(feature.getName()));
        }
        String kind = feature.getEReferenceType()
                .getName()
                .replaceAll("(?<=.)(?=[A-Z])", " ")
                .toLowerCase(Locale.ROOT);
        if (object instanceof Member member) {
            return outer.member(kind, label(member));
        }
        return outer.part(Texts.later(
                "%s %s",
                Texts.later(kind), idOrNumber(object, object instanceof Identified named ? named.getId() : null)));
    }

    private static String idOrNumber(EObject object, @Nullable String id) {
        if (id != null && !id.isBlank()) {
            return id;
        }
        EObject container = object.eContainer();
        int index = container != null && container.eGet(object.eContainingFeature()) instanceof List<?> list
                ? list.indexOf(object)
                : 0;
        return "#" + (index + 1);
    }
}
