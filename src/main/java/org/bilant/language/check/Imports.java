package org.bilant.language.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bilant.host.BilantException;
import org.bilant.host.Limit;
import org.bilant.host.LimitException;
import org.bilant.host.Resolver;
import org.bilant.language.builtins.StandardLibrary;
import org.bilant.language.syntax.Declaration;
import org.bilant.language.syntax.Parser;
import org.bilant.language.syntax.Problems;
import org.bilant.language.syntax.Source;
import org.bilant.language.syntax.Span;
import org.bilant.language.syntax.Spelling;
import org.jspecify.annotations.Nullable;

/** Reads a model and, once each, the files that it imports. */
final class Imports {
    private static final String STANDARD = "std/";

    /** A parsed file, with the scope that its names will fill. */
    record File(List<Declaration> declarations, List<Scope> imported, Scope scope) {}

    private final Environment environment;
    private final Problems problems;
    private final String folder;
    private final List<File> files = new ArrayList<>();
    private final Map<String, Scope> loaded = new HashMap<>();
    private final List<String> open = new ArrayList<>();
    private long size;

    private Imports(Environment environment, Problems problems, String mainName) {
        this.environment = environment;
        this.problems = problems;
        folder = folderOf(mainName);
    }

    /** Every file of the model, each after those that it imports; the main one is last. */
    static List<File> load(String name, String text, Environment environment, Problems problems) {
        Imports imports = new Imports(environment, problems, name);
        imports.read(name, name.substring(imports.folder.length()), text, false);
        return imports.files;
    }

    private static String folderOf(String name) {
        return name.substring(0, Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
    }

    private Scope read(String name, String path, String text, boolean standard) {
        size += text.length();
        try {
            environment.limits().check(Limit.SOURCE_SIZE, (double) size);
            environment.limits().check(Limit.NESTING, open.size());
        } catch (LimitException e) {
            throw e.at(new Source(name, path, "").all().location());
        }
        List<Declaration> declarations =
                new Parser(environment.limits(), problems).declarations(new Source(name, path, text));
        File file = new File(declarations, new ArrayList<>(), new Scope(standard));
        open.add(path);
        for (Declaration declaration : declarations) {
            if (declaration instanceof Declaration.Import wanted) {
                Scope scope = find(wanted);
                file.scope().incomplete |= scope == null || scope.incomplete;
                if (scope != null) {
                    file.imported().add(scope);
                }
            }
        }
        open.remove(open.size() - 1);
        loaded.put(path, file.scope());
        files.add(file);
        return file.scope();
    }

    private @Nullable Scope find(Declaration.Import wanted) {
        Span place = wanted.span();
        boolean standard = wanted.path().startsWith(STANDARD);
        String written = wanted.path().endsWith(".bil") ? wanted.path() : wanted.path() + ".bil";
        String path = standard ? written : place.source().sibling(written);
        if (open.contains(path)) {
            problems.add(
                    place,
                    "these files import one another: "
                            + String.join(" -> ", open.subList(open.indexOf(path), open.size())) + " -> " + path);
            return null;
        }
        if (loaded.containsKey(path)) {
            return loaded.get(path);
        }
        String text = standard ? fromLibrary(path, place) : fromHost(path, place);
        return text == null
                ? null
                : read(standard || path.startsWith("/") ? path : folder + path, path, text, standard);
    }

    private @Nullable String fromLibrary(String path, Span place) {
        String name = path.substring(0, path.length() - ".bil".length());
        String text = StandardLibrary.source(name);
        if (text == null) {
            problems.add(
                    place, "the standard library has no `" + name + "`", Spelling.hint(name, StandardLibrary.names()));
        }
        return text;
    }

    private @Nullable String fromHost(String path, Span place) {
        Resolver resolver = environment.resolver();
        if (resolver == null) {
            problems.add(place, "a model cannot import files here", "only the standard library is at hand");
            return null;
        }
        try {
            return resolver.source(path);
        } catch (LimitException e) {
            throw e.at(place.location());
        } catch (BilantException e) {
            problems.add(place, String.valueOf(e.getMessage()));
            return null;
        }
    }
}
