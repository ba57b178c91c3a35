// Answers to a query: how they are compared, written, and read back.
import type { KnowledgeBase, Query } from "../../../logic/knowledge-base/knowledge-base";
import { displayOf } from "../../../logic/syntax/write/display";
import { VariableNames } from "../../../logic/syntax/write/variable-names";
import { writeBounded, writeTerm } from "../../../logic/syntax/write/writer";
import type { Task } from "../../../logic/task";
import { conjunctsOf } from "../../../logic/terms/body";
import { listOf } from "../../../logic/terms/list";
import { argumentsOf, isAtom, nameOf, predicateOf, Variable, type Term } from "../../../logic/terms/term";
import { renameApart, withVariablesFrom } from "../../../logic/terms/variables";
import { mostGeneralUnifier } from "../../../logic/unification/algorithm";
import { areVariants } from "../../../logic/unification/difference";
import { apply, type Substitution } from "../../../logic/unification/substitution";
import { readTypedTerms } from "../../unification/typed-terms";
import { quoted } from "./atoms";
import { saysNone, withoutLabels } from "./labels";
import { piecesOf } from "./pieces";

/** An answer: a value for each variable of the query, with what it assumes and the inequalities left over. */
export interface QueryAnswer {
  readonly values: readonly Term[];
  readonly assumed: readonly Term[];
  readonly pending: readonly Term[];
}

/** An answer that a student typed, or why it is none. */
export type TypedAnswer = { readonly text: string } & (
  { readonly answer: QueryAnswer } | { readonly problem: string }
);

/** Answers are compared on this many characters. */
const COMPARED_LENGTH = 100_000;

/** The variables of a query that an answer gives values for. */
export function askedVariables({ variables }: Query): Variable[] {
  return variables.filter(({ name }) => !name.startsWith("_"));
}

/** A text that two answers share just when they are the same, up to the names of variables. */
export function answerKey({ values, assumed, pending }: QueryAnswer): string {
  const key = (term: Term) => writeBounded(withVariablesFrom([], term), { maxLength: COMPARED_LENGTH }).text;
  const sorted = (terms: readonly Term[]) =>
    listOf(
      terms
        .map((term) => [key(term), term] as const)
        .sort(([a], [b]) => (a < b ? -1 : 1))
        .map(([, term]) => term),
    );
  const sides = pending.map((inequality) => listOf(isAtom(inequality) ? argumentsOf(inequality) : []));
  return key(listOf([listOf(values), sorted(assumed), sorted(sides)]));
}

