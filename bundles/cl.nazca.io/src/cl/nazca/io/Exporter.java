package cl.nazca.io;

import cl.nazca.model.Building;

/** Writes buildings in one format. Contribute it to the extension point {@code cl.nazca.io.exporters}. */
public interface Exporter {
    /**
     * The bytes of the file.
     *
     * @throws InputException if the format cannot hold the building
     */
    byte[] write(Building building);
}
