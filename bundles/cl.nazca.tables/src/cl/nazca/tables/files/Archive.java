package cl.nazca.tables.files;

import cl.nazca.io.TextContent;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Limit;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Texts;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** The XML parts of a workbook, which are unpacked in memory, within the limits and with nothing from outside. */
final class Archive {
    private static final double MEGABYTE = 1 << 20;

    private final ZipFile zip;
    private double unpacked;

    /** Takes the elements of a part in their order. */
    interface Visitor {
        void start(String element, UnaryOperator<String> attributes);

        /** @param text what the element holds, if that is only text */
        default void end(String element, String text) {
            // Most parts say everything in their attributes.
        }
    }

    Archive(byte[] content) {
        try {
            zip = ZipFile.builder()
                    .setSeekableByteChannel(new SeekableInMemoryByteChannel(content))
                    .get();
        } catch (IOException | RuntimeException e) {
            throw damaged();
        }
    }

    static InputException damaged() {
        return new InputException(
                Place.BUILDING,
                "this is no workbook, or it is damaged. Save it again as .xlsx, or copy the whole file again.");
    }

    static void checkUnpacked(double bytes) {
        Limit.MEGABYTES.check(bytes / MEGABYTE, Place.BUILDING.part(Texts.later("once unpacked")));
    }

    void read(String part, Visitor visitor) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        String text = TextContent.decode(unpack(part));
        if (text.contains("<!DOCTYPE")) {
            throw new InputException(
                    Place.BUILDING, "it declares XML entities, which no spreadsheet does. Save it again from one.");
        }
        try {
            visit(factory.createXMLStreamReader(new StringReader(text)), visitor);
        } catch (XMLStreamException | NumberFormatException e) {
            throw damaged();
        }
    }

    private static void visit(XMLStreamReader xml, Visitor visitor) throws XMLStreamException {
        UnaryOperator<String> attributes = name -> Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
        StringBuilder text = new StringBuilder();
        int depth = 0;
        while (xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                Limit.NESTING.check(++depth, Place.BUILDING);
                text.setLength(0);
                visitor.start(xml.getLocalName(), attributes);
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                depth--;
                visitor.end(xml.getLocalName(), text.toString());
                text.setLength(0);
            } else if (xml.isCharacters()) {
                text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
            }
        }
    }

    /** No more is unpacked than the part declares, and that is checked first. */
    private byte[] unpack(String part) {
        ZipArchiveEntry entry = zip.getEntry(part);
        if (entry == null
                || entry.getSize() < 0
                || entry.getMethod() != ZipEntry.DEFLATED && entry.getMethod() != ZipEntry.STORED) {
            throw damaged();
        }
        unpacked += entry.getSize();
        checkUnpacked(unpacked);
        try (InputStream stream = zip.getInputStream(entry)) {
            byte[] content = stream.readNBytes((int) entry.getSize());
            CRC32 sum = new CRC32();
            sum.update(content);
            if (sum.getValue() != entry.getCrc()) {
                throw damaged();
            }
            return content;
        } catch (IOException | IllegalArgumentException e) {
            throw damaged();
        }
    }
}
