package org.bilant.cli;

import java.io.IOException;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.bilant.cli.book.BookOptions;
import org.bilant.cli.book.BookRun;
import org.bilant.cli.book.JournalReport;
import org.bilant.cli.io.Terminal;
import org.bilant.host.BilantException;
import org.bilant.ledger.Account;
import org.bilant.ledger.Accounts;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code bilant journal HOLDINGS --from DATE --to DATE}. */
@Command(description = "Gives the double-entry postings of a file of holdings for a period.")
final class JournalCommand implements Subcommand {
    /** The accounts to which a file of holdings can give rise. */
    private static final List<Account> ACCOUNTS = List.of(
            Account.SECURITIES,
            Account.ACCRUED_INTEREST,
            Account.CASH,
            Account.INTEREST_INCOME,
            Account.PROFIT_AND_LOSS);

    @Option(
            names = "--from",
            required = true,
            paramLabel = "DATE",
            converter = ClosingDate.class,
            description = "The previous closing date, such as 2024-12-31. Its own postings are not included.")
    LocalDate from = LocalDate.MIN;

    @Option(
            names = "--to",
            required = true,
            paramLabel = "DATE",
            converter = ClosingDate.class,
            description = "The closing date.")
    LocalDate to = LocalDate.MIN;

    @Option(
            names = "--account",
            paramLabel = "ACCOUNT=NAME",
            description = "Renames securities, accrued_interest, cash, interest_income or profit_and_loss.")
    Map<String, String> names = new LinkedHashMap<>();

    @Mixin
    BookOptions options = new BookOptions();

    @Override
    public int run(Terminal terminal) throws IOException {
        ClosingDate.checkPeriod(from, "--to", to, terminal);
        JournalReport journal = new JournalReport(from, to, accounts());
        new BookRun(options, terminal, null).write(table -> journal);
        return DONE;
    }

    private Accounts accounts() {
        Accounts accounts = Accounts.standard();
        for (Map.Entry<String, String> name : names.entrySet()) {
            accounts = accounts.with(account(name.getKey()), name.getValue());
        }
        return accounts;
    }

    /** Takes both interest_income and InterestIncome, as the journal shows it. */
    private static Account account(String word) {
        for (Account account : ACCOUNTS) {
            if (account.name().replace("_", "").equalsIgnoreCase(word.replace("_", ""))) {
                return account;
            }
        }
        throw new BilantException("--account must name one of "
                + String.join(
                        ", ",
                        ACCOUNTS.stream()
                                .map(a -> a.name().toLowerCase(Locale.ROOT))
                                .toList())
                + ", not \"" + word + '"');
    }
}
