package cl.nazca.io;

import java.util.List;

/** A format that can be read or written, with its file extensions in lower case and without the dot. */
public record FileFormat(String name, List<String> extensions) {}
