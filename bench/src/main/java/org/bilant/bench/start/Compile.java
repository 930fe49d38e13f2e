package org.bilant.bench.start;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.bilant.bench.Bench;
import org.bilant.bench.Command;
import org.bilant.bench.Comparison;
import org.bilant.bench.Usage;

/** Compiling a large model, and one ten times as large. */
public final class Compile implements Comparison {
    private static final String GROUP = """
            loan bond_N { nominal: 1_000 EUR, coupon: 3.5%, term: 10 years }
            fn net_N(gross: rate): rate = if gross > 1% then gross - 0.5% else gross / 2
            let total_N = total_M + sum([bond_N.price(net_N(r)) for r in [1%, 2%]])
            rule sound_N { require: total_N > 0, message: "the total is {total_N}" }
            """;

    @Override
    public void run(Bench bench) throws Exception {
        int groups = bench.size(1000);
        List<Usage> usage = bench.processes(check(bench, groups), check(bench, 10 * groups));
        bench.growth("`bilant check` on " + 4 * groups + " declarations", usage.get(0), usage.get(1));
    }

    private static Command check(Bench bench, int groups) throws IOException {
        StringBuilder model = new StringBuilder("let total_0 = 0\n");
        for (int i = 1; i <= groups; i++) {
            model.append(GROUP.replace("_N", "_" + i).replace("_M", "_" + (i - 1)));
        }
        return bench.bilant(
                "",
                "check",
                Files.writeString(bench.scratch(groups + ".bil"), model).toString());
    }
}
