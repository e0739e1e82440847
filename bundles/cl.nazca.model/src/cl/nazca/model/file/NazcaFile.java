package cl.nazca.model.file;

import cl.nazca.model.Building;
import cl.nazca.model.reading.BuildingResource;
import cl.nazca.model.reading.Decoding;
import cl.nazca.model.reading.Migrations;
import cl.nazca.model.reading.XmlBuildingReader;
import cl.nazca.model.reading.XmlElement;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Reads and writes the native {@code .nazca} format. */
public final class NazcaFile {
    private static final Migrations<XmlElement> MIGRATIONS = new Migrations<>(List.of());

    /** The format version that this release writes. */
    public static final int VERSION = MIGRATIONS.latest();

    private NazcaFile() {}

    /** Reads a building, valid or not. A file that cannot be read whole is refused. */
    public static Building read(byte[] content) {
        return XmlBuildingReader.read(Decoding.text(content), MIGRATIONS);
    }

    /** Writes a building, valid or not. Equal buildings give equal bytes. */
    public static byte[] write(Building building) {
        return BuildingResource.write(building, VERSION);
    }

    /** A digest of all that the building holds, less its recorded results and the drawings under its stories. */
    public static String fingerprint(Building building) {
        Building copy = EcoreUtil.copy(building);
        copy.getResults().clear();
        copy.getStories().forEach(story -> story.setUnderlay(null));
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(write(copy)), 0, 8);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
