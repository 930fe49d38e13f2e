package org.bilant.workbook;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Locale;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.OldExcelFormatException;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.crypt.Decryptor;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.FileMagic;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.bilant.host.BilantException;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCell;

/** Opens a workbook by what the file holds, whatever it is called, and says what is wrong with one that it cannot. */
final class WorkbookFile {
    // Bytes of heap from opening to saving, with a margin: in a heap that is nearly full, Java collects for minutes.
    private static final int HEAP_PER_XLS_BYTE = 20;
    private static final int HEAP_PER_UNPACKED_BYTE = 3;
    private static final int HEAP_PER_XML_NODE = 280;
    /** POI's own bound on how far a part may be compressed. */
    private static final int MOST_COMPRESSION = 100;

    private static final int MEGABYTE = 1 << 20;

    private final Path file;
    private double heap;

    private WorkbookFile(Path file) {
        this.file = file;
    }

    static Workbook open(Path file) throws IOException {
        return new WorkbookFile(file).open();
    }

    private Workbook open() throws IOException {
        if (Files.isDirectory(file)) {
            throw refusal("is a folder, not a workbook");
        }
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            if (Files.size(file) == 0) {
                throw refusal("is empty, and so not a workbook");
            }
            return read(in);
        }
    }

    private Workbook read(InputStream in) {
        try {
            return switch (FileMagic.valueOf(in)) {
                case OOXML -> readZip(in);
                case OLE2 -> readBinary(in);
                case BIFF2, BIFF3, BIFF4 -> throw unsupported("a workbook from before Excel 97");
                default -> throw refusal("is not a workbook: it is neither an .xlsx, an .xlsm nor an .xls file");
            };
        } catch (BilantException e) {
            throw e;
        } catch (EncryptedDocumentException e) {
            throw encrypted();
        } catch (OldExcelFormatException e) {
            throw unsupported("a workbook from before Excel 97");
        } catch (OutOfMemoryError e) {
            throw tooLarge();
        } catch (IOException | RuntimeException e) {
            String detail = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
            throw new BilantException(file + " is corrupt: " + detail, e);
        }
    }

    private Workbook readZip(InputStream in) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            if (zip.getEntry("xl/workbook.bin") != null) {
                throw unsupported("a binary .xlsb workbook");
            }
            if (zip.getEntry("META-INF/manifest.xml") != null && zip.getEntry("[Content_Types].xml") == null) {
                throw unsupported("an OpenDocument file");
            }
            if (zip.stream()
                    .noneMatch(part -> part.getName().toLowerCase(Locale.ROOT).startsWith("xl/"))) {
                throw refusal("is not a workbook, but another kind of zip archive");
            }
            checkSizes(zip);
            for (ZipEntry part : Collections.list(zip.entries())) {
                checkContent(zip, part);
            }
        }
        XSSFWorkbook workbook = new XSSFWorkbook(in);
        workbook.forEach(sheet -> keepPlainCellsPlain((XSSFSheet) sheet));
        return workbook;
    }

    /** A cell that names no style has the default one, but POI would save it with that of its column. */
    private static void keepPlainCellsPlain(XSSFSheet sheet) {
        boolean styled = Arrays.stream(sheet.getCTWorksheet().getColsArray())
                .flatMap(columns -> Arrays.stream(columns.getColArray()))
                .anyMatch(column -> column.getStyle() != 0);
        if (styled) {
            for (Row row : sheet) {
                for (Cell cell : row) {
                    CTCell xml = ((XSSFCell) cell).getCTCell();
                    if (!xml.isSetS()) {
                        xml.setS(0);
                    }
                }
            }
        }
    }

    private void checkSizes(ZipFile zip) {
        for (ZipEntry part : Collections.list(zip.entries())) {
            if (part.getSize() > MEGABYTE && part.getSize() / MOST_COMPRESSION > part.getCompressedSize()) {
                throw refusal("is over-compressed: " + part.getName() + " would unpack to " + part.getSize() / MEGABYTE
                        + " MB, more than " + MOST_COMPRESSION + " times its size");
            }
            requireHeap((double) part.getSize() * HEAP_PER_UNPACKED_BYTE);
        }
    }

    /** A part may be longer than it says. Pictures and macros are copied unread, so damage to them shows only here. */
    private void checkContent(ZipFile zip, ZipEntry part) throws IOException {
        CRC32 checksum = new CRC32();
        byte[] buffer = new byte[1 << 16];
        long size = 0;
        try (InputStream in = zip.getInputStream(part)) {
            for (int count = in.read(buffer); count >= 0 && size <= part.getSize(); count = in.read(buffer)) {
                checksum.update(buffer, 0, count);
                size += count;
                if (part.getName().endsWith(".xml")) {
                    requireHeap((double) nodes(buffer, count) * HEAP_PER_XML_NODE);
                }
            }
        }
        if (size != part.getSize() || checksum.getValue() != part.getCrc()) {
            throw refusal("is corrupt: its part " + part.getName() + " is damaged");
        }
    }

    /** About how many elements and attributes begin in a piece of XML. */
    private static int nodes(byte[] xml, int length) {
        int nodes = 0;
        for (int i = 1; i < length; i++) {
            if (xml[i - 1] == '<' ? xml[i] != '/' : (xml[i - 1] == '=' && (xml[i] == '"' || xml[i] == '\''))) {
                nodes++;
            }
        }
        return nodes;
    }

    private Workbook readBinary(InputStream in) throws IOException {
        requireHeap((double) Files.size(file) * HEAP_PER_XLS_BYTE);
        POIFSFileSystem container = new POIFSFileSystem(in);
        DirectoryNode root = container.getRoot();
        if (root.hasEntryCaseInsensitive(Decryptor.DEFAULT_POIFS_ENTRY)) {
            throw encrypted();
        }
        if (!root.hasEntryCaseInsensitive("Workbook") && !root.hasEntryCaseInsensitive("Book")) {
            throw refusal("is not a workbook, but another kind of Office document");
        }
        return new HSSFWorkbook(container);
    }

    private void requireHeap(double bytes) {
        heap += bytes;
        if (heap > (double) Runtime.getRuntime().maxMemory()) {
            throw tooLarge();
        }
    }

    private BilantException tooLarge() {
        return refusal("is too large for a heap of " + Runtime.getRuntime().maxMemory() / MEGABYTE
                + " MB; allow more, for example with JAVA_OPTS=-Xmx4g");
    }

    private BilantException encrypted() {
        return refusal("is encrypted; save a copy without the password");
    }

    private BilantException unsupported(String kind) {
        return refusal("is " + kind + "; save it as .xlsx");
    }

    private BilantException refusal(String problem) {
        return new BilantException(file + " " + problem);
    }
}
