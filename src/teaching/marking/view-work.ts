// Turns what a student has made in a view into the text of an answer.
import type { KnowledgeBase, Query } from "../../logic/knowledge-base/knowledge-base";
import { readTerms } from "../../logic/knowledge-base/query";
import type { Interpretation } from "../../logic/semantics/interpretation";
import { readSentence } from "../../logic/semantics/sentences";
import { datalogAtoms, vocabularyOf } from "../../logic/semantics/vocabulary";
import { displayOf } from "../../logic/syntax/write/display";
import type { Task } from "../../logic/task";
import { conjunctsOf } from "../../logic/terms/body";

import type { Choice } from "../../logic/top-down/search/choices";
import type { SearchSettings } from "../../logic/top-down/settings";
import type { ChosenInstance } from "../by-hand/bottom-up";
import { Derivations } from "./steps";
import { writeInterpretation } from "./typed/interpretations";

/** Something that was made by hand. */
export type ViewWork =
  | { readonly kind: "text"; readonly text: string }
  | { readonly kind: "derivation"; readonly choices: readonly Choice[] }
  | { readonly kind: "bottom-up"; readonly choices: readonly ChosenInstance[] }
  | { readonly kind: "atoms"; readonly atoms: readonly string[] }
  /** `sentences` may have constants that the knowledge base lacks. */
  | {
      readonly kind: "interpretation";
      readonly interpretation: Interpretation;
      readonly sentences: readonly string[];
    };

/** What the views were showing. */
interface Shown {
  readonly knowledgeBase: KnowledgeBase;
  readonly query: Query | undefined;
  readonly settings: SearchSettings;
}

/** The work as a student would type it. */
export function* answerFrom(work: ViewWork, { knowledgeBase, query, settings }: Shown): Task<string> {
  switch (work.kind) {
    case "text":
      return work.text;
    case "derivation": {
      const derivations = query && new Derivations(knowledgeBase, query, settings);
      return derivations ? yield* derivations.write(yield* derivations.tree.follow(work.choices)) : "";
    }
    case "bottom-up": {
      const display = displayOf(knowledgeBase, { maxLength: 10_000 });
      const clauses = work.choices.map((texts) => {
        const [head = "", body] = readTerms(texts, knowledgeBase).terms;
        return display.clause({ head, body: body === undefined ? [] : conjunctsOf(body) });
      });
      return clauses.join("\n");
    }
    case "atoms":
      return `{${work.atoms.join(", ")}}`;
    case "interpretation": {
      const sentences = work.sentences.map((text) => readSentence(text, knowledgeBase));
      const readable = sentences.filter((sentence) => sentence !== undefined && "head" in sentence);
      const { constants, invented } = yield* vocabularyOf(
        knowledgeBase,
        yield* datalogAtoms(readable, knowledgeBase),
      );
      return writeInterpretation(work.interpretation, knowledgeBase, invented ? [] : constants);
    }
  }
}