/** An answer on one line: `X = a, Y = b`, `yes`, or `yes assuming ok(a), ok(b)`. */
export function writeAnswer(
  answer: QueryAnswer,
  query: Query,
  language: KnowledgeBase,
  style: "ascii" | "display",
): string {
  const variables = askedVariables(query);
  // A variable that is left unbound keeps the query's name for it. Any other gets a name that the query does not have.
  const own = (variable: Variable) =>
    variables[answer.values.indexOf(variable)] ??
    new Variable(variable.name, -1 - variable.index, variable.subscript);
  const { values, assumed, pending } = mapAnswer(answer, own);
  const display = displayOf(language, { style, names: new VariableNames(query.variables) });
  const bindings = variables.flatMap((variable, at) =>
    values[at] === variable ? [] : `${variable.name} = ${operand(values[at]!)}`,
  );
  const line = [...bindings, ...pending.map(display.argument)].join(", ") || "yes";
  return assumed.length === 0 ? line : `${line} assuming ${assumed.map(display.argument).sort().join(", ")}`;

  function operand(value: Term): string {
    const needsBrackets = /^[({]/.test(
      writeTerm(value, { operators: language.operators, priority: 699, maxLength: 4 }),
    );
    return needsBrackets ? `(${display.term(value)})` : display.argument(value);
  }
}

function mapAnswer(
  { values, assumed, pending }: QueryAnswer,
  fresh: (variable: Variable) => Variable,
): QueryAnswer {
  const copies = new Map<Variable, Variable>();
  const copy = (term: Term) =>
    renameApart(
      term,
      (variable) => copies.get(variable) ?? copies.set(variable, fresh(variable)).get(variable)!,
    );
  return { values: values.map(copy), assumed: assumed.map(copy), pending: pending.map(copy) };
}

/** The instance of a query that an answer stands for. */
export function instanceOf(query: Query, { values }: QueryAnswer): Term {
  return apply(query.term, new Map(askedVariables(query).map((variable, at) => [variable, values[at]!])));
}

/** Reads bindings (`X = a`, `{X/a}`), instances of the query, `yes(a)`, bare values, `yes` and `no`. */
export function* readAnswers(text: string, query: Query, language: KnowledgeBase): Task<TypedAnswer[]> {
  if (saysNone(text)) return [];
  const typed: TypedAnswer[] = [];
  const words: string[] = [];
  for (const group of groupsOf(
    withoutLabels(text)
      .replace(/\bno (?:more|other|further) (?:answers|solutions)\b/gi, "")
      .replace(/(?<=\))\s*(?:<-|←|:-)[ \t.]*$/gm, ""),
    query,
    language,
  )) {
    const word = group.items.length === 1 && group.assumed.length === 0 ? group.items[0]!.toLowerCase() : "";
    if (/^(?:yes|true|no|false)$/.test(word) && !(word === "false" && query.term === "false"))
      words.push(word);
    else typed.push(readGroup(group, query, language));
    yield;
  }
  // Prolog says "yes" or "false" around its bindings, and that is no answer of its own.
  if (typed.length > 0) return typed;
  const [yes, no] = [/yes|true/, /no|false/].map((pattern) => words.find((word) => pattern.test(word)));
  if (yes && no) return [{ text, problem: "The answer cannot be both yes and no." }];
  return yes ? [{ text: "yes", answer: { values: askedVariables(query), assumed: [], pending: [] } }] : [];
}

/** The items that make up one answer. */
interface Group {
  readonly items: string[];
  readonly assumed: string[];
}

const BINDING = /^([\p{Lu}_][\p{L}\p{N}_]*)\s*(?:=(?![=.<\\:])|\/|:=|↦)\s*(.*)$/su;
const INEQUALITY = /^dif\(|\\=|≠/;

function groupsOf(text: string, query: Query, { operators }: KnowledgeBase): Group[] {
  const groups: Group[] = [];
  let [group, isAssuming]: [Group | undefined, boolean] = [undefined, false];
  for (const piece of piecesOf(text, operators)) {
    if (piece.kind === "assuming") [group, isAssuming] = [groups.at(-1), groups.length > 0];
    else if (piece.kind === "end" || (!isAssuming && (piece.kind === "{" || piece.kind === "}")))
      [group, isAssuming] = [undefined, false];
    else if (piece.kind !== "item") continue;
    else if (isAssuming) group!.assumed.push(piece.text);
    else if (group && goesOn(group.items, piece.text, query)) group.items.push(piece.text);
    else groups.push((group = { items: [piece.text], assumed: [] }));
  }
  return groups;
}

/** Whether an item after a comma belongs to the same answer as those before it. */
function goesOn(items: readonly string[], next: string, query: Query): boolean {
  const variable = BINDING.exec(next)?.[1];
  if (variable)
    return items.length < 100 && items.every((item) => (BINDING.exec(item)?.[1] ?? variable) !== variable);
  return INEQUALITY.test(next)
    ? items.length < 100
    : !BINDING.test(items[0]!) && !next.startsWith("(") && items.length < query.body.length;
}

function readGroup({ items, assumed }: Group, query: Query, language: KnowledgeBase): TypedAnswer {
  const text = items.join(", ") + (assumed.length > 0 ? ` assuming ${assumed.join(", ")}` : "");
  const bindings = items.map((item) => BINDING.exec(item));
  const hasBindings = bindings[0] !== null || /^dif\(|^[\p{Lu}_][\p{L}\p{N}_]*\s*(?:\\=|≠)/u.test(items[0]!);
  const texts = items.map((item, at) => bindings[at]?.[2] ?? item);
  const read = readTypedTerms([...texts, ...assumed], language, hasBindings ? query.variables : []);
  const unread = read.find(({ term }) => term === undefined);
  if (unread) return { text, problem: `${quoted(text)} cannot be read. ${unread.problem ?? ""}`.trim() };
  const named = bindings.flatMap((binding) => (binding ? binding[1]!.normalize("NFKC") : []));
  const bound = named.map((name) => query.variables.find((variable) => variable.name === name));
  if (bound.includes(undefined))
    return { text, problem: `The query has no variable \`${named[bound.indexOf(undefined)]}\`.` };

  const terms = read.map(({ term }) => term!);
  const isGiven = (at: number) => (hasBindings ? bindings[at] !== null : at < query.body.length);
  const own = terms.slice(0, items.length);
  const [given, pending] = [own.filter((_, at) => isGiven(at)), own.filter((_, at) => !isGiven(at))];
  const unifier = hasBindings
    ? mostGeneralUnifier(listOf(bound as Variable[]), listOf(given))
    : matchOf(given, query);
  if (!unifier) return { text, problem: `${quoted(text)} is not an instance of the query.` };
  const resolved = (parts: readonly Term[]) => parts.map((term) => apply(term, unifier));
  const assumptions = terms.slice(items.length).flatMap(conjunctsOf);
  return {
    text,
    answer: {
      values: resolved(askedVariables(query)),
      assumed: resolved(assumptions),
      pending: resolved(pending),
    },
  };
}

/** The bindings that some terms stand for: as the atoms of the query, as `yes(…)`, or as the values of its variables. */
function matchOf(given: readonly Term[], query: Query): Substitution | undefined {
  const [parts, variables] = [given.flatMap(conjunctsOf), askedVariables(query)];
  const [first, asked] = [parts[0]!, query.body[0]!];
  const isInstance = isAtom(first) && isAtom(asked) && predicateOf(first) === predicateOf(asked);
  const isYes = isAtom(first) && nameOf(first) === "yes";
  const values = listOf(
    isInstance ? parts : isYes ? argumentsOf(first) : variables.length === 1 ? given : parts,
  );
  const unifier = mostGeneralUnifier(listOf(isInstance ? query.body : variables), values);
  // `anc(X, bea)` unifies with the query `anc(ada, W)`, but is not an instance of it.
  return unifier && areVariants(values, apply(values, unifier)) ? unifier : undefined;
}
