// `consequences` and `bottom-up`: list the minimal model, as a set or in an order in which it can be derived.
import { startModel, type Model } from "../../../logic/bottom-up/model";
import type { KnowledgeBase } from "../../../logic/knowledge-base/knowledge-base";
import { keyOf } from "../../../logic/semantics/instances";
import { displayOf } from "../../../logic/syntax/write/display";
import type { Task } from "../../../logic/task";
import type { Atom, Term } from "../../../logic/terms/term";
import { isGround } from "../../../logic/terms/variables";
import { mostGeneralUnifier } from "../../../logic/unification/algorithm";
import { applicableInstances, chosenInstanceOf, replay } from "../../by-hand/bottom-up";
import { typedForm } from "../../debugging/goals";
import type { Question } from "../../sheets/sheet";
import { RIGHT, SheetError, whyNot, wrong, type Finding, type Prepare } from "../marker";
import { minimalModelOf, type MinimalModel } from "../minimal-model";
import { findingOf, type WrongMember } from "../sets";
import { readAtoms } from "../typed/atoms";

function* modelFor({ problem }: Question, knowledgeBase: KnowledgeBase): Task<MinimalModel> {
  const minimal = yield* minimalModelOf(knowledgeBase);
  if (typeof minimal === "string") throw new SheetError(problem, minimal);
  return minimal;
}

export const consequences: Prepare = function* (question, knowledgeBase) {
  const { model, atoms } = yield* modelFor(question, knowledgeBase);
  const display = displayOf(knowledgeBase);
  const expected = new Set(atoms.map(keyOf));
  return {
    *mark(answer) {
      const [right, faults] = [new Set<string>(), new Map<string, WrongMember>()];
      for (const item of yield* readAtoms(answer, knowledgeBase)) {
        yield;
        if (item.problem !== undefined) faults.set(item.text, { feedback: item.problem });
        else if (model.follows(item.atom) !== "yes") {
          const query = typedForm(item.atom, knowledgeBase);
          const feedback = `\`${display.query(item.atom)}\` does not follow.`;
          faults.set(keyOf(item.atom), {
            feedback,
            counterexample: query === undefined ? undefined : whyNot(query),
          });
        } else {
          // An atom with a variable stands for all its instances.
          const instances = isGround(item.atom)
            ? [item.atom]
            : atoms.filter((atom) => mostGeneralUnifier(item.atom, atom));
          for (const key of instances.map(keyOf)) if (expected.has(key)) right.add(key);
        }
      }
      return findingOf({ right, wrong: faults, expected: expected.size, noun: "atom" });
    },
    *solve() {
      yield;
      return `{${atoms.map(display.argument).join(", ")}}`;
    },
  };
};

/** A ground instance of a clause. */
interface Instance {
  readonly atom: Atom;
  readonly body: readonly Term[];
}

export const bottomUp: Prepare = function* (question, knowledgeBase) {
  const { atoms } = yield* modelFor(question, knowledgeBase);
  const required: Instance[] = [];
  for (const item of yield* readAtoms(question.problem.text, knowledgeBase)) {
    if (item.problem !== undefined) throw new SheetError(question.problem, item.problem);
    required.push({ atom: item.atom, body: item.body ?? [] });
  }
  return {
    *mark(answer) {
      const model = yield* startModel(knowledgeBase);
      const fault = (yield* firstWrongStep(model, answer, required)) ?? (yield* whatIsLeft(model, atoms));
      if (fault === undefined) return RIGHT;
      const choices = model.chosen.map((instance) => chosenInstanceOf(model, instance));
      const finding: Finding = wrong(fault, { view: "model", position: { "model.choices": choices } });
      return { ...finding, form: JSON.stringify([choices.map(([head]) => head), fault]) };
    },
    *solve() {
      yield;
      return required.length > 0
        ? undefined
        : atoms.map(displayOf(knowledgeBase).argument).join(", ") || "{}";
    },
  };
};

/** Adds the listed atoms to a model, up to the first that cannot be added. */
function* firstWrongStep(
  model: Model,
  answer: string,
  required: readonly Instance[],
): Task<string | undefined> {
  const { knowledgeBase } = model.program;
  const [display, ascii] = [displayOf(knowledgeBase), displayOf(knowledgeBase, { style: "ascii" })];
  const clause = (head: Atom, body: readonly Term[]) => `\`${display.clause({ head, body })}\``;
  for (const item of yield* readAtoms(answer.replace(/->|=>|[→⇒]/g, ","), knowledgeBase)) {
    if (item.problem !== undefined) return item.problem;
    const { atom } = item;
    // Students often write out the whole set after each step.
    if (model.table.find(atom) !== undefined) continue;
    const wanted = required.find((instance) => keyOf(instance.atom) === keyOf(atom))?.body;
    const body = item.body ?? wanted;
    if (wanted && body && ascii.body(body) !== ascii.body(wanted))
      return `You added \`${display.query(atom)}\` by ${clause(atom, body)}. The question asks for ${clause(atom, wanted)}.`;
    const before = model.chosen.length;
    yield* replay(model, [[ascii.term(atom), ascii.body(body ?? [])]]);
    const used = model.chosen[before];
    const when = before === 0 ? "first" : `after \`${display.query(model.chosen[before - 1]!.head)}\``;
    if (!used)
      return `\`${display.query(atom)}\` cannot be added ${when}: it has no clause whose whole body is derived by then.`;
    if (body && chosenInstanceOf(model, used)[1] !== ascii.body(body))
      return `${clause(atom, body)} cannot be used ${when}.`;
  }
  return undefined;
}

function* whatIsLeft(model: Model, atoms: readonly Atom[]): Task<string | undefined> {
  const missing = atoms.find((atom) => model.table.find(atom) === undefined);
  if (missing === undefined) return undefined;
  const [next] = (yield* applicableInstances(model, model.table.size, 1)).instances;
  const instance = { head: next?.head ?? missing, body: next?.premises.map(({ term }) => term) ?? [] };
  return `This is not yet the fixed point: \`${displayOf(model.program.knowledgeBase).clause(instance)}\` can still be used.`;
}
