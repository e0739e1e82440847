package cl.nazca.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import cl.nazca.model.Building;
import cl.nazca.model.Member;
import cl.nazca.model.Slab;
import cl.nazca.model.Story;
import cl.nazca.model.Wall;
import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.Point;
import cl.nazca.report.space.DepthBuffer;
import cl.nazca.report.space.Projection;
import cl.nazca.report.space.Scene;
import cl.nazca.report.space.SpacePicture;
import cl.nazca.report.space.Sway;
import cl.nazca.report.space.Tints;
import cl.nazca.report.space.Viewpoint;
import cl.nazca.report.space.Xyz;
import cl.nazca.testing.Samples;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;

/** Prints the processor time of a frame of an orbit, through the depth buffer and as polygons. CI does not run it. */
class SpaceBenchmark {
    private static final int WIDTH = 1300;
    private static final int HEIGHT = 580;

    @Test
    void orbitOfSixtyStories() {
        Building building = Samples.reference("tower-25");
        Story first = building.getStories().get(0);
        List<Member> members = Buildings.members(first.getPlan());
        double length = Scene.of(building).corners().mapToDouble(Xyz::x).max().orElseThrow();
        for (int copy = 1; copy < 4; copy++) {
            Point shift = new Point(copy * length, 0);
            for (Member member : EcoreUtil.copyAll(members)) {
                if (member instanceof Wall wall) {
                    wall.setFrom(wall.getFrom().plus(shift));
                    wall.setTo(wall.getTo().plus(shift));
                    first.getPlan().getWalls().add(wall);
                } else if (member instanceof Slab slab) {
                    slab.getOutline().replaceAll(corner -> corner.plus(shift));
                    first.getPlan().getSlabs().add(slab);
                }
            }
        }
        building.getStories().subList(2, building.getStories().size()).clear();
        while (building.getStories().size() < 60) {
            building.getStories().add(EcoreUtil.copy(building.getStories().get(1)));
        }
        SpacePicture picture = SpacePicture.of(building);
        Projection view = picture.fit(WIDTH, HEIGHT);
        DepthBuffer buffer = new DepthBuffer();
        int[] colors = new int[WIDTH * HEIGHT];
        double raster = median(72, viewpoint -> {
            buffer.draw(picture.scene(), Sway.NONE, view.from(viewpoint), WIDTH, HEIGHT, 1);
            buffer.paint(Tints.PLAIN, colors);
        });
        double polygons = median(12, viewpoint -> picture.draw(new PaperPen(), view.from(viewpoint), WIDTH, HEIGHT));
        System.out.printf(
                Locale.ROOT,
                "%d members: depth buffer %.1f ms, polygons %.0f ms, ratio %.0f%n",
                picture.scene().solids().size(),
                raster,
                polygons,
                polygons / raster);
        assertTrue(buffer.at(new Point(WIDTH / 2.0, HEIGHT / 2.0)).isPresent());
    }

    /** The median, in milliseconds, over the second of two turns around the building. */
    private static double median(int frames, Consumer<Viewpoint> frame) {
        java.lang.management.ThreadMXBean clock = java.lang.management.ManagementFactory.getThreadMXBean();
        double[] times = new double[frames];
        for (int i = 0; i < frames; i++) {
            long start = clock.getCurrentThreadCpuTime();
            frame.accept(Viewpoint.CORNER.turned(720.0 * i / frames, 0));
            times[i] = (clock.getCurrentThreadCpuTime() - start) / 1e6;
        }
        Arrays.sort(times, frames / 2, frames);
        return times[3 * frames / 4];
    }
}
