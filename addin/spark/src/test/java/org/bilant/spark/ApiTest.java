package org.bilant.spark;

import java.util.List;
import org.bilant.testkit.ApiListing;
import org.junit.jupiter.api.Test;

class ApiTest {
    @Test
    void theJavaApiIsAsListed() throws Exception {
        ApiListing.assertJavaListed("spark", List.of("org.bilant.spark"));
    }
}
