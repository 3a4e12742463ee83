package dev.quinteto.hasya.lower;

import dev.quinteto.core.ir.Code;
import dev.quinteto.core.ir.CodeBuilder;
import dev.quinteto.core.ir.Register;
import dev.quinteto.core.ir.Type;
import dev.quinteto.core.source.Source;
import dev.quinteto.core.vm.link.Compilation;
import dev.quinteto.hasya.runtime.BuiltIn;
import dev.quinteto.hasya.runtime.BuiltInsOps;
import dev.quinteto.hasya.runtime.LoopsOps;
import dev.quinteto.hasya.runtime.SequencesOps;
import dev.quinteto.hasya.runtime.ValuesOps;
import java.util.List;

/**
 * The IR of {@code mapear} and {@code filtrar}, so that a task can pause in the function that they call. It has no
 * positions, so its errors are blamed on the statement that called it.
 */
final class Callbacks {
    private final Code map;
    private final Code filter;

    Callbacks(Compilation compilation) {
        this.map = write(compilation, BuiltIn.MAPEAR);
        this.filter = write(compilation, BuiltIn.FILTRAR);
    }

    Code codeOf(BuiltIn builtIn) {
        return builtIn == BuiltIn.MAPEAR ? map : filter;
    }

    private static Code write(Compilation compilation, BuiltIn builtIn) {
        CodeBuilder code = new CodeBuilder(compilation, builtIn.spelling(), Source.NO_POSITION, Type.REFERENCE);
        code.details(builtIn);
        Register function = code.parameter(Type.REFERENCE);
        Register sequence = code.parameter(Type.REFERENCE);
        Register items = code.apply(BuiltInsOps.ITEMS_FOR_CALLBACK, code.reference(builtIn), function, sequence);
        Register results = code.apply(SequencesOps.LIST, code.pack(List.of()));
        Register index = code.variable(Type.LONG);
        code.whileLoop(() -> code.apply(LoopsOps.HAS_ITEM, items, index), () -> {
            Register item = code.apply(LoopsOps.ITEM, items, index);
            Register result = code.call(function, List.of(item));
            if (builtIn == BuiltIn.MAPEAR) {
                code.perform(BuiltInsOps.COLLECT, results, result);
            } else {
                code.ifThen(
                        code.apply(ValuesOps.IS_TRUE, result), () -> code.perform(BuiltInsOps.COLLECT, results, item));
            }
            code.assign(index, code.apply(LoopsOps.ADVANCE, index, code.constant(1L)));
        });
        code.returnValue(results);
        return code.build();
    }
}
