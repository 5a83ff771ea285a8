package org.slush.solver.results;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** The start tags of a VTK file, up to its binary part. */
record XmlElements(Path file, List<Element> elements) {
    /** A start tag. */
    record Element(String name, Map<String, String> attributes) {
        /** Empty where the attribute is absent. */
        String get(String attribute) {
            return attributes.getOrDefault(attribute, "");
        }
    }

    static XmlElements parse(Path file, byte[] bytes, int length) throws IOException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        List<Element> elements = new ArrayList<>();
        try {
            XMLStreamReader reader = factory.createXMLStreamReader(new ByteArrayInputStream(bytes, 0, length));
            while (reader.hasNext()) {
                if (reader.next() != XMLStreamConstants.START_ELEMENT) {
                    continue;
                }
                if (reader.getLocalName().equals("AppendedData")) {
                    break;
                }
                Map<String, String> attributes = new HashMap<>();
                for (int index = 0; index < reader.getAttributeCount(); index++) {
                    attributes.put(reader.getAttributeLocalName(index), reader.getAttributeValue(index));
                }
                elements.add(new Element(reader.getLocalName(), attributes));
            }
        } catch (XMLStreamException e) {
            throw new IOException(file + " is damaged: it is not well-formed XML.", e);
        }
        return new XmlElements(file, elements);
    }

    List<Element> named(String name) {
        return elements.stream().filter(element -> element.name().equals(name)).toList();
    }

    /** The value of an attribute that must be a number and not negative. */
    double number(Element element, String attribute) throws IOException {
        String problem = file + " is damaged: " + element.name() + " has no valid \"" + attribute + "\".";
        try {
            double value = Double.parseDouble(element.get(attribute));
            if (!(value >= 0)) {
                throw new IOException(problem);
            }
            return value;
        } catch (NumberFormatException e) {
            throw new IOException(problem, e);
        }
    }
}
