package org.bilant.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.Gson;
import com.google.gson.JsonParser;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Sheet;
import org.bilant.testkit.Checkout;
import org.bilant.testkit.InstalledPrograms;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * Installs the zip's extension in a fresh LibreOffice profile. One workbook, with a blank in every argument of every
 * function, is then calculated there, by {@code bilant calc}, and by the zip's Excel add-in.
 */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "it drives the Unix launcher")
class OneFigureIT {
    @TempDir
    static Path scratch;

    private static final List<String> FORMULAS = BlankArguments.formulas();
    private static final List<String> WITH_NAMES = List.of(
            "BILANT.EFFYIELD(3.5%,95.945,10)",
            "BILANT.COURSPRO(0.05,market,10)", "BILANT.RULE(\"input x: number = 7\",\"x\",\"x\",tax)");

    private static Installation bilant;
    private static Map<String, String> freshUser;
    private static List<String> expected;
    private static String summary;

    /** Not before all, where a missing LibreOffice would leave the tests unreported rather than skipped. */
    @BeforeEach
    void installAndCalculate() throws Exception {
        InstalledPrograms.assumed("LibreOffice", "soffice");
        if (summary != null) {
            return;
        }
        bilant = Installation.in(scratch);
        Path user = Files.createDirectories(scratch.resolve("user"));
        // Root installs among the shared extensions, which here are as private as the profile.
        freshUser = Map.of(
                "HOME", user.toString(),
                "XDG_CONFIG_HOME", user.resolve(".config").toString(),
                "UNO_SHARED_PACKAGES_CACHE", user.resolve("shared").toUri().toString());
        Run install = bilant.shell("./bilant install libreoffice", freshUser);
        assertThat(install.status()).as(install.err()).isZero();

        BlankArguments.write(FORMULAS, file("blanks"));
        BlankArguments.write(WITH_NAMES, file("names"));
        Run calc = Run.of("calc", file("blanks"), "-o", file("calculated"), "--strict", "--format", "csv");
        assertThat(calc.status()).as(calc.err()).isZero();
        expected = BlankArguments.resultsIn(file("calculated"));
        for (String name : List.of("blanks", "names")) {
            Run respell = Run.of("calc", file(name), "-o", file("respelled"), "--names", "libreoffice");
            assertThat(respell.err()).contains("Recalculated").doesNotContain("LibreOffice");
            // Without its results, which Calc would keep.
            BlankArguments.write(BlankArguments.formulasIn(file("respelled")), file(name + "-for-calc"));
        }
        Run office = bilant.shell(
                "soffice --headless --convert-to xlsx --outdir saved blanks.xlsx *-for-calc.xlsx", freshUser);
        assertThat(file("saved/blanks")).as(office.err()).exists();
        summary = calc.out();
    }

    @Test
    void theInstalledExtensionAnswers() throws Exception {
        List<String> results = BlankArguments.resultsIn(file("saved/names-for-calc"));
        assertThat(Double.parseDouble(results.get(0))).isCloseTo(0.04, within(1e-6));
        assertThat(results).endsWith("#VALUE!", "7");
    }

    @Test
    void aCopyForCalcHasTheSameResultsThere() throws Exception {
        assertThat(expected).hasSizeGreaterThan(200).contains("#VALUE!").doesNotContain("#NAME?");
        assertThat(differences(BlankArguments.resultsIn(file("saved/blanks-for-calc")), true))
                .isEmpty();
    }

    @Test
    void calcListsExactlyTheFiguresThatDifferInLibreOfficeOtherwise() throws Exception {
        List<String> listed = summary.lines()
                .filter(line -> line.contains(",blank,"))
                .map(line -> FORMULAS.get(Integer.parseInt(line.substring("S!A".length(), line.indexOf(','))) - 1))
                .toList();
        assertThat(differences(BlankArguments.resultsIn(file("saved/blanks")), false))
                .map(difference -> difference.substring(0, difference.indexOf(" gives ")))
                .isNotEmpty()
                .isEqualTo(listed);
    }

