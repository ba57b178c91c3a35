import { CONS, listOf, NIL } from "../../terms/list";
import { Compound, dereference, isCompound, Text, Variable, type Term } from "../../terms/term";
import { isGround } from "../../terms/variables";
import { itemsIn, misuse, optionalIntegerIn } from "../arguments";
import type { Context } from "../builtin";
import { choices, test, type Builtins } from "../kinds";
import { unifyWithList } from "../lists/lists";
import { checkedSize } from "../size-checks";
import { written } from "./writing";

const LAST_CODE = 0x10ffff;

/** The characters of an argument that must be a constant, a number or text. */
export function spellingIn(argument: Term, context: Context): string {
  const term = dereference(argument);
  if (term instanceof Variable || term instanceof Compound) throw misuse(term, "a constant", context);
  const spelling =
    typeof term === "string" ? term : term instanceof Text ? term.value : written(term, "write", context);
  context.bindings.effort += spelling.length;
  return spelling;
}

/** An argument that must be one character, or its code. */
export function characterIn(argument: Term, context: Context): string {
  const term = dereference(argument);
  if (typeof term === "number" && term >= 0 && term <= LAST_CODE) return String.fromCodePoint(term);
  if (typeof term === "string" && /^.$/su.test(term)) return term;
  throw misuse(term, "a character or its code", context);
}

/** Like `spellingIn`, but a list of characters or codes will also do. */
export function textIn(argument: Term, context: Context): string {
  const term = dereference(argument);
  if (term !== NIL && !isCompound(term, CONS, 2)) return spellingIn(term, context);
  return itemsIn(term, context)
    .map((item) => characterIn(item, context))
    .join("");
}

function charactersIn(argument: Term, context: Context): string[] {
  const spelling = spellingIn(argument, context);
  context.bindings.effort += 5 * checkedSize(spelling.length);
  return Array.from(spelling);
}

function isBound(argument: Term): boolean {
  return !(dereference(argument) instanceof Variable);
}

const atomLength = test(([atom, length], context) => {
  const characters = charactersIn(atom!, context);
  return context.bindings.unify(optionalIntegerIn(length!, context) ?? length!, characters.length);
});

function spelledOut(itemOf: (character: string) => Term) {
  return test(([atom, list], context) =>
    isBound(atom!)
      ? context.bindings.unify(list!, listOf(charactersIn(atom!, context).map(itemOf)))
      : context.bindings.unify(atom!, textIn(list!, context)),
  );
}

/** Binds a variable to the constant with this spelling, or checks the spelling of what is there. */
function spell(argument: Term, spelling: string, context: Context): boolean {
  return isBound(argument)
    ? spellingIn(argument, context) === spelling
    : context.bindings.unify(argument, spelling);
}

const atomConcat = choices(
  ([front, back, whole], context) =>
    isBound(front!) || isBound(back!) ? 1 : charactersIn(whole!, context).length + 1,
  ([front, back, whole], alternative, context) => {
    if (!isBound(whole!)) {
      const joined = spellingIn(front!, context) + spellingIn(back!, context);
      checkedSize(joined.length);
      return spell(whole!, joined, context);
    }
    const spelling = spellingIn(whole!, context);
    let split: number;
    if (isBound(front!)) split = spellingIn(front!, context).length;
    else if (isBound(back!)) split = spelling.length - spellingIn(back!, context).length;
    else split = charactersIn(whole!, context).slice(0, alternative).join("").length;
    return spell(front!, spelling.slice(0, split), context) && spell(back!, spelling.slice(split), context);
  },
);

const charCode = test(([character, code], context) =>
  isBound(character!)
    ? context.bindings.unify(code!, characterIn(character!, context).codePointAt(0)!)
    : context.bindings.unify(character!, characterIn(code!, context)),
);

function joined(list: Term, separator: string, context: Context): string {
  let length = 0;
  const spellings = itemsIn(list, context).map((item) => {
    const spelling = spellingIn(item, context);
    length = checkedSize(length + spelling.length + separator.length);
    return spelling;
  });
  return spellings.join(separator);
}

/** Joins a list that is given in full, and otherwise splits the whole at each separator. */
function joinOrSplit(list: Term, separator: string, whole: Term, context: Context): boolean {
  if (separator === "" || !isBound(whole) || isGround(list, context.bindings))
    return spell(whole, joined(list, separator, context), context);
  const spelling = spellingIn(whole, context);
  checkedSize(spelling.length);
  return unifyWithList(list, spelling.split(separator), context);
}

/** Taking constants apart into characters, and making them. */
export const CHARACTERS: Builtins = {
  "atom_length/2": atomLength,
  "atom_chars/2": spelledOut((character) => character),
  "atom_codes/2": spelledOut((character) => character.codePointAt(0)!),
  "atom_concat/3": atomConcat,
  "char_code/2": charCode,
  "atomic_list_concat/2": test(([list, whole], context) => joinOrSplit(list!, "", whole!, context)),
  "atomic_list_concat/3": test(([list, separator, whole], context) =>
    joinOrSplit(list!, spellingIn(separator!, context), whole!, context),
  ),
};
