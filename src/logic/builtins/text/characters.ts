import { CONS, listOf, NIL } from "../../terms/list";
import { Compound, dereference, isCompound, Text, Variable, type Term } from "../../terms/term";
import { isGround } from "../../terms/variables";
import { itemsIn, misuse, optionalIntegerIn } from "../arguments";
import type { Context } from "../builtin";
import { choices, eachOf, test, type Builtins } from "../kinds";
import { unifyWithList } from "../lists/lists";
import { checkedSize } from "../size-checks";
import { written } from "./writing";

export const LAST_CODE = 0x10ffff;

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

/** Text as a list of characters. */
export function charactersOf(text: string, { bindings }: Context): Term {
  bindings.effort += 5 * checkedSize(text.length);
  return listOf(Array.from(text));
}

/** Text as a list of character codes. */
export function codesOf(text: string, { bindings }: Context): Term {
  bindings.effort += 5 * checkedSize(text.length);
  return listOf(Array.from(text, (character) => character.codePointAt(0)!));
}

export function isBound(argument: Term): boolean {
  return !(dereference(argument) instanceof Variable);
}

const atomLength = test(([atom, length], context) => {
  const characters = charactersIn(atom!, context);
  return context.bindings.unify(optionalIntegerIn(length!, context) ?? length!, characters.length);
});

function spelledOut(listFrom: (text: string, context: Context) => Term) {
  return test(([atom, list], context) =>
    isBound(atom!)
      ? context.bindings.unify(list!, listFrom(spellingIn(atom!, context), context))
      : context.bindings.unify(atom!, textIn(list!, context)),
  );
}

/** Binds a variable to the constant, or other term, with this spelling; or checks the spelling of what is there. */
export function spell(
  argument: Term,
  spelling: string,
  context: Context,
  make = (text: string): Term => text,
  read = spellingIn,
): boolean {
  return isBound(argument)
    ? read(argument, context) === spelling
    : context.bindings.unify(argument, make(spelling));
}

/** `atom_concat` and its kin, which differ in the kind of text that they make and read. */
export function concatenation(
  makerFor: (args: readonly Term[], context: Context) => (text: string) => Term,
  read: typeof spellingIn,
) {
  return choices(
    ([front, back, whole], context) =>
      isBound(front!) || isBound(back!) ? 1 : Array.from(read(whole!, context)).length + 1,
    (args, alternative, context) => {
      const [front, back, whole] = args as [Term, Term, Term];
      const make = makerFor(args, context);
      const fits = (argument: Term, spelling: string) => spell(argument, spelling, context, make, read);
      if (!isBound(whole)) {
        const joined = read(front, context) + read(back, context);
        checkedSize(joined.length);
        return fits(whole, joined);
      }
      const spelling = read(whole, context);
      let split: number;
      if (isBound(front)) split = read(front, context).length;
      else if (isBound(back)) split = spelling.length - read(back, context).length;
      else split = Array.from(spelling).slice(0, alternative).join("").length;
      context.bindings.effort += 5 * spelling.length;
      return fits(front, spelling.slice(0, split)) && fits(back, spelling.slice(split));
    },
  );
}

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
  "atom_chars/2": spelledOut(charactersOf),
  "atom_codes/2": spelledOut(codesOf),
  "atom_concat/3": concatenation(() => (text) => text, spellingIn),
  "char_code/2": charCode,
  ...eachOf(
    "atomic_list_concat/2 concat_atom/2",
    test(([list, whole], context) => joinOrSplit(list!, "", whole!, context)),
  ),
  ...eachOf(
    "atomic_list_concat/3 concat_atom/3",
    test(([list, separator, whole], context) =>
      joinOrSplit(list!, spellingIn(separator!, context), whole!, context),
    ),
  ),
};
