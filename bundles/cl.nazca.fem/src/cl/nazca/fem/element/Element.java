package cl.nazca.fem.element;

/**
 * A finite element in its place.
 *
 * @param nodes the numbers of its nodes
 */
public record Element(Form form, int... nodes) {}
