package cl.nazca.codes.ds60.internal;

import cl.nazca.analysis.Part;
import cl.nazca.analysis.Solution;
import cl.nazca.analysis.Upright;
import cl.nazca.codes.Assessment;
import cl.nazca.codes.Check;
import cl.nazca.codes.CheckProvider;
import cl.nazca.codes.Findings;
import cl.nazca.codes.Loading;
import cl.nazca.codes.value.Terms;
import cl.nazca.model.Building;
import cl.nazca.model.WallSection;
import cl.nazca.model.base.Texts;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The checks of decree DS60 (2011) that the design roof displacement drives, at the sections that the engineer names. */
public final class WallChecks implements CheckProvider {
    @Override
    public void review(Building building, Solution solution, Assessment assessment, Findings findings) {
        if (building.getWallSections().isEmpty()) {
            boolean walls = solution.uprights().stream()
                    .anyMatch(member -> member.kind() == Upright.Kind.WALL
                            && member.materialKind().equals("concrete"));
            if (walls
                    && assessment
                            .directions()
                            .get(0)
                            .values()
                            .find(Terms.ROOF_DISPLACEMENT)
                            .isPresent()) {
                findings.remind(
                        Decree.clause("21.9"),
                        "Concrete walls can take δu. Add their critical sections to the model to have them checked.");
            }
            return;
        }
        Loading loading = Loading.of(solution, assessment);
        for (WallSection section : building.getWallSections()) {
            int story = building.getStories().indexOf(section.getStory());
            OptionalInt part = Stream.of(Part.Kind.PIER, Part.Kind.WALL)
                    .flatMapToInt(kind -> IntStream.range(0, solution.parts().size())
                            .filter(i -> {
                                Part one = solution.parts().get(i);
                                return one.kind() == kind
                                        && one.story() == story
                                        && one.id().equals(section.getPier())
                                        && !one.panels().isEmpty();
                            }))
                    .findFirst();
            if (part.isPresent()) {
                new SectionReview(section, part.getAsInt(), loading, findings).review();
            } else {
                findings.add(Check.of(
                                Decree.clause("21.9"),
                                Texts.format("Wall sections"),
                                Check.Status.ERROR,
                                Texts.format(
                                        "The story has no pier or wall \"%s\". Correct the name, or the story.",
                                        section.getPier()))
                        .at(new Check.Scope("", section.getStory().getId(), section.getId())));
            }
        }
        findings.remind(Decree.clause("21.9.2.2"), "Walls have two curtains of reinforcement.");

        findings.remind(
                Decree.clause("21.9.6.4"),
                "In boundary elements, tied bars are no further apart than 200 mm or half the wall's thickness.");
    }
}
