package cl.nazca.io.json.internal;

import cl.nazca.io.Exporter;
import cl.nazca.model.Building;
import java.nio.charset.StandardCharsets;

/** Writes the JSON form of a building. */
public final class JsonExporter implements Exporter {
    @Override
    public byte[] write(Building building) {
        return new BuildingWriter(building).text().getBytes(StandardCharsets.UTF_8);
    }
}
