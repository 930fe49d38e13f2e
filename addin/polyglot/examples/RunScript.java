import java.io.File;
import java.io.IOException;
import org.bilant.polyglot.BilantPolyglot;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotAccess;
import org.graalvm.polyglot.Source;

/** Runs a JavaScript file that may evaluate models. The script gets no file, socket or Java class. */
public final class RunScript {
    private RunScript() {}

    public static void main(String[] arguments) throws IOException {
        if (arguments.length != 1) {
            System.err.println("usage: RunScript SCRIPT.js");
            System.exit(2);
        }
        try (Context context = BilantPolyglot.newBuilder("js")
                .allowPolyglotAccess(PolyglotAccess.ALL)
                .build()) {
            context.eval(Source.newBuilder("js", new File(arguments[0])).build());
        }
    }
}
