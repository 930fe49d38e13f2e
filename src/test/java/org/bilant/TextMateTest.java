package org.bilant;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import org.bilant.testkit.Checkout;
import org.junit.jupiter.api.Test;

/** The grammar for editors keeps up with the real one. */
class TextMateTest {
    @Test
    void everyReservedWordIsColoured() throws IOException {
        String lexer = Files.readString(Checkout.file("grammar/src/main/antlr4/org/bilant/grammar/Bilant.g4"));
        List<String> reserved = Pattern.compile(": '([a-z]+)' ;")
                .matcher(lexer)
                .results()
                .map(word -> word.group(1))
                .toList();
        List<Pattern> keywords = JsonParser.parseString(
                        Files.readString(Checkout.file("grammar/textmate/bilant.tmLanguage.json")))
                .getAsJsonObject()
                .getAsJsonObject("repository")
                .getAsJsonObject("code")
                .getAsJsonArray("patterns")
                .asList()
                .stream()
                .map(JsonElement::getAsJsonObject)
                .filter(rule -> rule.has("name"))
                .map(rule -> Pattern.compile(rule.get("match").getAsString()))
                .toList();
        assertThat(reserved)
                .contains("within")
                .allMatch(word ->
                        keywords.stream().anyMatch(rule -> rule.matcher(word).matches()));
        assertThat(keywords).noneMatch(rule -> rule.matcher("inputs").find());
    }
}
