package org.bilant.files.table;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.util.StreamReaderDelegate;

/** Reads XML as a stream, in bounded memory, with no document type and so with no entity, external or not. */
final class Xml {
    private static final int DEEPEST = 100;
    private static final int LONGEST_TOKEN = 1 << 20;
    private static final int LONGEST_NAME = 1000;

    private Xml() {}

    static XMLStreamReader read(InputStream bytes) throws XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty("jdk.xml.maxElementDepth", DEEPEST);
        // The parser holds a whole tag, comment or text in memory, and has no limit of its own for them.
        RationedStream rationed = new RationedStream(bytes, LONGEST_TOKEN);
        return new StreamReaderDelegate(factory.createXMLStreamReader(text(rationed))) {
            @Override
            public int next() throws XMLStreamException {
                rationed.renew();
                return super.next();
            }
        };
    }

    /** Given bytes, the parser would print its own complaint about a wrong encoding on standard error. */
    private static Reader text(InputStream bytes) throws XMLStreamException {
        try {
            return Encodings.ofXml(bytes);
        } catch (IOException e) {
            throw new XMLStreamException(e);
        }
    }

    /** Moves to the next opening tag; false at the end of the document. */
    static boolean nextElement(XMLStreamReader xml) throws XMLStreamException {
        while (xml.hasNext()) {
            if (xml.next() == XMLStreamReader.START_ELEMENT) {
                return true;
            }
        }
        return false;
    }

    /** Moves to the next opening tag; false at the closing tag of {@code parent}. */
    static boolean nextWithin(XMLStreamReader xml, String parent) throws XMLStreamException {
        while (xml.next() != XMLStreamReader.START_ELEMENT) {
            if (xml.isEndElement() && xml.getLocalName().equals(parent)) {
                return false;
            }
        }
        return true;
    }

    /** An attribute of the current element, in any namespace; empty if it has none of that name. */
    static String attribute(XMLStreamReader xml, String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
    }

    /** The start of an attribute that will be kept in memory, and is short in any real file. */
    static String name(XMLStreamReader xml, String attribute) {
        String value = attribute(xml, attribute);
        return value.substring(0, Math.min(value.length(), LONGEST_NAME));
    }
}
