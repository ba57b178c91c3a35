import * as v from "valibot";
import { MAX_INDIVIDUALS, type Interpretation } from "../../logic/semantics/interpretation";
import { linkedValue } from "../link-state";

/** The most sentences that are kept beside the knowledge base. */
export const MAX_SENTENCES = 100;

export { MAX_INDIVIDUALS, nameOfIndividual } from "../../logic/semantics/interpretation";

const individual = v.pipe(v.number(), v.integer(), v.minValue(0));

// Pairs rather than objects, since a constant may be called `constructor`.
const interpretationSchema = v.object({
  domain: v.pipe(v.array(v.string()), v.minLength(1), v.maxLength(MAX_INDIVIDUALS)),
  phi: v.array(v.tuple([v.string(), individual])),
  pi: v.array(v.tuple([v.string(), v.array(v.array(individual))])),
});

/** Which of the Semantics tab's three parts is open. */
export const semanticsPart = linkedValue(
  "options",
  "semantics.part",
  v.picklist(["models", "consequence", "interpretation"]),
  "models",
);

/** Whether the table leaves out the interpretations that are not models. */
export const modelsOnly = linkedValue("options", "semantics.modelsOnly", v.boolean(), false);

/** The atoms that are true in the chosen interpretation, or null for the minimal model. */
export const trueAtoms = linkedValue<readonly string[] | null>(
  "options",
  "semantics.true",
  v.nullable(v.array(v.string())),
  null,
);

/** The atom of which it is asked whether it is true in all models. */
export const askedAtom = linkedValue("options", "semantics.atom", v.string(), "");

/** The interpretation ⟨D, φ, π⟩ that the user has made, or null for the minimal Herbrand model. */
export const ownInterpretation = linkedValue<Interpretation | null>(
  "options",
  "semantics.interpretation",
  v.nullable(interpretationSchema),
  null,
);

/** The atoms and clauses that are evaluated in it: those kept, and the one being typed. */
export const keptSentences = linkedValue<readonly string[]>(
  "options",
  "semantics.sentences",
  v.pipe(v.array(v.string()), v.maxLength(MAX_SENTENCES)),
  [],
);
export const typedSentence = linkedValue("options", "semantics.sentence", v.string(), "");
