package cl.nazca.io;

/** Reads buildings of one format. Contribute it to the extension point {@code cl.nazca.io.importers}. */
public interface Importer {
    /**
     * Reads the bytes of a file.
     *
     * @throws InputException if the file is damaged, or holds something that would change the results and is not
     *     understood
     */
    Imported read(byte[] content);
}
