package cl.nazca.io.internal;

import cl.nazca.io.Exporter;
import cl.nazca.io.Imported;
import cl.nazca.io.Importer;
import cl.nazca.model.Building;
import cl.nazca.model.file.NazcaFile;
import java.util.List;

/** The {@code .nazca} file, behind the same extension points as any other format. */
public final class NativeFormat implements Importer, Exporter {
    @Override
    public Imported read(byte[] content) {
        return new Imported(NazcaFile.read(content), List.of());
    }

    @Override
    public byte[] write(Building building) {
        return NazcaFile.write(building);
    }
}
