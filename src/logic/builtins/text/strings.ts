import { isCompound, dereference, Text, type Term } from "../../terms/term";
import { CONS, NIL } from "../../terms/list";
import { integerIn, optionalIntegerIn } from "../arguments";
import type { Choices, Context } from "../builtin";
import { test, type Builtins } from "../kinds";
import { unifyWithList } from "../lists/lists";
import { checkedSize } from "../size-checks";
import { charactersOf, codesOf, concatenation, isBound, spell, spellingIn, textIn } from "./characters";
import { numberFrom } from "./reading";

const asString = (text: string) => new Text(text);

/** A text in a form that is indexed by character. Beyond U+FFFF a character takes two places of a host string. */
function indexed(text: string): string | string[] {
  return /[\ud800-\udfff]/.test(text) ? Array.from(text) : text;
}

/** The candidates for `sub_atom(Whole, Before, Length, After, Part)`: how many, and the start and length of each. */
function partsOf([whole, ...args]: readonly Term[], context: Context) {
  const characters = indexed(spellingIn(whole!, context));
  const size = characters.length;
  const [before, given, after] = args.slice(0, 3).map((argument) => {
    const integer = optionalIntegerIn(argument, context);
    return integer === undefined ? undefined : Number(integer);
  });
  const length = isBound(args[3]!) ? indexed(spellingIn(args[3]!, context)).length : given;
  const start = before ?? (length !== undefined && after !== undefined ? size - length - after : undefined);
  const hasLength = length !== undefined || after !== undefined;
  const lengths = hasLength ? 1 : size + 1;
  return {
    characters,
    count: (start === undefined ? size + 1 : 1) * lengths,
    at(alternative: number): [from: number, to: number] {
      const from = start ?? Math.floor(alternative / lengths);
      return [
        from,
        length !== undefined
          ? from + length
          : after !== undefined
            ? size - after
            : from + (alternative % lengths),
      ];
    },
  };
}

function subText(make: (text: string) => Term): Choices {
  return {
    kind: "choices",
    count: (args, context) => partsOf(args, context).count,
    next(args, from, context) {
      const { characters, count } = partsOf(args, context);
      const isSearch = count > 1 && isBound(args[4]!) && typeof characters === "string";
      return isSearch && from < count ? characters.indexOf(spellingIn(args[4]!, context), from) : undefined;
    },
    attempt(args, alternative, context) {
      const parts = partsOf(args, context);
      const [[from, to], { characters }] = [parts.at(alternative), parts];
      if (from < 0 || to < from || to > characters.length) return false;
      const part = characters.slice(from, to);
      const places = [from, to - from, characters.length - to];
      return (
        spell(args[4]!, typeof part === "string" ? part : part.join(""), context, make) &&
        places.every((place, i) => context.bindings.unify(args[i + 1]!, place))
      );
    },
  };
}

const splitString = test(([text, separators, padding, result], context) => {
  const characters = Array.from(textIn(text!, context));
  const [splits, pads] = [new Set(textIn(separators!, context)), new Set(textIn(padding!, context))];
  const isPad = (position: number) => pads.has(characters[position]!);
  context.bindings.effort += 5 * checkedSize(characters.length);
  let [from, last] = [0, characters.length];
  while (from < last && isPad(from)) from++;
  while (last > from && isPad(last - 1)) last--;
  const fields: Term[] = [];
  for (let end = from - 1; end < last; from = end + 1) {
    // A separator that is also padding is passed here, so that a run of them counts as one.
    while (from < last && isPad(from)) from++;
    for (end = from; end < last && !splits.has(characters[end]!);) end++;
    let to = end;
    while (to > from && isPad(to - 1)) to--;
    fields.push(new Text(characters.slice(from, to).join("")));
  }
  return unifyWithList(result!, fields, context);
});

/** `text_concat` gives the kind of text that it is given. */
function makerLike(args: readonly Term[], context: Context): (text: string) => Term {
  const terms = args.map(dereference);
  if (terms.some((term) => term instanceof Text)) return asString;
  const list = terms.find((term) => isCompound(term, CONS, 2) || term === NIL);
  if (list === undefined) return (text) => text;
  const hasCodes = isCompound(list, CONS, 2) && typeof dereference(list.args[0]) === "number";
  return (text) => (hasCodes ? codesOf : charactersOf)(text, context);
}

/** Strings, and parts of any text. */
export const STRINGS: Builtins = {
  "string_concat/3": concatenation(() => asString, spellingIn),
  "text_concat/3": concatenation(makerLike, textIn),
  "string_length/2": test(([text, length], context) =>
    context.bindings.unify(length!, indexed(textIn(text!, context)).length),
  ),
  "string_code/3": test(([position, text, code], context) => {
    const character = indexed(textIn(text!, context))[Number(integerIn(position!, context)) - 1];
    return character !== undefined && context.bindings.unify(code!, character.codePointAt(0)!);
  }),
  "sub_atom/5": subText((text) => text),
  "sub_string/5": subText(asString),
  "split_string/4": splitString,
  "tokenize_atom/2": test(([text, result], context) => {
    const tokens = textIn(text!, context).match(/-?\d+(\.\d+)?|[\p{L}\p{N}]+|\S/gu) ?? [];
    return unifyWithList(
      result!,
      tokens.map((token) => (/^-?\d/.test(token) ? numberFrom(token) : undefined) ?? token),
      context,
    );
  }),
};
