// An interpretation as text: its true atoms and, if the constants do not denote themselves, D and φ.
import type { KnowledgeBase } from "../../../logic/knowledge-base/knowledge-base";
import { herbrandInterpretation } from "../../../logic/semantics/herbrand";
import { keyOf } from "../../../logic/semantics/instances";
import { nameOfIndividual, type Interpretation } from "../../../logic/semantics/interpretation";
import { displayOf } from "../../../logic/syntax/write/display";
import type { Task } from "../../../logic/task";
import {
  argumentsOf,
  Compound,
  isAtom,
  isCompound,
  nameOf,
  predicateOf,
  Variable,
  type Atom,
  type Term,
} from "../../../logic/terms/term";
import { readAtoms } from "./atoms";

/** A typed interpretation. If it has no domain of its own, it is known by its true atoms. */
export interface TypedInterpretation {
  readonly interpretation: Interpretation;
  readonly trueAtoms: readonly Atom[];
  readonly hasDomain: boolean;
}

const DOMAIN = /^[ \t]*D[ \t]*=[ \t]*(\{(?:[^{}']|'(?:\\.|[^'\\\n])*')*\})/m;
/** On paper, a line may list the false atoms. Whatever is not listed as true is false anyway. */
const FALSE_LINE = /(?:^[ \t]*|(?<=[.;,}] ))false(?: atoms)?[ \t]*:(?!-).*$/gim;
/** The colon in a row of a table, such as `tent: true`. */
const BEFORE_VALUE = /:(?=[ \t]*(?:[Tt]rue|[Ff]alse|TRUE|FALSE|T|F)\b)/g;

/** A literal, as an atom and its truth value: `p`, `~p`, `p = false` or `π(p) = true`. */
export function literalOf(term: Atom): { atom: Term; isTrue: boolean } {
  if (["~", "\\+", "not"].some((name) => isCompound(term, name, 1)))
    return { atom: argumentsOf(term)[0]!, isTrue: false };
  const [left, right] = isCompound(term, "=", 2) ? term.args : [];
  const word = (
    right instanceof Variable ? right.name : typeof right === "string" ? right : ""
  ).toLowerCase();
  if (left === undefined || !/^(?:true|false|t|f)$/.test(word)) return { atom: term, isTrue: true };
  return {
    atom: isCompound(left, "π", 1) || isCompound(left, "pi", 1) ? left.args[0] : left,
    isTrue: word.startsWith("t"),
  };
}

/** Reads an interpretation of a language with these constants, or says why it cannot be read. */
export function* readInterpretation(
  answer: string,
  language: KnowledgeBase,
  constants: readonly Term[],
): Task<TypedInterpretation | string> {
  const { term: write, query: show } = displayOf(language);
  const domainText = DOMAIN.exec(answer)?.[1];
  const items = yield* readAtoms(
    answer.replace(DOMAIN, "").replace(FALSE_LINE, "").replace(BEFORE_VALUE, " = "),
    language,
  );
  const [trueAtoms, falseAtoms, denotations] = [
    new Map<string, Atom>(),
    new Set<string>(),
    new Map<string, Term>(),
  ];
  for (const item of items) {
    if (item.problem !== undefined) return item.problem;
    if (item.body) return "List only the atoms that are true, and no rules.";
    const { atom, isTrue } = literalOf(item.atom);
    if (isCompound(atom, "=", 2)) {
      const [left, individual] = atom.args;
      if (domainText === undefined)
        return `To say what a constant denotes, first give the domain, as in \`D = {a, b}\`.`;
      denotations.set(
        write(isCompound(left, "φ", 1) || isCompound(left, "phi", 1) ? left.args[0] : left),
        individual!,
      );
    } else if (
      !isAtom(atom) ||
      argumentsOf(atom).some((term) => term instanceof Variable || term instanceof Compound)
    )
      return `\`${show(atom)}\` is not a ground atom whose arguments are constants. List each true atom by itself.`;
    else if (isTrue) trueAtoms.set(keyOf(atom), atom);
    else falseAtoms.add(keyOf(atom));
  }
  const both = [...falseAtoms].find((key) => trueAtoms.has(key));
  if (both !== undefined) return `\`${both}\` cannot be both true and false.`;

  const atoms = [...trueAtoms.values()];
  if (domainText === undefined) {
    const all = new Map(
      [...constants, ...atoms.flatMap(argumentsOf)].map((constant) => [keyOf(constant), constant]),
    );
    return {
      interpretation: herbrandInterpretation(all.size > 0 ? [...all.values()] : ["c"], atoms, write),
      trueAtoms: atoms,
      hasDomain: false,
    };
  }
  const domain = (yield* readAtoms(domainText, language)).map((item) =>
    item.problem === undefined ? nameOf(item.atom) : "",
  );
  if (domain.length === 0 || domain.includes(""))
    return "The domain is a set of names in lower case or in quotes, as in `D = {a, 'the phone'}`.";
  const interpretation = interpretationOver(
    [...new Set(domain)],
    denotations,
    atoms,
    constants.map(write),
    write,
  );
  return typeof interpretation === "string"
    ? interpretation
    : { interpretation, trueAtoms: atoms, hasDomain: true };
}

function interpretationOver(
  domain: readonly string[],
  denotations: ReadonlyMap<string, Term>,
  trueAtoms: readonly Atom[],
  constants: readonly string[],
  write: (term: Term) => string,
): Interpretation | string {
  const individuals = new Map(
    domain.flatMap((name, at) => [
      [name, at],
      [write(name), at],
    ]),
  );
  const phi: [string, number][] = [];
  for (const constant of new Set([...constants, ...denotations.keys()])) {
    const denoted = denotations.get(constant);
    const individual = individuals.get(denoted === undefined ? constant : write(denoted));
    if (individual === undefined)
      return `Say which individual of the domain \`${constant}\` denotes, as in \`φ(${constant}) = ${write(domain[0]!)}\`.`;
    phi.push([constant, individual]);
  }
  const [pi, denoted] = [new Map<string, number[][]>(), new Map(phi)];
  for (const atom of trueAtoms) {
    const names = argumentsOf(atom).map(write);
    const tuple = names.map((name) => individuals.get(name) ?? denoted.get(name) ?? -1);
    if (tuple.includes(-1)) return `\`${names[tuple.indexOf(-1)]}\` is not in the domain.`;
    if (!pi.get(predicateOf(atom))?.push(tuple)) pi.set(predicateOf(atom), [tuple]);
  }
  return { domain, phi, pi: [...pi] };
}

/** An interpretation as a student would type it. Where each constant denotes itself, that is just its true atoms. */
export function writeInterpretation(
  interpretation: Interpretation,
  language: KnowledgeBase,
  constants: readonly Term[],
): string {
  const { argument: write } = displayOf(language);
  const phi = new Map(
    interpretation.phi.filter(([, individual]) => individual < interpretation.domain.length),
  );
  const names: string[] = [];
  for (const at of interpretation.domain.keys()) {
    const name = nameOfIndividual(interpretation, at);
    names.push(names.includes(name) ? `${name} ${at + 1}` : name);
  }
  const known = [...new Set([...constants.map(write), ...phi.keys()])];
  const isHerbrand = known.length === names.length && names.every((name, at) => phi.get(name) === at);
  const individuals = isHerbrand ? names : names.map(write);
  const atoms = interpretation.pi.flatMap(([predicate, tuples]) => {
    const name = write(predicate.replace(/\/\d+$/, ""));
    const inDomain = tuples.filter((tuple) => tuple.every((at) => at < names.length));
    return inDomain.map((tuple) =>
      tuple.length === 0 ? name : `${name}(${tuple.map((at) => individuals[at]).join(", ")})`,
    );
  });
  const set = `{${atoms.join(", ")}}`;
  if (isHerbrand || interpretation.pi.every(([predicate]) => predicate.endsWith("/0") && known.length === 0))
    return set;
  const denotations = known.map((constant) => `φ(${constant}) = ${individuals[phi.get(constant) ?? 0]}`);
  return [`D = {${individuals.join(", ")}}`, ...denotations, set].join("\n");
}
