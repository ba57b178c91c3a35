import { expect, test } from "vitest";
import { startSwipl } from "../../testing/swipl";

const LISTING = `
  setof(Arity, Head^Module^File^(
    ( current_predicate(system:Name/Arity)
    ; '$autoload':load_library_index(_, _), '$autoload':library_index(Head, Module, File), functor(Head, Name, Arity)
    ), \\+ sub_atom(Name, 0, _, _, '$')), Arities),
  atomic_list_concat([Name|Arities], ' ', Line), writeln(Line), fail ; true`;

// After an upgrade of swipl-wasm, `npx vitest run swi-predicates --update` writes the list again.
test("the list holds the predicates that SWI-Prolog has", async () => {
  const swipl = await startSwipl();
  await expect(swipl.output(LISTING)).toMatchFileSnapshot("./swi-predicates.txt");
});
