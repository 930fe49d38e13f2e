package org.bilant.libreoffice;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.jar.JarInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPath;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.bilant.functions.Family;
import org.bilant.functions.Help;
import org.bilant.functions.Parameter;
import org.bilant.functions.SheetFunction;
import org.bilant.sheet.SheetFunctions;
import org.bilant.testkit.Checkout;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;

/** What bilant.oxt holds. These tests need no LibreOffice. */
class PackagingTest {
    private final XPath xpath = XPathFactory.newInstance().newXPath();

    @Test
    void describesOurFunctionsInBothLanguagesAndLeavesOutExcels() throws Exception {
        Document help;
        try (ZipFile extension = extension()) {
            help = DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(extension.getInputStream(extension.getEntry("CalcAddIns.xcu")));
        }
        for (SheetFunction function : SheetFunctions.all()) {
            String node = "/*/node/node/node/node[@*='" + function.name().toLowerCase(Locale.ROOT) + "']";
            if (function.family() == Family.EXCEL) {
                assertThat(xpath.evaluate(node, help)).isEmpty();
                continue;
            }
            assertDescribed(help, node, function.help());
            List<Parameter> parameters = function.parameters();
            for (int i = 0; i < parameters.size(); i++) {
                assertDescribed(
                        help,
                        node + "/node/node[" + (i + 1) + "]",
                        parameters.get(i).help());
            }
        }
    }

    @Test
    void carriesTheEngineButNotUno() throws IOException {
        List<String> names = new ArrayList<>();
        try (ZipFile extension = extension();
                JarInputStream jar = new JarInputStream(extension.getInputStream(extension.getEntry("bilant.jar")))) {
            for (ZipEntry entry = jar.getNextEntry(); entry != null; entry = jar.getNextEntry()) {
                names.add(entry.getName());
            }
        }
        assertThat(names)
                .contains("org/bilant/sheet/SheetFunctions.class", "org/antlr/v4/runtime/Parser.class")
                .noneMatch(name -> name.startsWith("com/sun/star/") || name.contains("/build/"));
    }

    private void assertDescribed(Document help, String node, Help text) throws XPathExpressionException {
        String values = node + "/prop[@*='Description']/value";
        assertThat(xpath.evaluate(values + "[@*='en-US']", help))
                .as(node)
                .isNotBlank()
                .contains(text.english());
        assertThat(xpath.evaluate(values + "[@*='fr']", help))
                .as(node)
                .isNotBlank()
                .contains(text.french());
    }

    private static ZipFile extension() throws IOException {
        return new ZipFile(Checkout.file("addin/libreoffice/target/bilant.oxt").toFile());
    }
}
