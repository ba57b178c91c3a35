import {
  insertBracket,
  insertCompletionText,
  type Completion,
  type CompletionContext,
  type CompletionResult,
} from "@codemirror/autocomplete";
import { syntaxTree } from "@codemirror/language";
import type { EditorView } from "@codemirror/view";
import type { Name } from "../../../teaching/editing/names";
import { Tokenizer } from "../../../logic/syntax/lex/tokenizer";
import { askEngine, service } from "../../../state/engine";
import type * as CompletionService from "../../../worker/services/completion";
import { SYMBOLS } from "./symbols";

const completionService = service<typeof CompletionService>("completion");

const MOST_NAMES = 50;
/** How much must be typed before suggestions appear unasked. */
const LETTERS = { own: 2, builtIn: 3 };
/** How far on either side of the cursor a clause's variables are looked for. */
const CLAUSE_LINES = 60;
const VARIABLE = /^[\p{Lu}\p{Lt}_]/u;
const BOOSTS = { predicate: 2, function: 1, constant: 1, undefined: 1, "built-in": 0 };

/** The word that ends at the cursor, where there is reason to complete it. */
function wordAt(context: CompletionContext): { from: number; text: string } | undefined {
  const { state, pos, explicit } = context;
  if (/comment|string/.test(syntaxTree(state).resolveInner(pos, -1).name)) return undefined;
  const word = context.matchBefore(/['\\]?[\p{L}\p{N}_]*/u);
  if (!word || /^['\\\d]/.test(word.text)) return undefined;
  return explicit || word.text.length >= LETTERS.own ? word : undefined;
}

function applyWithBrackets(view: EditorView, { label }: Completion, from: number, to: number): void {
  view.dispatch(insertCompletionText(view.state, label, from, to));
  const end = from + label.length;
  if (view.state.sliceDoc(end, end + 1) === "(") return;
  view.dispatch(insertBracket(view.state, "(") ?? view.state.update(view.state.replaceSelection("(")));
}

function optionFor({ name, arity, kind }: Name): Completion {
  return {
    label: name,
    displayLabel: arity === 0 ? name : `${name}(${Array<string>(arity).fill("_").join(", ")})`,
    sortText: `${name} ${arity}`,
    detail: kind === "undefined" ? "no clauses yet" : kind,
    // CodeMirror merges options that differ only in how they are displayed.
    type: `arity-${arity}`,
    boost: BOOSTS[kind],
    apply: arity > 0 ? applyWithBrackets : undefined,
  };
}

/** Suggests the knowledge base's predicates, function symbols and constants, and the built-ins. */
export async function completeName(context: CompletionContext): Promise<CompletionResult | null> {
  const word = wordAt(context);
  if (!word || VARIABLE.test(word.text)) return null;
  context.addEventListener("abort", () => undefined, { onDocChange: true });
  let names: Name[] | undefined;
  // The worker drops the request if the text reaches it meanwhile.
  while (!names && !context.aborted)
    names = await askEngine(completionService, "names", { prefix: word.text, most: MOST_NAMES }).catch(
      () => [],
    );
  const offersBuiltIns = context.explicit || word.text.length >= LETTERS.builtIn;
  const wanted = (names ?? []).filter(
    ({ name, arity, kind }) => (name !== word.text || arity > 0) && (kind !== "built-in" || offersBuiltIns),
  );
  return { from: word.from, options: wanted.map(optionFor), getMatch: () => [0, word.text.length] };
}

/** Suggests the other variables of the clause at the cursor. */
export function completeVariable(context: CompletionContext): CompletionResult | null {
  const word = wordAt(context);
  if (!word || (word.text !== "" && !VARIABLE.test(word.text))) return null;
  const { doc } = context.state;
  const { number } = doc.lineAt(context.pos);
  const start = doc.line(Math.max(1, number - CLAUSE_LINES)).from;
  const tokens = new Tokenizer(
    doc.sliceString(start, doc.line(Math.min(doc.lines, number + CLAUSE_LINES)).to),
  );
  const variables = new Set<string>();
  while (tokens.next() !== "eof") {
    if (tokens.kind === "variable" && start + tokens.from !== word.from) variables.add(tokens.value);
    if (tokens.kind !== "stop") continue;
    if (start + tokens.from >= context.pos) break;
    variables.clear();
  }
  variables.delete("_");
  variables.delete(word.text);
  return {
    from: word.from,
    options: [...variables].map((label) => ({ label, detail: "variable", boost: 3 })),
  };
}

/** Suggests the typeset symbols after a backslash. */
export function completeSymbol(context: CompletionContext): CompletionResult | null {
  // The backslashes of `=\=` and `/\` are none of ours.
  const typed = context.matchBefore(/(?<![=/\\])\\[a-zA-Z]*/);
  if (!typed) return null;
  const options = SYMBOLS.flatMap(({ typeset, meaning, words }): Completion[] => {
    const label = words.map((word) => `\\${word}`).find((command) => command.startsWith(typed.text));
    return label ? [{ label, displayLabel: `${typeset} ${label}`, detail: meaning, apply: typeset }] : [];
  });
  return { from: typed.from, options, filter: false };
}
