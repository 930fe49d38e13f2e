package org.bilant.polyglot;

import java.util.List;
import org.bilant.testkit.ApiListing;
import org.junit.jupiter.api.Test;

class ApiTest {
    @Test
    void theJavaApiIsAsListed() throws Exception {
        ApiListing.assertJavaListed("polyglot", List.of("org.bilant.polyglot"));
    }
}
