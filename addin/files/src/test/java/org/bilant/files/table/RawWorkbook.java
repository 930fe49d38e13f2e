package org.bilant.files.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes a workbook of one flow part by part, so that a test can put any bytes in it. */
final class RawWorkbook {
    static final String SHEET = "xl/worksheets/one.xml";
    static final String TEXTS = "xl/texts.xml";
    static final String STYLES = "xl/styles.xml";

    static final Map<String, String> PARTS = new TreeMap<>(Map.of(
            "_rels/.rels",
            "<R><Relationship Id='a' Type='x/officeDocument' Target='/xl/workbook.xml'/></R>",
            "xl/_rels/workbook.xml.rels",
            """
            <R><Relationship Id='a' Type='x/worksheet' Target='worksheets/one.xml'/>
            <Relationship Id='b' Type='x/sharedStrings' Target='../xl/texts.xml'/>
            <Relationship Id='c' Type='x/styles' Target='styles.xml'/></R>""",
            "xl/workbook.xml",
            "<workbook xmlns:r='r'><sheets><sheet name='One' r:id='a'/></sheets></workbook>",
            TEXTS,
            """
            <sst uniqueCount='2000000000'><si><t>id</t></si><si><r><t>da</t></r><r><t>te</t></r></si>
            <si><t>A_x000D_B</t><rPh><t>ab</t></rPh></si></sst>""",
            STYLES,
            """
            <s><numFmts><numFmt numFmtId='164' formatCode='dd/mm/yyyy'/></numFmts>
            <cellStyleXfs><xf numFmtId='9'/></cellStyleXfs><cellXfs><xf/><xf numFmtId='164'/></cellXfs></s>""",
            SHEET,
            """
            <w><row r='1'><c t='s'><v>0</v></c><c t='s'><v>1</v></c><c/><c t='inlineStr'><is><t>amount</t></is></c></row>
            <row><c r='A2' t='s'><v>2</v></c><c s='1'><v>46022</v></c><c r='D2' s='0'><v>12.5</v></c></row></w>"""));

    /** A start, and a piece that is repeated to about {@code size} bytes. */
    record Part(String start, String piece, int size) {
        static Part of(String text) {
            return new Part(text, " ", 0);
        }

        void writeTo(OutputStream out) throws IOException {
            out.write(start.getBytes(UTF_8));
            byte[] block = piece.repeat(1 + (1 << 16) / piece.length()).getBytes(UTF_8);
            for (int written = 0; written < size; written += block.length) {
                out.write(block);
            }
        }
    }

    private RawWorkbook() {}

    /** The parts are not compressed, so that the limit on compression does not hide the others. */
    static Path write(Path file, Map<String, Part> changed) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
            zip.setLevel(Deflater.NO_COMPRESSION);
            for (Map.Entry<String, String> part : PARTS.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                changed.getOrDefault(part.getKey(), Part.of(part.getValue())).writeTo(zip);
            }
        }
        return file;
    }
}
