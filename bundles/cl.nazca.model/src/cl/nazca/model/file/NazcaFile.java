package cl.nazca.model.file;

import cl.nazca.model.Building;
import cl.nazca.model.ModelPackage;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Problem;
import cl.nazca.model.base.Texts;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.FeatureNotFoundException;
import org.eclipse.emf.ecore.xmi.IllegalValueException;
import org.eclipse.emf.ecore.xmi.UnresolvedReferenceException;
import org.xml.sax.SAXParseException;

/** Reads and writes the native {@code .nazca} format. */
public final class NazcaFile {
    /** The format version that this release writes. */
    public static final int VERSION = 1;

    private static final String REMEDY = "Mend the file in a text editor, or go back to an earlier copy.";

    private NazcaFile() {}

    /** Reads a building, valid or not. A file that cannot be read whole is refused. */
    public static Building read(byte[] content) {
        checkVersion(content);
        BuildingResource resource = new BuildingResource();
        try {
            resource.load(new ByteArrayInputStream(content), null);
        } catch (IOException | ClassCastException e) {
            List<Problem> problems =
                    resource.getErrors().stream().map(NazcaFile::problem).toList();
            throw problems.isEmpty()
                    ? new InputException(Place.BUILDING, "the file is damaged (%s). %s", e.toString(), REMEDY)
                    : new InputException(problems);
        }
        Building building = (Building) resource.getContents().remove(0);
        building.unsetFormatVersion();
        return building;
    }

    /** Writes a building, valid or not. Equal buildings give equal bytes. */
    public static byte[] write(Building building) {
        Building copy = EcoreUtil.copy(building);
        copy.setFormatVersion(VERSION);
        BuildingResource resource = new BuildingResource();
        resource.getContents().add(copy);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            resource.save(bytes, null);
        } catch (IOException | RuntimeException e) {
            throw new InputException(
                    Place.BUILDING,
                    "the building cannot be written (%s). Remove any control characters from its names.",
                    String.valueOf(e.getMessage()));
        }
        return bytes.toByteArray();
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

    private static void checkVersion(byte[] content) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        String version = null;
        try {
            XMLStreamReader reader = factory.createXMLStreamReader(new ByteArrayInputStream(content));
            reader.nextTag();
            if (ModelPackage.eINSTANCE.getNsURI().equals(reader.getNamespaceURI())
                    && reader.getLocalName().equals("Building")) {
                version = reader.getAttributeValue(null, "formatVersion");
            }
        } catch (XMLStreamException e) {
            version = null;
        }
        if (version == null || !version.matches("[1-9][0-9]{0,5}")) {
            throw new InputException(
                    Place.BUILDING,
                    "this is not a Nazca building: it does not start with a nazca:Building element and its"
                            + " formatVersion. If it has another format, give it that format's extension.");
        }
        if (Integer.parseInt(version) > VERSION) {
            throw new InputException(
                    Place.BUILDING,
                    "the file has format version %s, and this Nazca reads up to version %s. Open it with a newer"
                            + " Nazca.",
                    version,
                    VERSION);
        }
    }

    private static Problem problem(Resource.Diagnostic error) {
        String cause;
        if (error instanceof FeatureNotFoundException unknown) {
            cause = Texts.format("\"%s\" is not part of the format", unknown.getName());
        } else if (error instanceof UnresolvedReferenceException missing) {
            cause = Texts.format("\"%s\" is not defined", missing.getReference());
        } else if (error instanceof IllegalValueException bad) {
            cause = Texts.format(
                    "\"%s\" has a value that it cannot take", bad.getFeature().getName());
        } else if (error instanceof Exception wrapper && wrapper.getCause() instanceof SAXParseException syntax) {
            cause = Texts.format("the XML is damaged (%s)", String.valueOf(syntax.getMessage()));
        } else {
            cause = error.getMessage();
        }
        return Problem.error(Place.line(error.getLine()), "%s. %s", cause, REMEDY);
    }
}
