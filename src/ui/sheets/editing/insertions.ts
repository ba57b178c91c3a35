// What the Insert menu puts into a sheet.
import type { EditorView } from "@codemirror/view";
import { unusedName } from "../../../sharing/names";
import { writePlaceLink } from "../../../sharing/place-link";
import { currentPlace } from "../../../state/documents/documents";
import { notify } from "../../../state/page/notices";
import { useProblem } from "../../../state/problem";
import { fenced } from "../../../teaching/sheets/blocks";
import { takesClauses, type Kind, type Page, type Sheet } from "../../../teaching/sheets/sheet";

/** For each kind of question: what it asks for, and an example of its problem. */
export const QUESTIONS: Record<Kind, readonly [asks: string, problem: string]> = {
  clauses: ["Write clauses", "?p(X)."],
  edit: ["Mend the knowledge base", "?p(X)."],
  answers: ["List the answers to a query", "?p(X)."],
  consequences: ["List the logical consequences", ""],
  "bottom-up": ["Give a bottom-up order", ""],
  derivation: ["Give a derivation", "?p(X)."],
  "failing-derivation": ["Give a failing derivation", "?p(X)."],
  model: ["Give a model", ""],
  "non-model": ["Give an interpretation that is not a model", ""],
  interpretation: ["Give an interpretation in which these hold", "p <- q\n~p"],
  mgu: ["Give a most general unifier", "p(X, b)\np(a, Y)"],
  substitution: ["Turn the first term into the second", "p(X, Y)\np(a, X)"],
  conflicts: ["List the minimal conflicts", ""],
  diagnoses: ["List the minimal diagnoses", ""],
  text: ["Answer in words", ""],
};

/** The page in which a line of the Markdown stands. */
export function pageAt({ pages }: Sheet, line: number): Page | undefined {
  return pages.findLast((page) => page.line <= line) ?? pages[0];
}

function cursorLine({ state }: EditorView): number {
  return state.doc.lineAt(state.selection.main.head).number;
}

/** Adds a page with a question after the page that the cursor is in, and selects its heading. */
export function insertQuestion(view: EditorView, sheet: Sheet, kind: Kind): void {
  const { doc } = view.state;
  // Until the cursor has been put in a page, the question goes at the end.
  const isInPage = pageAt(sheet, cursorLine(view))?.heading !== "" && cursorLine(view) > 1;
  const next = sheet.pages.find(({ line }) => isInPage && line > cursorLine(view) && line <= doc.lines);
  const from = next ? doc.line(next.line).from : doc.length;
  const [asks, problem] = QUESTIONS[kind];
  const heading = unusedName(
    "New question",
    sheet.pages.map((page) => page.heading),
  );
  const blocks = [
    fenced(`question ${kind} points=1`, problem),
    ...(takesClauses(kind) ? [fenced("solution", "p(a).")] : []),
  ];
  const before = `${next ? "" : "\n\n".slice(/\n{0,2}$/.exec(doc.sliceString(Math.max(0, from - 2)))![0].length)}## `;
  insert(view, from, from, before, heading, `\n\n${asks}.\n\n${blocks.join("\n\n")}\n${next ? "\n" : ""}`);
}

/** Makes the selected words a link to what the views now show. It carries the playground's text if that was edited. */
export function insertLink(view: EditorView, sheet: Sheet): void {
  const place = currentPlace();
  const options = Object.entries(place.options).filter(
    ([key]) => key.startsWith(`${place.view}.`) || /^(?:debug|house|compare)\./.test(key),
  );
  const { text } = useProblem.getState();
  const isOwn = text.trim() === pageAt(sheet, cursorLine(view))?.knowledgeBase.trim();
  const target = writePlaceLink({ ...place, options: Object.fromEntries(options) }, isOwn ? undefined : text);
  if (!isOwn) {
    const detail =
      "It differs from this page’s knowledge base. Students will see it, so check that it holds no solution.";
    notify({
      topic: "playground",
      tone: "warning",
      title: "The link carries the playground’s text.",
      detail,
    });
  }
  const { from, to } = view.state.selection.main;
  insert(view, from, to, "[", view.state.sliceDoc(from, to) || "see it", `](<${target}>)`);
}

function insert(
  view: EditorView,
  from: number,
  to: number,
  before: string,
  selected: string,
  after: string,
): void {
  const anchor = from + before.length;
  view.dispatch({
    changes: { from, to, insert: before + selected + after },
    selection: { anchor, head: anchor + selected.length },
    scrollIntoView: true,
    userEvent: "input",
  });
  // A menu gives the focus back to its button as it closes.
  setTimeout(() => view.focus(), 50);
}
