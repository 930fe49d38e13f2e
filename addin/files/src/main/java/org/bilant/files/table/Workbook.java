package org.bilant.files.table;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackageAccess;
import org.apache.poi.xssf.eventusermodel.ReadOnlySharedStringsTable;
import org.apache.poi.xssf.eventusermodel.XSSFReader;
import org.bilant.host.BilantException;
import org.bilant.time.DateSystem;
import org.xml.sax.SAXException;

/** An open xlsx file, whose sheets are read as streams. Only its shared texts and its styles are held in memory. */
final class Workbook implements Closeable {
    private static final long LARGEST_SHEET = 2L << 30;
    private static final long LARGEST_OTHER_PART = 256L << 20;
    private static final long ALWAYS_ALLOWED = 100L << 10;
    private static final int TIGHTEST_COMPRESSION = 100;

    private final OPCPackage archive;
    private final List<Sheet> sheets = new ArrayList<>();
    private final List<Sheet> visible = new ArrayList<>();

    private Workbook(OPCPackage archive) {
        this.archive = archive;
    }

    static Workbook open(Path file) throws IOException {
        checkSizes(file);
        Workbook workbook = null;
        try {
            workbook = new Workbook(OPCPackage.open(file.toFile(), PackageAccess.READ));
            workbook.listSheets();
            return workbook;
        } catch (OpenXML4JException | SAXException | XMLStreamException | IOException | RuntimeException e) {
            if (workbook != null) {
                workbook.close();
            }
            throw unreadable(e);
        }
    }

    static BilantException unreadable(Exception cause) {
        return new BilantException(
                "the file is damaged, or is not an xlsx workbook; save it again as xlsx or CSV", cause);
    }

    // These are the sizes that the archive declares. POI stops a part that inflates beyond them too far.
    private static void checkSizes(Path file) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            for (ZipEntry part : Collections.list(zip.entries())) {
                if (part.getSize() > (part.getName().contains("worksheets/") ? LARGEST_SHEET : LARGEST_OTHER_PART)) {
                    throw new BilantException("the workbook is too large to read; save the table as CSV");
                }
                if (part.getName().endsWith(".xml")
                        && part.getSize() > Math.max(ALWAYS_ALLOWED, TIGHTEST_COMPRESSION * part.getCompressedSize())) {
                    throw new BilantException("the workbook is compressed more than " + TIGHTEST_COMPRESSION
                            + " times, which is not safe to unpack; save the table as CSV");
                }
            }
        } catch (ZipException e) {
            throw unreadable(e);
        }
    }

    private void listSheets() throws IOException, OpenXML4JException, SAXException, XMLStreamException {
        XSSFReader parts = new XSSFReader(archive);
        ReadOnlySharedStringsTable texts = new ReadOnlySharedStringsTable(archive, false);
        List<XlsxCells.Look> looks = XlsxCells.looks(parts.getStylesTable());
        DateSystem dates = DateSystem.EXCEL_1900;
        try (InputStream bytes = parts.getWorkbookData()) {
            XMLStreamReader xml = Xml.read(bytes);
            while (Xml.nextElement(xml)) {
                if (xml.getLocalName().equals("workbookPr")
                        && List.of("1", "true").contains(Xml.attribute(xml, "date1904"))) {
                    dates = DateSystem.EXCEL_1904;
                } else if (xml.getLocalName().equals("sheet")) {
                    XlsxCells cells = new XlsxCells(texts, looks, dates);
                    Sheet sheet = new XlsxSheet(Xml.attribute(xml, "name"), parts, Xml.attribute(xml, "id"), cells);
                    sheets.add(sheet);
                    if (List.of("", "visible").contains(Xml.attribute(xml, "state"))) {
                        visible.add(sheet);
                    }
                }
            }
        }
    }

    /** The sheet that the user names, or else those that are not hidden. */
    List<Sheet> candidates(ReadOptions options) {
        String wanted = options.get("sheet");
        if (wanted == null) {
            return visible;
        }
        List<Sheet> named = sheets.stream()
                .filter(sheet -> sheet.name().equalsIgnoreCase(wanted))
                .toList();
        if (named.isEmpty()) {
            throw new BilantException("there is no sheet " + Words.quote(wanted) + ", only " + Header.names(sheets));
        }
        return named;
    }

    @Override
    public void close() {
        archive.revert();
    }
}
