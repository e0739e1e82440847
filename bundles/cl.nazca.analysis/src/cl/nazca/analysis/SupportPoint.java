package cl.nazca.analysis;

import cl.nazca.model.base.Point;

/**
 * A node that the ground holds, rigidly or by springs.
 *
 * @param member the id of a member that has the node: its wall, where one meets a column there
 * @param z its height above the foot of the first story
 * @param story the number of the story that it lies in or at the foot of
 */
public record SupportPoint(String member, Point at, double z, int story) {}
