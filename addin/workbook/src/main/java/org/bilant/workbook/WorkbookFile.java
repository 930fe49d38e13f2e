package org.bilant.workbook;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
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
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.bilant.host.BilantException;

/** Opens a workbook by what the file holds, whatever it is called, and says what is wrong with one that it cannot. */
final class WorkbookFile {
    /** The least that POI takes, in bytes of heap, for a byte of a sheet's XML or of an .xls file. */
    private static final int HEAP_PER_BYTE = 10;
    /** POI's own bound on how far a part may be compressed. */
    private static final int MOST_COMPRESSION = 100;

    private static final int MEGABYTE = 1 << 20;

    private final Path file;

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
        return new XSSFWorkbook(in);
    }

    private void checkSizes(ZipFile zip) {
        double heap = 0;
        for (ZipEntry part : Collections.list(zip.entries())) {
            if (part.getSize() > MEGABYTE && part.getSize() / MOST_COMPRESSION > part.getCompressedSize()) {
                throw refusal("is over-compressed: " + part.getName() + " would unpack to " + part.getSize() / MEGABYTE
                        + " MB, more than " + MOST_COMPRESSION + " times its size");
            }
            heap += (double) part.getSize() * (part.getName().contains("sheets/") ? HEAP_PER_BYTE : 1);
        }
        requireHeap(heap);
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
            }
        }
        if (size != part.getSize() || checksum.getValue() != part.getCrc()) {
            throw refusal("is corrupt: its part " + part.getName() + " is damaged");
        }
    }

    private Workbook readBinary(InputStream in) throws IOException {
        requireHeap((double) Files.size(file) * HEAP_PER_BYTE);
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
        if (bytes > (double) Runtime.getRuntime().maxMemory()) {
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
