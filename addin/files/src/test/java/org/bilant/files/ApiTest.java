package org.bilant.files;

import java.util.List;
import org.bilant.testkit.ApiListing;
import org.junit.jupiter.api.Test;

class ApiTest {
    @Test
    void theJavaApiIsAsListed() throws Exception {
        ApiListing.assertJavaListed("files", List.of("org.bilant.files"));
    }
}