    @Test
    void theSharedFormulasOfALongValuationGiveItsFiguresInCalc() throws Exception {
        StringBuilder book = new StringBuilder("id,settlement,maturity,coupon,price,nominal\n");
        for (int i = 0; i < 150; i++) {
            book.append("H" + i + ",2023-03-23," + (2026 + i % 20) + "-06-15,3.75%,95." + i + ",400000\n");
        }
        Path holdings = Files.writeString(scratch.resolve("long.csv"), book);
        Exported export = Exported.by(scratch, "value", holdings, "--at", "2025-12-31", "--names", "libreoffice");
        try (FileSystem zip = FileSystems.newFileSystem(Files.copy(export.file(), file("long")))) {
            Path sheet = zip.getPath("xl/worksheets/sheet1.xml");
            String xml = Files.readString(sheet);
            assertThat(xml).contains("t=\"shared\"");
            Files.writeString(sheet, xml.replaceAll("(</f>|/>)<v>[^<]*</v>", "$1"));
        }
        bilant.shell("soffice --headless --convert-to xlsx --outdir saved long.xlsx", freshUser);
        Sheet saved = Exported.read(file("saved/long")).workbook().getSheetAt(0);
        for (Cell cell : export.formulas()) {
            Exported.assertSame(saved.getRow(cell.getRowIndex()).getCell(cell.getColumnIndex()), cell);
        }
    }

    @Test
    void theExcelAddInHasTheSameResults() throws Exception {
        InstalledPrograms.assumed("Node", "node");
        Map<String, ?> request = Map.of(
                "formulas", FORMULAS.stream().map(formula -> "=" + formula).toList(),
                "workbook", Map.of("sheets", Map.of("Data", Map.of())));
        Files.writeString(bilant.home().resolve("request.json"), new Gson().toJson(request));
        Run excel = bilant.shell(
                "node \"$STAND_IN\" addins/excel request.json",
                Map.of(
                        "STAND_IN",
                        Checkout.file("addin/excel/src/test/js/excel.mjs").toString()));
        assertThat(excel.status()).as(excel.err()).isZero();
        List<String> results = new ArrayList<>();
        JsonParser.parseString(excel.out())
                .getAsJsonObject()
                .getAsJsonArray("cells")
                .forEach(cell -> results.add(
                        cell.getAsJsonObject().get("value").getAsString().replaceAll("^\\{|}$", "")));
        assertThat(differences(results, true)).isEmpty();
    }

    @Test
    void installSaysWhatToDoWhileLibreOfficeRunsOrWithoutIt() throws Exception {
        Run running = bilant.shell("""
                set -m
                soffice --headless --norestore & office=$!
                until [ -e "$XDG_CONFIG_HOME/libreoffice/4/.lock" ] || ! kill -0 $office; do sleep 0.1; done
                ./bilant install libreoffice; status=$?
                kill -KILL -- -$office; exit $status
                """, freshUser);
        assertThat(running.status()).isEqualTo(2);
        assertThat(running.err()).contains("error: LibreOffice is running; close");

        assertThat(bilant.shell("./bilant install libreoffice --office docs", freshUser)
                        .err())
                .startsWith("error: there is no LibreOffice in docs");
    }

    /** The formulas whose results are not those of {@code bilant calc}. */
    private static List<String> differences(List<String> results, boolean comparesErrors) {
        assertThat(results).hasSameSizeAs(FORMULAS);
        return IntStream.range(0, FORMULAS.size())
                .filter(i -> !agree(expected.get(i), results.get(i), comparesErrors))
                .mapToObj(i -> FORMULAS.get(i) + " gives " + results.get(i) + ", not " + expected.get(i))
                .toList();
    }

    /** Calc stores 15 digits. */
    private static boolean agree(String ours, String theirs, boolean comparesErrors) {
        try {
            double number = Double.parseDouble(ours);
            return Math.abs(Double.parseDouble(theirs) - number) <= 1e-12 * Math.max(1, Math.abs(number));
        } catch (NumberFormatException e) {
            return ours.equals(theirs) || (!comparesErrors && ours.startsWith("#") && theirs.startsWith("#"));
        }
    }

    private static Path file(String name) {
        return bilant.home().resolve(name + ".xlsx");
    }
}
