package cl.nazca.model.validation;

import cl.nazca.model.BasementWall;
import cl.nazca.model.Building;
import cl.nazca.model.Component;
import cl.nazca.model.ModelPackage;
import cl.nazca.model.Partition;
import cl.nazca.model.SecondaryElement;
import cl.nazca.model.Site;
import cl.nazca.model.SpectrumPoint;
import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.Problem;
import cl.nazca.model.base.Segment;
import cl.nazca.model.wording.Key;
import java.util.ArrayList;
import java.util.List;

/** The rules on the site and on what stands around the structure, once their values are present and in range. */
final class SiteRules {
    private SiteRules() {}

    static List<Problem> check(Building building) {
        List<Problem> problems = new ArrayList<>();
        Site site = building.getSite();
        if (site != null && site.getSpectrum() != null) {
            List<SpectrumPoint> points = site.getSpectrum().getPoints();
            if (points.size() < 2 || points.get(0).getPeriod() != 0) {
                problems.add(Problem.error(
                        Buildings.place(site.getSpectrum()),
                        "it needs two or more points, the first at a period of 0. Add them under \"%s\".",
                        Key.of(ModelPackage.Literals.SITE_SPECTRUM__POINTS)));
            }
            for (int i = 0; i < points.size(); i++) {
                if (i > 0 && points.get(i).getPeriod() <= points.get(i - 1).getPeriod()) {
                    problems.add(Problem.error(
                            Buildings.place(points.get(i)),
                            "its period is not longer than the one before. List the points by rising period."));
                } else if (points.get(i).getAcceleration() > 6) {
                    problems.add(Problem.error(
                            Buildings.place(points.get(i)),
                            "an acceleration of %s g is beyond any earthquake. Give it in g.",
                            points.get(i).getAcceleration()));
                }
            }
        }
        for (BasementWall wall : building.getBasementWalls()) {
            if (wall.isSetWaterDepth() && wall.getWaterDepth() < wall.getHeight() && !wall.isSetSaturatedUnitWeight()) {
                problems.add(Problem.error(
                        Buildings.place(wall),
                        "it has a water table but no \"%s\". Add it.",
                        Key.of(ModelPackage.Literals.BASEMENT_WALL__SATURATED_UNIT_WEIGHT)));
            }
        }
        for (SecondaryElement element : building.getSecondaryElements()) {
            if (element instanceof Partition partition
                    && partition.getFrom().distance(partition.getTo()) <= Segment.TOLERANCE) {
                problems.add(Problem.error(
                        Buildings.place(element), "its ends coincide, so it has no direction. Move one of them."));
            }
            if (element instanceof Component component && component.isSetHazard() != component.isSetDisruption()) {
                problems.add(Problem.error(
                        Buildings.place(element),
                        "\"%s\" and \"%s\" go together. Give both, or neither.",
                        Key.of(ModelPackage.Literals.COMPONENT__HAZARD),
                        Key.of(ModelPackage.Literals.COMPONENT__DISRUPTION)));
            }
        }
        return problems;
    }
}
