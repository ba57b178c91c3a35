import type { Clause, KnowledgeBase, Query } from "../knowledge-base/knowledge-base";
import { readTerms } from "../knowledge-base/query";
import type { Task } from "../task";
import { Bindings } from "../terms/bindings";
import { isAtom, predicateOf, type Atom } from "../terms/term";
import { isGround, snapshot } from "../terms/variables";
import type { SearchSettings } from "../top-down/settings";
import { WorkMeter } from "../work-meter";
import { constantsOf, type Constants } from "./analysis/constants";
import { Procedures } from "./analysis/procedures";
import { stratify, type Strata } from "./analysis/strata";
import { bodiesOf, Rule, type RuleOrigin } from "./rule";

/** Everything besides the knowledge base that decides what its model holds. */
export interface ModelSettings {
  /** Only its constants matter. */
  readonly query?: Pick<Query, "body"> | undefined;
  readonly replies?: SearchSettings["replies"];
  /** Whether every assumable counts as a fact. */
  readonly assume?: boolean;
}

/** A rule that a new atom may make applicable: through the atom at one place of its body, or a nested goal. */
export interface Trigger {
  readonly rule: Rule;
  readonly place: number | undefined;
}

/** A knowledge base made ready for forward chaining. */
export interface RuleSet extends Strata {
  readonly knowledgeBase: KnowledgeBase;
  readonly procedures: Procedures;
  readonly rules: readonly Rule[];
  readonly triggers: ReadonlyMap<string, readonly Trigger[]>;
  /** The askable atoms to which the user replied no. They are false, whatever their clauses say. */
  readonly denied: readonly Atom[];
  /** Found when first needed, which for most knowledge bases is never. */
  constants(): Task<Constants>;
}

/** Turns clauses, replies and assumptions into rules, and sorts those into strata. */
export function* ruleSetOf(knowledgeBase: KnowledgeBase, settings: ModelSettings): Task<RuleSet> {
  const [procedures, meter] = [new Procedures(knowledgeBase), new WorkMeter()];
  const { affirmed, denied } = readReplies(knowledgeBase, settings.replies ?? []);
  const sources: [RuleOrigin, readonly Clause[]][] = [
    ["reply", affirmed],
    ["clause", knowledgeBase.clauses],
    ["assumption", settings.assume ? knowledgeBase.assumables : []],
  ];
  const rules: Rule[] = [];
  const rulesOf = new Map<string, Rule[]>();
  for (const [origin, clauses] of sources) {
    for (const clause of clauses) {
      for (const body of clause.body.length > 0 ? bodiesOf(clause, procedures) : [[]]) {
        const rule = new Rule(rules.length, clause, origin, body, procedures);
        rules.push(rule);
        file(rulesOf, rule.predicate, rule);
        if (meter.isDue(50 * (body.length + 1) + rule.nested.length + rule.negated.length)) yield;
      }
    }
  }
  const strata = yield* stratify(rulesOf, meter);
  const triggers = new Map<string, Trigger[]>();
  for (const rule of strata.strata.flat()) {
    for (const [place, { procedure }] of rule.body.entries())
      if (procedure.kind === "atom") file(triggers, procedure.predicate, { rule, place });
    for (const predicate of rule.nested) file(triggers, predicate, { rule, place: undefined });
    if (meter.isDue(10 * (rule.body.length + rule.nested.length))) yield;
  }
  let known: Constants | undefined;
  function* constants(): Task<Constants> {
    return (known ??= yield* constantsOf(knowledgeBase, settings.query));
  }
  return { ...strata, knowledgeBase, procedures, rules, triggers, denied, constants };
}

function file<Item>(lists: Map<string, Item[]>, key: string, item: Item): void {
  if (!lists.get(key)?.push(item)) lists.set(key, [item]);
}

/** The replies that are about askable atoms. A yes is a fact that stands where its askable is declared. */
function readReplies(knowledgeBase: KnowledgeBase, replies: SearchSettings["replies"]) {
  const affirmed: Clause[] = [];
  const denied: Atom[] = [];
  const bindings = new Bindings();
  for (const [text, reply] of knowledgeBase.askables.length > 0 ? replies : []) {
    const [atom] = readTerms([text], knowledgeBase).terms;
    if (atom === undefined || !isAtom(atom) || !isGround(atom)) continue;
    const declaration = knowledgeBase.askables.find(
      ({ head }) =>
        predicateOf(head) === predicateOf(atom) && bindings.relate(snapshot(head), atom) !== "different",
    );
    if (declaration && reply === "yes") affirmed.push({ ...declaration, head: atom, variables: [] });
    if (declaration && reply === "no") denied.push(atom);
  }
  return { affirmed, denied };
}
