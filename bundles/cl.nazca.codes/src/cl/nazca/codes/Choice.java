package cl.nazca.codes;

/** One of the things that an edition lets the engineer choose: an id for files, and a title for people. */
public record Choice(String id, String title) {}
