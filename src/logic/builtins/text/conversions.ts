import { dereference, Text, type Term } from "../../terms/term";
import { isGround } from "../../terms/variables";
import { misuse } from "../arguments";
import { isNumeric } from "../arithmetic/numbers";
import type { Context } from "../builtin";
import { test, type Builtins } from "../kinds";
import { charactersOf, codesOf, isBound, spellingIn, textIn } from "./characters";

import { numberFrom, obeyReadOptions, syntaxError, termFrom } from "./reading";
import { written } from "./writing";

/** Makes a term from some text, or gives undefined if the built-in is to fail. */
type Maker = (text: string, context: Context) => Term | undefined;

const atom: Maker = (text) => text;
const string: Maker = (text) => new Text(text);
const number: Maker = (text) => {
  const value = numberFrom(text.trimStart());
  if (value === undefined) throw syntaxError(text, "number");
  return value;
};

/** Makes whichever argument is unbound from the text of the other. With both bound, it reads the left one unless told otherwise. */
function converting(left: Maker, right: Maker, readsRightFirst = false) {
  return test(([first, second], context) => {
    const fromLeft = readsRightFirst
      ? isBound(first!) && !isGround(second!, context.bindings)
      : isBound(first!);
    const made = fromLeft ? right(textIn(first!, context), context) : left(textIn(second!, context), context);
    return made !== undefined && context.bindings.unify(fromLeft ? second! : first!, made);
  });
}

function termAndText(make: Maker) {
  return test(([term, text], context) =>
    isBound(text!)
      ? context.bindings.unify(term!, termFrom(textIn(text!, context), context).term)
      : context.bindings.unify(
          text!,
          make(written(term!, "writeq", context, { namesVariables: false }), context)!,
        ),
  );
}

function changing(change: (text: string) => string, make: Maker) {
  return test(([text, result], context) =>
    context.bindings.unify(result!, make(change(spellingIn(text!, context)), context)!),
  );
}

const atomNumber = test(([text, result], context) => {
  if (!isBound(text!)) {
    if (!isNumeric(dereference(result!))) throw misuse(result!, "a number", context);
    return context.bindings.unify(text!, spellingIn(result!, context));
  }
  if (isNumeric(dereference(text!))) throw misuse(text!, "a name", context);
  const value = numberFrom(spellingIn(text!, context));
  return value !== undefined && context.bindings.unify(result!, value);
});

const [upper, lower] = [(text: string) => text.toUpperCase(), (text: string) => text.toLowerCase()];

/** From one way of holding text to another, and between text and the numbers or terms that it spells. */
export const CONVERSIONS: Builtins = {
  "atom_string/2": converting(atom, string),
  "string_to_atom/2": converting(string, atom),
  "string_chars/2": converting(string, charactersOf),
  "string_codes/2": converting(string, codesOf),
  "string_to_list/2": converting(string, codesOf),
  "text_to_string/2": test(([text, result], context) =>
    context.bindings.unify(result!, new Text(textIn(text!, context))),
  ),
  "name/2": converting((text) => numberFrom(text) ?? text, codesOf),
  "number_chars/2": converting(number, charactersOf, true),
  "number_codes/2": converting(number, codesOf, true),
  "number_string/2": converting((text) => numberFrom(text.trim()), string, true),
  "atom_number/2": atomNumber,
  "term_to_atom/2": termAndText(atom),
  "term_string/2": termAndText(string),
  "atom_to_term/3": test(([text, result, variables], context) => {
    const { term, names } = termFrom(textIn(text!, context), context);
    return context.bindings.unify(result!, term) && context.bindings.unify(variables!, names);
  }),
  "read_term_from_atom/3": test(([text, result, options], context) => {
    const { term, names } = termFrom(textIn(text!, context), context);
    return context.bindings.unify(result!, term) && obeyReadOptions(options!, term, names, context);
  }),
  "upcase_atom/2": changing(upper, atom),
  "downcase_atom/2": changing(lower, atom),
  "string_upper/2": changing(upper, string),
  "string_lower/2": changing(lower, string),
};
