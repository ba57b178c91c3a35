import { Compound, dereference, Text, Variable, type Term } from "../../terms/term";
import { misuse } from "../arguments";
import type { Context } from "../builtin";
import { choices, type Builtins } from "../kinds";
import { characterIn, isBound, LAST_CODE } from "./characters";

const CLASSES: ReadonlyMap<Term, RegExp> = new Map(
  Object.entries({
    alnum: /[\p{L}\p{Nd}]/u,
    alpha: /\p{L}/u,
    csym: /[\p{L}\p{Nd}_]/u,
    csymf: /[\p{L}_]/u,
    digit: /\d/,
    lower: /\p{Ll}/u,
    upper: /\p{Lu}/u,
    space: /\s/,
    white: /[ \t]/,
    ascii: /\p{ASCII}/u,
    cntrl: /\p{Cc}/u,
    graph: /[^\s\p{C}]/u,
    print: /\P{C}/u,
    punct: /[\p{P}\p{S}]/u,
    end_of_line: /[\n\r]/,
    newline: /\n/,
    period: /[.!?]/,
    quote: /['"`]/,
    paren: /[()[\]{}]/,
    end_of_file: /(?!)/,
  }),
);

const single = (changed: string, character: string) =>
  changed.length === character.length ? changed : character;
const lowered = (character: string) => single(character.toLowerCase(), character);
const raised = (character: string) => single(character.toUpperCase(), character);

/** The types with an argument, such as `digit(Weight)`: what that is for a character, if it has the type. */
const RELATIONS: ReadonlyMap<string, (character: string) => string | number | undefined> = new Map(
  Object.entries({
    digit: (character: string) => (/\d/.test(character) ? Number(character) : undefined),
    xdigit: (character: string) => (/[\da-f]/i.test(character) ? parseInt(character, 16) : undefined),
    code: (character: string) => character.codePointAt(0),
    upper: (character: string) => (lowered(character) === character ? undefined : lowered(character)),
    lower: (character: string) => (raised(character) === character ? undefined : raised(character)),
    to_lower: raised,
    to_upper: lowered,
  }),
);

/** The character that a type with a given argument points to, as `upper(a)` does to `A`. */
const INVERSES = new Map([
  ["upper", raised],
  ["lower", lowered],
  ["to_lower", lowered],
  ["to_upper", raised],
]);

function inverseOf(type: Term, context: Context): string | undefined {
  if (!(type instanceof Compound) || !isBound(type.args[0]!)) return undefined;
  return INVERSES.get(type.name)?.(characterOf(type.args[0]!, context));
}

function characterOf(argument: Term, context: Context): string {
  const term = dereference(argument);
  return characterIn(term instanceof Text ? term.value : term, context);
}

function typeTest(termOf: (character: string) => Term) {
  return choices(
    ([subject, written], context) => {
      const type = dereference(written!);
      const isKnown =
        type instanceof Compound ? type.args.length === 1 && RELATIONS.has(type.name) : CLASSES.has(type);
      if (!isKnown) throw misuse(type, "a type of character such as alpha or digit(W)", context);
      if (isBound(subject!) || inverseOf(type, context) !== undefined) return 1;
      return /^(x?digit|ascii|white)$/.test(type instanceof Compound ? type.name : (type as string))
        ? 128
        : LAST_CODE + 1;
    },
    ([subject, written], code, context) => {
      const { bindings } = context;
      const [given, type] = [dereference(subject!), dereference(written!)];
      if (given === -1 || given === "end_of_file") return type === "end_of_file";
      const inverse = inverseOf(type, context);
      const character =
        given instanceof Variable ? (inverse ?? String.fromCodePoint(code)) : characterOf(given, context);
      if (given instanceof Variable) bindings.bind(given, termOf(character));
      if (!(type instanceof Compound)) return CLASSES.get(type)!.test(character);
      if (type.name.startsWith("to_") && inverse === character) return true;
      const [related, argument] = [RELATIONS.get(type.name)!(character), type.args[0]!];
      if (typeof related !== "string") return related !== undefined && bindings.unify(argument, related);
      return isBound(argument)
        ? characterOf(argument, context) === related
        : bindings.unify(argument, termOf(related));
    },
  );
}

/** Telling letters, digits and other characters apart. */
export const CHARACTER_TYPES: Builtins = {
  "char_type/2": typeTest((character) => character),
  "code_type/2": typeTest((character) => character.codePointAt(0)!),
};
