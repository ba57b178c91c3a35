import fc from "fast-check";
import { describe, expect, it } from "vitest";
import type { Diagnostic } from "../../diagnostic";
import { applyEdits } from "../../syntax/edits";
import { readQuery, readTerms } from "../query";
import { clausesOf, complaintsAbout, load } from "../testing/reading";

/** A text with «» around a diagnostic's span. */
function marked(text: string, { span }: Diagnostic): string {
  return `${text.slice(0, span.from)}«${text.slice(span.from, span.to)}»${text.slice(span.to)}`;
}

const unmarked = (text: string) => text.replace(/[«»]/g, "");

describe("a mistake", () => {
  // Its code, the text with its span, and the text after its fix.
  it.each([
    ["missing-full-stop", "c(X) <- i(X«)»\ni(a).", "c(X) <- i(X).\ni(a)."],
    ["missing-full-stop", "p(a«)» p(b).", "p(a). p(b)."],
    ["missing-full-stop", "a <- «a»\n    b <- b.", "a <- a.\n    b <- b."],
    ["missing-full-stop", "a :- «a»\n?- true.", "a :- a.\n?- true."],
    ["missing-full-stop", "a <- b«,»\nb <- b.", "a <- b.\nb <- b."],
    ["unclosed", "bird«(»wren.\nbird(rook).", "bird(wren).\nbird(rook)."],
    ["unclosed", "p«(»X <- q(X).\nq(a).", "p(X) <- q(X).\nq(a)."],
    ["unclosed", "p(«[»a, b).", "p([a, b])."],
    ["unclosed", "p(«'»a b).\nq('c').", "p('a b').\nq('c')."],
    ["unclosed", "a.\n«/*» later\nb.", "a.\n/* later */\nb."],
    ["syntax", "p(a)«)».", "p(a)."],
    ["syntax", "p(X) <- X «=/=» a.", "p(X) <- X \\= a."],
    ["syntax", "p(X) <- X «!=» a.", "p(X) <- X \\= a."],
    ["syntax", "p(X) <- X «=>» 3.", "p(X) <- X >= 3."],
    ["syntax", "p(X) <- X«=-»1.", "p(X) <- X= -1."],
    ["syntax", "p <- p «^» p.", "p <- p & p."],
    ["syntax", "p :- p «&&» p.", "p :- p , p."],
    ["syntax", "p :- p «||» p.", "p :- p ; p."],
    ["syntax", "p <- p\n  «p».", "p <- p &\n  p."],
    ["syntax", "p :-\np\n«p».", "p :-\np,\np."],
    ["syntax", "p <- p «&» .", "p <- p ."],
    ["syntax", "p(ann «lee»).", "p(ann, lee)."],
    ["syntax", "p«()».", "p."],
    ["syntax", "p(«2nd»).", "p('2nd')."],
    ["syntax", "p(«'c:\\docs'»).", "p('c:\\\\docs')."],
    ["syntax", "«//» note\np.", "% note\np."],
    ["syntax", "«•» p.", " p."],
    ["syntax", "p(X) <- «P»(X).", "p(X) <- p(X)."],
    ["syntax", "p <- «3».", undefined],
    ["syntax", "a «→» b.", undefined],
    ["syntax", ":- op(«9999», xfx, a).", undefined],
    ["bad-head", "dark.\n«Night» <- dark.", "dark.\nnight <- dark."],
    ["bad-head", "«Parent»(tom).", "parent(tom)."],
    ["bad-head", "a «&» b.", "a. b."],
    ["bad-head", "«<-» true.", "false <- true."],
    ["bad-head", "«3».", undefined],
    ["bad-head", "«X = X».", undefined],
    ["wrong-arity", "f(a, b, 3).\ns(C) <- «f»(_, C).", undefined],
    ["undefined-predicate", "live(a). p <- ~«lvie»(a).", "live(a). p <- ~live(a)."],
    ["undefined-predicate", "p(L) :- findall(X, «memebr»(X, L), _).", "p(L) :- findall(X, member(X, L), _)."],
    ["undefined-predicate", "lit_l1. p <- «lit_l2».", undefined],
    ["singleton", "o(a, b). s(P) <- o(P, Boat) & o(P, «Baot»).", "o(a, b). s(P) <- o(P, Boat) & o(P, Boat)."],
    ["singleton", "in(«Alan», r1). in(X, Y) <- in(Y, X).", "in(alan, r1). in(X, Y) <- in(Y, X)."],
    ["singleton", "capital(peru, «Lima»).", "capital(peru, lima)."],
    ["singleton", "knows(a, mary). p(X) <- knows(X, «Mary»).", "knows(a, mary). p(X) <- knows(X, mary)."],
    ["undefined-predicate", "live(a). p <- «lvie»(a). q <- lvie(b).", "live(a). p <- live(a). q <- live(b)."],
    ["undefined-predicate", "s --> «nuon». noun --> [cat].", "s --> noun. noun --> [cat]."],
    ["redefines-built-in", "show(X) :- X > 0.\n    «write»(X).", "show(X) :- X > 0,\n    write(X)."],
    ["redefines-built-in", "hi :- write(hi).\n«nl».", "hi :- write(hi),\nnl."],
    ["redefines-built-in", "p(X, L) <- L = [a].\n  «member»(X, L).", "p(X, L) <- L = [a] &\n  member(X, L)."],
    ["syntax", "q(a).\np(X) :- q(X).\n  «q»(X).", "q(a).\np(X) :- q(X),\n  q(X)."],
    ["bad-head", "p(X) :- X > 0.\n  «write(X)», nl.", "p(X) :- X > 0,\n  write(X), nl."],
    ["bad-head", "p(X) :- X > 0.\n  «!».", "p(X) :- X > 0,\n  !."],
    ["directive", "«dynamic»(stock/1).", ":- dynamic(stock/1)."],
    ["directive", "«dynamic» a/1, b/2.", ":- dynamic a/1, b/2."],
    ["directive", "«use_module»(library(lists)).", ":- use_module(library(lists))."],
    ["less-or-equal", "s(X) <- X «<=» 3.", "s(X) <- X =< 3."],
    ["less-or-equal", "s(X, Y) :- X «<=» Y.", "s(X, Y) :- X =< Y."],
    ["less-or-equal", "s(X, Y) :- (X «<=» Y -> true ; fail).", "s(X, Y) :- (X =< Y -> true ; fail)."],
    ["less-or-equal", "s(X) <= s(X) & X «<=» 3.", "s(X) <= s(X) & X =< 3."],
    [
      "permission",
      "seen(a).\nn(X) :- «assertz(seen(X))».",
      ":- dynamic seen/1.\nseen(a).\nn(X) :- assertz(seen(X)).",
    ],
    ["unsupported", "?- «[family]».", undefined],
    ["undefined-predicate", "n --> «blanks».", undefined],
    ["undefined-predicate", "n(L) :- include(«positive», [1], L).", undefined],
    ["unsupported", "n(X) :- «rb_new»(X).", undefined],
    ["unsupported", "n(X) :- X «#=» 1.", undefined],
    ["unsupported", "?- «trace».", undefined],
    ["unsupported", "wet <- «[rain, outside]».", undefined],
    ["unsupported", "rain <- «[]».", undefined],
    ["unsupported", "askable «height(P) = H».", undefined],
    ["unsupported", "«prload» 'rooms.pl'.", undefined],
    ["bad-head", "«[s]» --> [a].", undefined],
    ["unsupported", "«prob» fire : 0.01.", undefined],
    ["unsupported", ":- «table p/1».", undefined],
    ["directive", ":- initialization(«fail»).", undefined],
  ])("is a %s in %j", (code, example, mended) => {
    const text = unmarked(example);
    const { diagnostics } = load(text);
    const reports = diagnostics.map((each) => [
      each.code,
      marked(text, each),
      each.fix && applyEdits(text, each.fix.edits),
    ]);
    expect(reports).toEqual([[code, example, mended]]);
    expect(complaintsAbout(mended ?? "")).toEqual([]);
  });

  it.each([
    ["a <- b\nb.\nc.", "b. c."],
    ["a(b\nb.", "b."],
    ["a('b).\nb('c').", "b(c)."],
    ["My first homework\nb.", "b."],
    ["a <- b c &\n  d.\ne.", "e."],
    ["a :-\nb =/= c,\nd.\ne.", "e."],
    ["a.\n/* b.\nc.", "a."],
  ])("in %j leaves %s", (text, clauses) => {
    expect(clausesOf(text)).toBe(clauses);
  });

  it("names the encoding as the likely cause of a garbled symbol", () => {
    expect(load("a ¡û b.").diagnostics[0]!.message).toContain("save the file as UTF-8");
    expect(load("• a.").diagnostics[0]!.message).not.toContain("UTF-8");
  });

  it("is reported once for each predicate", () => {
    expect(complaintsAbout("a :- gone(1).\nb :- gone(2), gone(3).\ns --> the.\ns --> s(1).")).toEqual([
      "There is no clause for gone with 1 argument, so it cannot be proved. It is used in 2 more places.",
      "There is no grammar rule for the. If it is a word, write [the].",
      "s has 1 argument here, but is defined with no arguments. No clause matches it, so it cannot be proved.",
    ]);
  });

  it.each([
    [
      ":- use_module(library(clpfd)).\na(X) :- X #> 1, X #< 4, labeling([], [X]).",
      /constraints.* The same goes for #<\/2, labeling\/2\.$/,
    ],
    ["a :- tell(log), told.", /tell\/1.* The same goes for told\/0\.$/],
    ["a :- b(1).\nb(X) :- (c(X).", /bracket|\(/],
    ["a :- get_time(S), get_time(E), write(E - S).", /times here are not real/],
    ["a(T) :- T is cputime.", /times here are not real/],
  ])("is reported once for its cause in %j", (text, message) => {
    expect(load(text).diagnostics.map((found) => found.message)).toEqual([expect.stringMatching(message)]);
  });

  it("is not reported for an atom that an interpreter asks for", () => {
    expect(complaintsAbout("ask(G) :- askable(G), read(yes).\naskable(red(_)).\nripe(X) :- red(X).")).toEqual(
      [],
    );
  });

  it("marks the clause that is skipped", () => {
    const text = "a.\nb <- (c.\nd.";
    expect(load(text).skipped.map(({ from, to }) => text.slice(from, to))).toEqual(["b <- (c."]);
  });
});

describe("sound text", () => {
  it.each([
    "",
    "ok(X). built_in(N is E). bprove(true, D). bprove(true, Depth). visit([], Seen).",
    "prove(H) ← (H ⇐ B) ∧ prove(B). lit(L) ⇐ light(L) & ok(L).",
    "prove(H) <- clause(H, B) & prove(B). clause(a, true).",
    "a <- false. false <- b. assumable b.",
    "member(X, [X|Tail]). first([Row|Rows], Row). move(NewX, NewY, Pos1, Pos2).",
    ":- dynamic wet/1. p :- wet(a), maplist(wet, [a]), setof(X, Y^wet(X-Y), _).",
    "once(tuesday). p <- once(tuesday).",
    "p(L) :- append(L, L, L).\n  append([], L, L).\nmember(X, [X|_]).",
    "p <- write(ann).\nwrite(ann).\ndynamic(market). op(1, plus, 2).",
    "  p(X) :- q(X).\n  q(X).",
  ])("gets no warning: %s", (text) => {
    expect(complaintsAbout(text)).toEqual([]);
  });
});

describe("any text", () => {
  const pieces =
    String.raw`a p( X _ ( ) [ ] { } | , . <- :- <= & ; ~ \+ - = ? ?- ask tell askable assumable prob not ailog:
    op(200,xf,a) op(0,xfx,=) dynamic 1 0' 1.5e 0x ' " \ % /* */ # ← ≠ ∧ ¬ ₅ ‘ … 𝑤 ! Name --> call( ^`.split(
      /\s+/,
    );
  const piece = fc.oneof(
    { weight: 12, arbitrary: fc.constantFrom(...pieces) },
    { weight: 6, arbitrary: fc.constantFrom(" ", "\n", ".\n", "\r", "\ud800") },
    fc.string({ unit: "binary", maxLength: 2 }),
  );
  const texts = fc.array(piece, { maxLength: 25, size: "max" }).map((parts) => parts.join(""));

  it("gives a result, with spans and fixes inside the text", () => {
    const property = fc.property(texts, (text) => {
      const knowledgeBase = load(text);
      const { query, diagnostics } = readQuery(text, knowledgeBase);
      const all = [...knowledgeBase.diagnostics, ...diagnostics, ...readTerms([text]).diagnostics.flat()];
      const spans = [
        ...knowledgeBase.skipped,
        ...all.flatMap(({ span, fix }) => [span, ...(fix?.edits ?? [])]),
      ];
      expect(spans.filter(({ from, to }) => !(0 <= from && from <= to && to <= text.length))).toEqual([]);
      expect(query !== undefined && diagnostics.some(({ severity }) => severity === "error")).toBe(false);
    });
    fc.assert(property, { seed: 1, numRuns: 3000 });
  });
});
