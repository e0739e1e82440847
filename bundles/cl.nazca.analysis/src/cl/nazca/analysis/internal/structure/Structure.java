package cl.nazca.analysis.internal.structure;

import java.util.List;

/**
 * All that the stiffness and the mass of a building depend on, as a value: equal structures have equal modes.
 *
 * @param stories from the bottom up
 * @param mesh the largest side of a shell element
 */
public record Structure(List<StorySpec> stories, double mesh) {}
