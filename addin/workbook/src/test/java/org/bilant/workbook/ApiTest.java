package org.bilant.workbook;

import java.util.List;
import org.bilant.testkit.ApiListing;
import org.junit.jupiter.api.Test;

class ApiTest {
    @Test
    void theJavaApiIsAsListed() throws Exception {
        ApiListing.assertJavaListed("workbook", List.of("org.bilant.workbook"));
    }
}
