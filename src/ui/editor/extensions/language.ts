import {
  HighlightStyle,
  StreamLanguage,
  syntaxHighlighting,
  type IndentContext,
  type StringStream,
} from "@codemirror/language";
import type { Extension } from "@codemirror/state";
import { tags } from "@lezer/highlight";
import { KEYWORDS, START, Tokenizer, type TokenizerState } from "../../../logic/syntax/lex/tokenizer";
import { piecesOf } from "../../text/term-pieces";

/** What highlighting and indentation know at a place in the text. */
interface ParserState {
  tokens: TokenizerState;
  inQuery: boolean;
  /** How many brackets of this clause are open. */
  depth: number;
  /** The last token was a connective or a comma, so the clause must go on. */
  unfinished: boolean;
  /** The indentation of the clause's latest continuation line outside all brackets. */
  bodyIndent: number | undefined;
}

const BETWEEN_CLAUSES = { inQuery: false, depth: 0, unfinished: false, bodyIndent: undefined };
const LEADING_CONNECTIVE = /^\s*(?:[&∧;∨←⇐]|<-|<=|->)/;

/** Terms have the colours that they have in every view. Keywords and the rest of a query take the accent. */
const STYLES = {
  variable: "variableName",
  connective: "operator",
  comment: "comment",
  number: "number",
  string: "string",
};

function styleOf(token: string, isAccented: boolean): string | null {
  const colour = piecesOf(token)[0]?.colour;
  return colour ? STYLES[colour] : isAccented ? "keyword" : null;
}

function readToken(stream: StringStream, place: ParserState): string | null {
  if (stream.eatSpace()) return null;
  const { inClause, inComment } = place.tokens;
  const token = new Tokenizer(stream.string, place.tokens);
  if (!inComment) token.seek(stream.pos, inClause);
  const kind = token.next();
  stream.pos = token.to;
  place.tokens = token.state;
  if (kind === "comment") return kind;
  if (kind === "eof") return null;

  const isKeyword = !inClause && kind === "name" && KEYWORDS.has(token.value) && !token.opensArguments;
  if (!inClause) place.inQuery = isKeyword ? token.value === "ask" : /^\?-?$/.test(token.value);
  else if (place.depth === 0 && stream.start === stream.string.search(/\S/))
    place.bodyIndent = stream.indentation() || undefined;
  const style = styleOf(stream.current(), isKeyword || place.inQuery);

  if (kind === "punctuation" && "([{".includes(token.value)) place.depth++;
  if (kind === "punctuation" && ")]}".includes(token.value)) place.depth = Math.max(0, place.depth - 1);
  // A full stop that is typed right before the next clause reads as a symbol until Enter parts them.
  place.unfinished =
    kind === "symbol" ? !/^[!.]$/.test(token.value) : kind === "punctuation" && token.value === ",";
  if (kind === "stop") Object.assign(place, BETWEEN_CLAUSES);
  return style;
}

// A line after a forgotten full stop is not indented: the reader then takes it for the new clause that it is.
function indentation(place: ParserState, line: string, { unit }: IndentContext): number | null {
  if (place.tokens.inComment) return null;
  const goesOn = place.unfinished || place.depth > 0 || LEADING_CONNECTIVE.test(line);
  if (!place.tokens.inClause || !goesOn) return 0;
  const depth = Math.max(0, place.depth - (/^\s*[)\]}]/.test(line) ? 1 : 0));
  return place.bodyIndent === undefined ? unit * Math.max(1, depth) : place.bodyIndent + unit * depth;
}

const clauses = StreamLanguage.define<ParserState>({
  startState: () => ({ tokens: START, ...BETWEEN_CLAUSES }),
  copyState: (place) => ({ ...place }),
  token: readToken,
  indent: indentation,
  languageData: {
    commentTokens: { line: "%", block: { open: "/*", close: "*/" } },
    closeBrackets: { brackets: ["(", "[", "{"], before: ")]}.,;" },
    indentOnInput: new RegExp(`${LEADING_CONNECTIVE.source}$`),
  },
});

const colours = HighlightStyle.define([
  { tag: tags.variableName, color: "var(--variable)" },
  { tag: [tags.operator, tags.keyword], color: "var(--connective)" },
  { tag: tags.comment, color: "var(--comment)" },
  { tag: tags.number, color: "var(--number)" },
  { tag: tags.string, color: "var(--string)" },
]);

/** Highlighting and indentation, from the reader's own tokenizer. */
export const language: Extension = [clauses, syntaxHighlighting(colours)];
