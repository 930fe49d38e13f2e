package org.bilant.language.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.bilant.host.Limits;
import org.bilant.language.syntax.Declaration;
import org.bilant.language.syntax.Parser;
import org.bilant.language.syntax.Problems;
import org.bilant.language.syntax.Source;
import org.bilant.language.types.Builtin;
import org.bilant.language.types.Call;
import org.bilant.language.types.Param;
import org.bilant.language.types.Type;

/** Reads the signatures of the functions that a host supplies. */
public final class HostFunctions {
    private HostFunctions() {}

    /**
     * A function from a signature such as {@code fx(currency: text, on: date): number}.
     *
     * @throws org.bilant.host.CompileException if the signature has a mistake
     */
    public static Builtin declare(String signature, Function<Call, Object> body) {
        Problems problems = new Problems();
        Declaration.Function parsed =
                new Parser(Limits.defaults(), problems).signature(new Source("signature", "", signature));
        problems.throwIfAny();
        Declaration.Function function = Objects.requireNonNull(parsed);
        List<Param> params = new ArrayList<>();
        Distinct names = new Distinct(problems);
        for (Declaration.Parameter parameter : function.parameters()) {
            names.add(parameter.name());
            params.add(Param.required(parameter.name().text(), TypeReader.read(parameter.type(), problems)));
            if (parameter.fallback() != null) {
                problems.add(parameter.fallback().span(), "a parameter of a host's function cannot have a default");
            }
        }
        Type result = TypeReader.read(Objects.requireNonNull(function.result()), problems);
        problems.throwIfAny();
        return Builtin.named(function.name().text(), "Supplied by the host.")
                .takes(params)
                .returns(result)
                .body(body);
    }
}
