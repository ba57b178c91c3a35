import type { KnowledgeBase } from "../../knowledge-base/knowledge-base";
import { readTerms } from "../../knowledge-base/query";
import { readKnowledgeBase } from "../../knowledge-base/read";
import { writeTerm } from "../../syntax/write/writer";
import { finish } from "../../task";
import type { Atom } from "../../terms/term";
import { GroundInstances } from "../ground-instances";
import { startModel, type Model } from "../model";
import type { ModelLimits } from "../model-limits";
import type { ModelSettings } from "../rule-set";
import type { AtomTable } from "../storage/atom-table";

/** Limits that no small test reaches. */
export const AMPLE: ModelLimits = { atoms: 100_000, rounds: 10_000, steps: 50_000_000 };

/** The slides' nine propositional clauses. */
export const NINE = "a <- b & c. a <- e & f. b <- f & k. c <- e. d <- k. e. f <- j & e. f <- c. j <- c.";

/** The knowledge base of a text. */
export function read(text: string): KnowledgeBase {
  return finish(readKnowledgeBase(text));
}

/** The atom that a text spells. */
export function atom(text: string): Atom {
  return readTerms([text]).terms[0] as Atom;
}

/** The model of a text, run as far as the limits allow. */
export function modelOf(text: string, limits: Partial<ModelLimits> = {}, settings?: ModelSettings): Model {
  const model = finish(startModel(read(text), settings));
  finish(model.run({ ...AMPLE, ...limits }));
  return model;
}

/** Each round's atoms, sorted and joined by spaces. */
export function roundsOf(table: AtomTable): string[] {
  const rounds = Array.from({ length: table.rounds }, (): string[] => []);
  for (let number = 0; number < table.size; number++)
    rounds[table.roundOf(number) - 1]!.push(writeTerm(table.atom(number)));
  return rounds.map((atoms) => atoms.sort().join(" "));
}

/** All the atoms, or those of one predicate symbol, sorted. */
export function atomsOf(table: AtomTable, name = ""): string[] {
  const atoms = Array.from({ length: table.size }, (_, number) => writeTerm(table.atom(number)));
  return atoms.filter((text) => name === "" || text === name || text.startsWith(`${name}(`)).sort();
}

/** All the ground instances of a model's atoms. */
export function groundTableOf(model: Model): AtomTable {
  const ground = new GroundInstances(model);
  finish(ground.extend(Infinity));
  return ground.table;
}
