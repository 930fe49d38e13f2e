package org.bilant.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.bilant.testkit.Checkout;
import org.junit.jupiter.api.Test;

/** Models that read data files, run as a user runs them. */
class DataFilesTest {
    @Test
    void theInsurerModelHolds() {
        Run run = Run.of("run", Checkout.shared("models/insurer.bil"));
        assertThat(run.status()).as(run.out() + run.err()).isZero();
    }
}
