// For each kind of claim, what the engine says of it. The views' state is read from the stores, as the views read it.
import type { AnswerGroup } from "../../teaching/derivation/answer-groups";
import { sublogicOf } from "../../logic/knowledge-base/sublogic";
import { displayOf } from "../../logic/syntax/write/display";
import { finish } from "../../logic/task";
import { StepFormatter } from "../../logic/top-down/replay/step-formatter";
import { shownStep, shownTarget } from "../../state/views/derivation";
import { useLinkState } from "../../state/link-state";
import { compared, comparedBound } from "../../state/views/meta";
import { ground, modelStep, stepSize } from "../../state/views/model";
import { keptSentences, ownInterpretation, semanticsPart, trueAtoms } from "../../state/views/semantics";
import { firstTerm, secondTerm, typedSubstitution } from "../../state/views/unify";
import type { ModelSource } from "../../worker/models";
import { derivationFinder } from "../../worker/searches";
import { answers } from "../../worker/services/answers";
import { comparison } from "../../worker/services/semantics/consequence";
import * as derivation from "../../worker/services/derivation";
import { diagnosis } from "../../worker/services/debugging/diagnosis";
import { evaluated } from "../../worker/services/semantics/interpretation";
import { compare } from "../../worker/services/meta";
import * as model from "../../worker/services/model";
import { snapshot } from "../../worker/services/search";
import { chosen, table } from "../../worker/services/semantics/truth-table";
import * as unify from "../../worker/services/unify";
import type { Session } from "../../worker/session";
import { CHOOSABLE } from "../interpreters";
import type { Claims } from "./claims";

const limits = { maxSteps: 20_000, maxAnswers: 100 };
const ALL = { start: 0, end: 100 };

/** An answer in one line: `A = w6`, `yes`, or `yes assuming ok(a), ok(b)`. */
function answerLine({ bindings, assumed, pending }: AnswerGroup): string {
  const line = [...bindings, ...pending].join(", ") || "yes";
  return assumed.length === 0 ? line : `${line} assuming ${assumed.join(", ")}`;
}

/** A result that must be of one kind. */
function only<Result extends { kind: string }, Kind extends string>(kind: Kind, result: Result | undefined) {
  if (result?.kind !== kind) throw new Error(`Expected ${kind}, but got ${JSON.stringify(result)}`);
  return result as Result & { kind: Kind };
}

const search = (session: Session) => only("search", finish(answers(session, limits)));
const sought = () => ({ target: shownTarget.get(), limits });
const outline = (session: Session) => finish(derivation.outline(session, sought()))!;
const terms = () => ({ first: firstTerm.get(), second: secondTerm.get() });
const verdict = (session: Session) =>
  finish(unify.verdict(session, { ...terms(), substitution: typedSubstitution.get() }))!;

function stepsShown(session: Session) {
  const { tree, nodes } = finish(derivationFinder()(session, sought()))!;
  const narrator = new StepFormatter(tree, displayOf(session.knowledgeBase));
  return { narrator, nodes: nodes.slice(0, (shownStep.get() ?? Infinity) + 1) };
}

function answerClauses(session: Session): string[] {
  const { narrator, nodes } = stepsShown(session);
  return nodes.map((node) => narrator.line(node));
}

function modelSource(): ModelSource {
  const choices = (useLinkState.getState().position["model.choices"] ?? null) as ModelSource["choices"];
  return {
    level: null,
    assume: false,
    ground: ground.get(),
    extensions: 0,
    choices,
    finish: false,
    stopped: false,
  };
}

function evaluation(session: Session) {
  const params = { ...ALL, interpretation: ownInterpretation.get(), sentences: keptSentences.get() };
  return only("evaluation", finish(evaluated(session, params)));
}

/** How to observe each claim. */
export const OBSERVATIONS: { [Name in keyof Claims]-?: (session: Session, claims: Claims) => unknown } = {
  answers(session, claims) {
    const { groups, ending } = search(session);
    return ending?.kind === (claims.ending ?? "exhausted") ? groups.map(answerLine) : ending;
  },
  firstAnswers: (session, claims) =>
    search(session).groups.map(answerLine).slice(0, claims.firstAnswers!.length),
  ending: (session) => search(session).ending?.kind,
  question: (session) => only("question", search(session).ending).atom,
  answerClauses,
  answerClause: (session) => answerClauses(session).at(-1),
  unifier(session) {
    const { narrator, nodes } = stepsShown(session);
    return narrator.step(nodes.at(-1)!).unifier;
  },
  steps: (session) => outline(session).length,
  failsAt: (session) => only("failure", outline(session).end).atom,
  leaves(session) {
    const { nodes } = only(
      "snapshot",
      finish(snapshot(session, { inside: [], openLibrary: false, moves: 200, opened: [] })),
    );
    const outcomes = nodes.flatMap(({ outcome }) => outcome ?? []);
    const failures = outcomes.filter((outcome) => outcome !== "answer").length;
    return { answers: outcomes.length - failures, failures };
  },
  rounds(session) {
    const sight = {
      source: modelSource(),
      stepUnit: stepSize.get(),
      step: modelStep.get(),
      filter: "",
      onlyMarked: false,
    };
    const rounds: string[][] = [];
    for (const [atom, round] of finish(model.figure(session, sight)).rows)
      (rounds[Number(round) - 1] ??= []).push(atom!);
    return rounds.map((atoms) => atoms.sort().join(" "));
  },
  fixedPoint(session) {
    const built = finish(model.outline(session, modelSource()));
    return "ending" in built && built.ending === "fixed-point";
  },
  models(session) {
    const { models, interpretations } = only("table", finish(table(session, { ...ALL, modelsOnly: false })));
    return [models, interpretations];
  },
  falseClauses(session) {
    const { clauses } =
      semanticsPart.get() === "interpretation"
        ? evaluation(session)
        : finish(chosen(session, { ...ALL, trueAtoms: trueAtoms.get(), modelsOnly: false, filter: "" }))!;
    return clauses.rows.filter(({ truth }) => truth !== "true").map(({ text }) => text);
  },
  truths: (session) =>
    evaluation(session).sentences.map((sentence) =>
      sentence && "truth" in sentence && sentence.truth !== "unknown" ? sentence.truth === "true" : sentence,
    ),
  follows: (session) => only("comparison", finish(comparison(session))).entailed > 0,
  mostGeneralUnifier(session) {
    const { outcome } = only("run", finish(unify.run(session, { ...terms(), ...ALL, expanded: false })));
    return outcome.kind === "unified" ? outcome.unifier : null;
  },
  becomes(session) {
    const shown = verdict(session);
    return shown.kind === "malformed" ? shown : [shown.first, shown.second];
  },
  verdict: (session) => verdict(session).kind,
  compared(session) {
    const interpreters = CHOOSABLE.filter(({ id }) => compared.get().includes(id));
    const params = {
      interpreters,
      withOwn: compared.get().includes("own"),
      bound: comparedBound.get(),
      limits,
    };
    const { runs, answers: rows } = only("compared", finish(compare(session, params)));
    const answersOf = (run: number) =>
      rows.filter(({ found }) => found[run] !== undefined).map(({ label }) => label);
    return Object.fromEntries(runs.map(({ id }, run) => [id, answersOf(run)]));
  },
  diagnoses(session) {
    const result = finish(diagnosis(session, {}));
    return typeof result === "string"
      ? result
      : result.diagnoses.found.map((atoms) => atoms.toSorted().join(" ")).sort();
  },
  sublogic: ({ knowledgeBase }) => sublogicOf(knowledgeBase).sublogic,
};
