package cl.nazca.analysis;

import cl.nazca.model.base.Point;
import java.util.List;

/**
 * The top of a wall that reaches a floor, where no rigid diaphragm holds all of it.
 *
 * @param normal the unit vector across the wall
 * @param points the nodes along it
 */
public record WallTop(String wall, Point normal, List<Point> points) {}
