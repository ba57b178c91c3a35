// `conflicts` and `diagnoses`: list minimal sets of assumables.
import type { KnowledgeBase } from "../../../logic/knowledge-base/knowledge-base";
import { displayOf } from "../../../logic/syntax/write/display";
import type { Task } from "../../../logic/task";
import { Program } from "../../../logic/top-down/program";
import { DEFAULT_SETTINGS } from "../../../logic/top-down/settings";
import { conflictsOf, diagnosesOf, type Explanations } from "../../diagnosis/diagnosis";
import type { Question } from "../../sheets/sheet";
import { SheetError, type Marker, type Prepare } from "../marker";
import { findingOf, type WrongMember } from "../sets";
import { readItem } from "../typed/atoms";
import { saysNone, withoutLabels } from "../typed/labels";
import { piecesOf } from "../typed/pieces";

/** Assumables as they are displayed, sorted. */
type Assumables = readonly string[];

/** A diagnosis says that its members are false, and some students write them so. */
const NEGATION = /[~¬]|\\\+/g;

const written = (set: Assumables) => `{${set.join(", ")}}`;
const isWithin = (part: Assumables, whole: Assumables) => part.every((member) => whole.includes(member));

export const conflicts: Prepare = function* (question, knowledgeBase) {
  const { found } = yield* conflictsFor(question, knowledgeBase);
  return markerOf(
    found.map(({ assumed }) => assumed),
    "conflict",
    knowledgeBase,
    (set) => {
      const smaller = found.find(({ assumed }) => isWithin(assumed, set));
      if (smaller) {
        const position = { "derivation.of": { choices: smaller.choices } };
        return {
          feedback: notMinimal(set, smaller.assumed, "conflict"),
          counterexample: { query: "false", view: "derivation", position },
        };
      }
      return {
        feedback: `\`${written(set)}\` is not a conflict: \`false\` does not follow from assuming just that.`,
        counterexample: { query: "false", view: "search" },
      };
    },
  );
};

export const diagnoses: Prepare = function* (question, knowledgeBase) {
  const explanations = yield* conflictsFor(question, knowledgeBase);
  const { found, complete } = yield* diagnosesOf(explanations);
  if (!complete) throw new SheetError(question.problem, "There are too many minimal diagnoses to list.");
  return markerOf(found, "diagnosis", knowledgeBase, (set) => {
    const missed = explanations.found.find(({ assumed }) => !assumed.some((member) => set.includes(member)));
    if (!missed)
      return {
        feedback: notMinimal(
          set,
          found.find((smaller) => isWithin(smaller, set))!,
          "diagnosis",
        ),
      };
    return {
      feedback: `\`${written(set)}\` is not a diagnosis: it has no member of the conflict \`${written(missed.assumed)}\`.`,
      counterexample: {
        query: "false",
        view: "derivation",
        position: { "derivation.of": { choices: missed.choices } },
      },
    };
  });
};

function* conflictsFor({ problem, kind }: Question, knowledgeBase: KnowledgeBase): Task<Explanations> {
  if (knowledgeBase.assumables.length === 0)
    throw new SheetError(
      problem,
      `A \`${kind}\` question needs a knowledge base that declares something \`assumable\`.`,
    );
  const explanations = yield* conflictsOf(new Program(knowledgeBase), DEFAULT_SETTINGS);
  if (explanations.ending.kind !== "exhausted")
    throw new SheetError(problem, "The search for the conflicts, `?false`, does not end.");
  return explanations;
}

function notMinimal(set: Assumables, smaller: Assumables, noun: string): string {
  const spare = set.find((member) => !smaller.includes(member));
  return `\`${written(set)}\` is not a minimal ${noun}: \`${spare}\` can be left out.`;
}

function markerOf(
  sets: readonly Assumables[],
  noun: string,
  language: KnowledgeBase,
  fault: (set: Assumables) => WrongMember,
): Marker {
  const expected = new Set(sets.map((set) => written(set.toSorted())));
  return {
    *mark(answer) {
      const [right, wrong] = [new Set<string>(), new Map<string, WrongMember>()];
      for (const set of yield* readSets(
        noun === "diagnosis" ? answer.replace(NEGATION, "") : answer,
        language,
      )) {
        const key = typeof set === "string" ? set : written(set);
        if (typeof set === "string") wrong.set(key, { feedback: set });
        else if (expected.has(key)) right.add(key);
        // `{}` is also how one writes that there is no such set.
        else if (set.length > 0 || expected.size > 0) wrong.set(key, fault(set));
        yield;
      }
      return findingOf({ right, wrong, expected: expected.size, noun: "set" });
    },
    *solve() {
      yield;
      return [...expected].join("\n") || `There is no ${noun}.`;
    },
  };
}

/** The sets of an answer, or why one cannot be read. Each stands in braces, in square brackets, or on its own line. */
function* readSets(answer: string, language: KnowledgeBase): Task<(Assumables | string)[]> {
  if (saysNone(answer)) return [];
  const display = displayOf(language);
  // Each set on a line may have a name, as in `C1 = {a, b}; C2 = {c}`.
  const text = withoutLabels(answer).replace(/[\p{L}\p{N}_]{1,24} ?[=:] ?(?=\{)/gu, "");
  const braced =
    text.includes("{") || !/^\s*\[/.test(text) ? text : text.replaceAll("[", "{").replaceAll("]", "}");
  const sets: (Assumables | string)[] = [];
  let [members, problem]: [Set<string>, string | undefined] = [new Set(), undefined];
  let isBraced = false;
  for (const piece of piecesOf(braced, language.operators)) {
    if (piece.kind === "item") {
      for (const item of readItem(piece.text, language)) {
        if (item.problem === undefined) members.add(display.query(item.atom));
        problem ??= item.problem;
      }
      yield;
    } else if (piece.kind === "{" || piece.kind === "}" || (piece.kind === "end" && !isBraced)) {
      if (members.size > 0 || problem || (isBraced && piece.kind === "}"))
        sets.push(problem ?? [...members].sort());
      [members, problem, isBraced] = [new Set(), undefined, piece.kind === "{"];
    }
  }
  return members.size > 0 || problem ? [...sets, problem ?? [...members].sort()] : sets;
}
