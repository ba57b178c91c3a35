import { withModifier } from "../../editor/shortcut";

/** Rows of the notation crib: what is meant, how the book prints it, how to type it, and Prolog's way. */
export const NOTATION: readonly (readonly [meaning: string, book: string, typed: string, prolog: string])[] =
  [
    ["A fact", "up(s1).", "up(s1).", "up(s1)."],
    ["If", "h ← b.", "h <- b.", "h :- b."],
    ["And", "a ∧ b", "a & b", "a, b"],
    ["Or", "a ∨ b", "a ; b", "a ; b"],
    ["Not", "¬a", "~a", "\\+ a"],
    ["Different", "X ≠ Y", "X \\= Y", "dif(X, Y)"],
    ["At most", "X ≤ 3", "X =< 3", "X =< 3"],
    ["Base-level if", "h ⇐ b.", "h <= b.", ""],
    ["A query", "?live(A).", "ask live(A).", "?- live(A)."],
  ];

/** The shortcut sheet: what each command does, then its keys. */
export const SHORTCUTS: Readonly<Record<string, readonly (readonly [does: string, ...keys: string[]])[]>> = {
  Stepping: [
    ["Step", "→", "Page Down"],
    ["Back", "←", "Page Up"],
    ["Start, end", "Home", "End"],
    ["Play or pause", "Space"],
  ],
  "In a tree": [
    ["Move, fold and unfold", "↑", "↓", "←", "→"],
    ["Select, open", "Space", "Enter"],
  ],
  "In the editor": [
    ["Ask the query at the cursor", withModifier("Enter")],
    ["Complete a name", "Ctrl+Space"],
    ["Type a symbol", "\\"],
    ["Next, previous problem", "F8", "Shift+F8"],
    ["Apply the quick fix", withModifier(".")],
    ["Comment in or out", withModifier("/")],
    ["Find and replace", withModifier("F")],
    ["Undo", withModifier("Z")],
  ],
  Presenting: [
    ["Larger, smaller, usual text", "+", "-", "0"],
    ["Open a view", "1", "2", "3", "4", "5"],
    ["Next, previous in the lesson", "N", "P"],
    ["Show or hide the editor", "E"],
    ["Show or hide the house", "H"],
    ["Type a query, then leave it", "Q", "Enter"],
    ["Open Why not?", "W"],
    ["Show the QR code", "S"],
    ["Full screen", "F"],
    ["Stop presenting", "Esc"],
  ],
  Anywhere: [
    ["Open files", withModifier("O")],
    ["Save to a file", withModifier("S")],
    ["List the keys", "?"],
  ],
};
