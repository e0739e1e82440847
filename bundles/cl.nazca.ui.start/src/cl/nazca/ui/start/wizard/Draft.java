package cl.nazca.ui.start.wizard;

import cl.nazca.model.Building;
import cl.nazca.model.Material;
import cl.nazca.model.Method;
import cl.nazca.model.ModelFactory;
import cl.nazca.model.Story;
import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Measure;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Texts;
import cl.nazca.ui.start.catalog.Grade;
import cl.nazca.ui.start.catalog.GradeChoice;
import cl.nazca.ui.start.form.Entries;
import cl.nazca.ui.start.form.Form;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** The answers to the wizard, and the building that they give. */
public final class Draft {
    /** The uses where crowds or stored goods are usual, for which 5.5.1 of NCh433 counts half of the live load. */
    private static final Set<String> CROWDED = Set.of("school", "assembly", "shops", "prison", "library", "terminal");

    /** The most stories for which 6.2.1 b) of NCh433 allows the static method outright. */
    private static final int STATIC_STORIES = 5;

    private final Building site = ModelFactory.eINSTANCE.createBuilding();
    private final GradeChoice grade = new GradeChoice();
    private String alongX = "4x6";
    private String alongY = "6 3 6";
    private OptionalInt stories = OptionalInt.empty();
    private OptionalDouble height = OptionalDouble.empty();
    private OptionalDouble firstHeight = OptionalDouble.empty();
    private boolean withMembers = true;

    public Draft() {
        site.setName(Texts.format("New building"));
        site.setUse("housing");
        site.setSystem("rc-walls");
    }

    /** A building without a structure, which holds the name, the site, the use and the system. */
    public Building site() {
        return site;
    }

    public GradeChoice grade() {
        return grade;
    }

    /** The grades that suit the system. */
    public List<Grade> grades() {
        return Grade.all().stream()
                .filter(other -> other.kind().equals(scheme().kind()))
                .toList();
    }

    /** Sets the system, with a material that suits it, and the static method where it has no R0 for the modal one. */
    public void setSystem(String system) {
        site.setSystem(system.isEmpty() ? null : system);
        if (system.equals("other")) {
            Buildings.ownSettings(site).setMethod(Method.STATIC);
        } else if (site.getSettings() != null) {
            site.getSettings().unsetMethod();
        }
        if (!grade.grade().kind().equals(scheme().kind())) {
            grade.choose(grades().stream()
                    .filter(usual -> Grade.USUAL.contains(usual.id()))
                    .findFirst()
                    .orElse(grades().get(0)));
        }
    }

    public void setGrid(String spacingsX, String spacingsY) {
        Spacings.lines(spacingsX);
        Spacings.lines(spacingsY);
        alongX = spacingsX;
        alongY = spacingsY;
    }

    public void setStories(int count) {
        stories = OptionalInt.of(count);
    }

    /** The building, or an {@link InputException} where a figure of its material is missing. */
    public Building building() {
        return building(grade.material());
    }

    /** The same building for a picture, which needs no figures of its material. */
    Building sketch() {
        return building(grade.grade().material(1, 1));
    }

    void addFields(Form form) {
        form.heading(Texts.format("Material"));
        grade.addFields(form, this::grades);
        form.heading(Texts.format("Grid"));
        form.text(Texts.format("Spacings along X (m)"), () -> alongX, typed -> setGrid(typed, alongY));
        form.text(Texts.format("Spacings along Y (m)"), () -> alongY, typed -> setGrid(alongX, typed));
        form.note(() -> Texts.format("Type each spacing, as in 6 6 4, or repeat one, as in 3x6."));
        form.heading(Texts.format("Stories"));
        form.number(Texts.format("Number of stories"), Measure.NONE, () -> OptionalDouble.of(stories()), given -> {
            double count = Entries.within(given, 1, 100, Measure.NONE);
            if (count != Math.rint(count)) {
                throw new InputException(Place.BUILDING, "give a whole number.");
            }
            setStories((int) count);
        });
        form.number(
                Texts.format("Story height"),
                Measure.LENGTH,
                () -> OptionalDouble.of(height()),
                given -> height = storyHeight(given));
        form.number(
                        Texts.format("Height of the first"),
                        Measure.LENGTH,
                        () -> firstHeight,
                        given -> firstHeight = given.isEmpty() ? given : storyHeight(given))
                .hint(Texts.format("As the others"));
        form.toggle(
                Texts.format("Grid and stories only: I will draw the members"),
                () -> !withMembers,
                bare -> withMembers = !bare);
    }

    private static OptionalDouble storyHeight(OptionalDouble given) {
        return OptionalDouble.of(Entries.within(given, 2, 15, Measure.LENGTH));
    }

    private Scheme scheme() {
        return Scheme.of(Objects.requireNonNullElse(site.getSystem(), ""));
    }

    private int stories() {
        return stories.orElse(
                Buildings.settings(site).getMethod() == Method.STATIC ? STATIC_STORIES : scheme().usualStories());
    }

    private double height() {
        return height.orElse(scheme().usualHeight());
    }

    private Building building(Material material) {
        Building building = EcoreUtil.copy(site);
        String use = Objects.requireNonNullElse(site.getUse(), "");
        Grid grid = new Grid(Spacings.lines(alongX), Spacings.lines(alongY));
        building.setLiveLoadFraction(CROWDED.contains(use) ? 0.5 : 0.25);
        building.getMaterials().add(material);
        building.getGrids().addAll(grid.lines());
        for (int i = 0; i < stories(); i++) {
            Story story = ModelFactory.eINSTANCE.createStory();
            story.setId(Integer.toString(i + 1));
            story.setHeight(i == 0 ? firstHeight.orElse(height()) : height());
            story.setLike(i == 0 ? null : building.getStories().get(0));
            building.getStories().add(story);
        }
        building.getStories()
                .get(0)
                .setPlan(
                        withMembers
                                ? new Framing(building, grid).plan(scheme(), liveLoad(use))
                                : ModelFactory.eINSTANCE.createPlan());
        return building;
    }

    /** A round figure in kN/m² to start from, which the wizard shows for the engineer to check. */
    private static double liveLoad(String use) {
        return switch (use) {
            case "housing" -> 2;
            case "offices", "government" -> 2.5;
            case "assembly", "shops", "library", "terminal" -> 5;
            default -> 3;
        };
    }
}
