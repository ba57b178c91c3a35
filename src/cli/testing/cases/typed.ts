import type { Case } from "../case";

const warm = (name: string, text: string): Case => ({ name, text, ask: "warm(M)", answers: ["warm(may)"] });
const plain = "warm(X) <- sunny(X).\nsunny(may).\n";
const utf16 = Buffer.from("\ufeffwarm(X) ← sunny(X).\r\nsunny(may).\r\n", "utf16le");
const wrong = (name: string, text: string, code: string, line?: number, more?: Partial<Case>): Case => ({
  name,
  text,
  diagnostics: [{ code, line }],
  ...more,
});

/** Text as people type and paste it. */
export const typed: Case[] = [
  warm("prolog-neck", "warm(X) :- sunny(X), sunny(X).\nsunny(may)."),
  warm("bom-and-crlf", "\ufeff" + plain.replaceAll("\n", "\r\n")),
  warm("cr-line-ends", "% weather\r" + plain.replaceAll("\n", "\r")),
  warm("no-last-full-stop", "warm(X) <- sunny(X).\nsunny(may)"),
  warm("no-break-space", "warm(X)\u00a0<-\u00a0sunny(X).\u200b\nsunny(may)."),
  warm("space-before-bracket", "warm (X) <- sunny (X).\nsunny (may)."),
  warm("tell-and-ask", "tell warm(X) <- sunny(X).\ntell sunny(may).\nask warm(W).\n?warm(W).\n?- warm(W)."),
  warm("hash-title", "# Sample solution\n" + plain),
  warm("slide-italics", "𝑤𝑎𝑟𝑚(𝑋) ← 𝑠𝑢𝑛𝑛𝑦(𝑋).\n𝑠𝑢𝑛𝑛𝑦(𝑚𝑎𝑦)."),
  warm("tight-negation", "warm(X)<-sunny(X)&~windy(X).\nsunny(may). sunny(march). windy(march)."),
  { name: "utf-16", text: utf16, ask: "warm(M)", answers: ["warm(may)"] },
  {
    name: "windows-1252",
    text: Buffer.from("% año\nmes(março).\n", "latin1"),
    ask: "mes(M)",
    answers: ["mes(março)"],
  },
  {
    name: "other-scripts",
    text: "город(москва). 城市(北京).",
    ask: "город(Где) & 城市(C)",
    answers: ["город(москва) & 城市(北京)"],
  },
  { name: "subscripts", text: "live(w₅).", ask: "live(w5)", answers: ["live(w5)"] },
  {
    name: "typographic-quotes",
    text: "capital(peru, ‘Lima’).",
    ask: "capital(peru, C)",
    answers: ["capital(peru,'Lima')"],
  },
  {
    name: "names-of-the-host-language",
    text: "constructor(toString). valueOf(hasOwnProperty).",
    ask: "constructor(X) & valueOf(__proto__)",
    answers: ["constructor(toString) & valueOf(hasOwnProperty)"],
  },
  wrong("missing-full-stop", "cold(X) <- icy(X)\nicy(june).\nsunny(may).", "missing-full-stop", 1, {
    ask: "sunny(M)",
    answers: ["sunny(may)"],
  }),
  wrong("unclosed-comment", "bird(wren).\n/* more later\nbird(rook).\n", "unclosed", 2, {
    ask: "bird(B)",
    answers: ["bird(wren)"],
  }),
  wrong("unclosed-bracket", "bird(wren.\nbird(rook).\n", "unclosed", 1, {
    ask: "bird(B)",
    answers: ["bird(rook)"],
  }),
  wrong("variable-as-head", "dark.\nNight <- dark.", "bad-head", 2),
  wrong("wrong-arity", "flight(oslo, rome, 3).\nserved(C) <- flight(_, C).", "wrong-arity", 2),
  wrong(
    "misspelt-variable",
    "owns(lee, kayak). floats(cork).\nsailor(P) <- owns(P, Boat) & floats(Baot).",
    "singleton",
    2,
  ),
  wrong("capitalised-constant", "capital(France, Paris).", "singleton", 1),
  wrong("less-or-equal", "small(X) <- X <= 3.", "less-or-equal", 1),
  wrong("files-are-not-offered", "note(X) :- open(log, append, X).", "unsupported", 1),
  wrong("rule-as-query", "fish(cod).", "rule-as-query", undefined, {
    ask: "swims(X) <- fish(X)",
    answers: [],
    ending: "error",
  }),
];
