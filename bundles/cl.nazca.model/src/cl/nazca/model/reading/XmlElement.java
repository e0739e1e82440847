package cl.nazca.model.reading;

import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Limit;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Texts;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javax.xml.XMLConstants;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * An element of parsed XML, which a migration may change.
 *
 * @param attributes by their names. That of its class is {@link #TYPE}, whatever its prefix.
 */
public record XmlElement(
        String namespace,
        String name,
        int line,
        Map<String, String> attributes,
        List<XmlElement> children,
        StringBuilder text) {
    /** The key of the attribute that names the class of an element. */
    public static final String TYPE = "xsi:type";

    private static final String XMI = "http://www.omg.org/XMI";

    /** The root of a text. A DOCTYPE is refused, so there is no entity to expand and nothing to fetch. */
    public static XmlElement parse(String text) {
        if (text.contains("<!DOCTYPE")) {
            throw new InputException(
                    Place.BUILDING,
                    "this is not a Nazca building: it has a DOCTYPE, which could bring in other files. Remove that.");
        }
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        // Later Javas count each &amp; against these, and no other entity can be declared.
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
        factory.setProperty("jdk.xml.totalEntitySizeLimit", "0");
        try {
            return root(factory.createXMLStreamReader(new StringReader(text.stripLeading())));
        } catch (XMLStreamException e) {
            throw new InputException(
                    Optional.ofNullable(e.getLocation())
                            .filter(at -> at.getLineNumber() > 0)
                            .map(XmlElement::place)
                            .orElse(Place.BUILDING),
                    "the XML is damaged. Look just before here for a missing or extra quote, bracket or closing tag, or go back to an earlier copy.");
        }
    }

    private static XmlElement root(XMLStreamReader reader) throws XMLStreamException {
        Deque<XmlElement> open = new ArrayDeque<>();
        List<XmlElement> roots = new ArrayList<>();
        long values = 0;
        while (reader.hasNext()) {
            reader.next();
            if (reader.isStartElement()) {
                XmlElement element = at(reader);
                (open.isEmpty() ? roots : open.peek().children).add(element);
                open.push(element);
                values += 1 + element.attributes.size();
                Limit.NESTING.check(open.size(), Place.BUILDING);
                Limit.VALUES.check(values, Place.BUILDING);
            } else if (reader.isEndElement()) {
                open.pop();
            } else if (reader.isCharacters() && !open.isEmpty()) {
                if (open.peek().children.isEmpty() || !reader.isWhiteSpace()) {
                    open.peek().text.append(reader.getText());
                }
            }
        }
        return roots.get(0);
    }

    /** What other tools add about the schema says nothing of the building, and is passed over. */
    private static XmlElement at(XMLStreamReader reader) {
        Map<String, String> attributes = new LinkedHashMap<>();
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            String space = Objects.requireNonNullElse(reader.getAttributeNamespace(i), "");
            String name = reader.getAttributeLocalName(i);
            boolean schema = space.equals(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI) || space.equals(XMI);
            if (schema && name.equals("type")) {
                attributes.put(TYPE, reader.getAttributeValue(i));
            } else if (!schema) {
                attributes.put(
                        space.isEmpty() ? name : reader.getAttributePrefix(i) + ":" + name,
                        reader.getAttributeValue(i));
            }
        }
        return new XmlElement(
                Objects.requireNonNullElse(reader.getNamespaceURI(), ""),
                reader.getLocalName(),
                reader.getLocation().getLineNumber(),
                attributes,
                new ArrayList<>(0),
                new StringBuilder(0));
    }

    private static Place place(Location at) {
        return Place.line(at.getLineNumber()).part(Texts.later("column %s##of a text", at.getColumnNumber()));
    }
}
