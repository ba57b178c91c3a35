import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { readKnowledgeBase } from "../../knowledge-base/read";
import { finish } from "../../task";
import { listOf } from "../../terms/list";
import { Compound, Variable, type Term } from "../../terms/term";
import { displayOf } from "./display";
import { arbitraryTerms, OPERATOR_NAMES, read, shapeOf } from "../testing/terms";
import { VariableNames } from "./variable-names";
import { writeBounded, writeTerm } from "./writer";

const load = (text: string) => finish(readKnowledgeBase(text));

function nested(depth: number, wrap: (inner: Term) => Term): Term {
  let term: Term = "z";
  for (let i = 0; i < depth; i++) term = wrap(term);
  return term;
}

describe("writing, then reading", () => {
  const names = fc.oneof(
    fc.string({ unit: "binary", maxLength: 3 }),
    fc.constantFrom("not", "ask", "←", "≠", "w₅", "&~", "…", "→", "北京", "Где", "‘", "𝑤"),
  );
  const declarations =
    ":- op(40, xfy, &). :- op(50, xfy, --->). :- op(700, xfx, [likes, 'A b']). :- op(150, yf, $$). ";
  const own = load(`${declarations} :- op(300, fx, the). :- op(100, xf, km). :- op(0, yfx, +).`);
  const languages = [
    ["the book", load(""), OPERATOR_NAMES],
    ["Prolog", load("a :- a."), OPERATOR_NAMES],
    ["declared operators", own, ["&", "--->", "likes", "A b", "$$", "the", "km", "+", "~"]],
  ] as const;

  it.each(languages)("gives the same term in %s", (_name, language, operators) => {
    const styles = fc.constantFrom("ascii", "writeq", "display");
    const property = fc.property(
      arbitraryTerms(operators, names),
      styles,
      fc.boolean(),
      (term, style, goal) => {
        const text = writeTerm(term, {
          operators: language.operators,
          notation: language.notation,
          style,
          goal,
        });
        expect([text, shapeOf(read(text, language))]).toEqual([text, shapeOf(term)]);
      },
    );
    fc.assert(property, { seed: 1, numRuns: 2000 });
  });
});

describe("the display", () => {
  it.each([
    ["prove((A & B)) <- prove(A) & prove(B).", "prove(A & B) ← prove(A) ∧ prove(B)"],
    ["p(H, D) <- D >= 0 & E is D-1*2 & (H <= B & c).", "p(H, D) ← D ≥ 0 ∧ E is D − 1 × 2 ∧ (H ⇐ B & c)"],
    [
      "p <- ~(a & b) & ~(a ; b) & (a ; b & c) & X \\= a-b.",
      "p ← ¬(a ∧ b) ∧ ¬(a ∨ b) ∧ (a ∨ b ∧ c) ∧ X ≠ a-b",
    ],
    ["p(L) <- findall(A & B, a(A) & b(B), L).", "p(L) ← findall(A & B, a(A) ∧ b(B), L)"],
    ["p([a,b|_], _) :- \\+a, (b -> X=<1 ; X\\=2).", "p([a, b|_], _) :- \\+ a, (b -> X =< 1 ; X \\= 2)"],
    ["lit(L) <= light(L) & ok(L).", "lit(L) ⇐ light(L) & ok(L)"],
    ["h <- true.", "h"],
  ])("shows %s as %s", (text, shown) => {
    const knowledgeBase = load(text);
    expect(displayOf(knowledgeBase).clause(knowledgeBase.clauses[0]!)).toBe(shown);
  });

  it("keeps the arrow of an answer clause with no goals", () => {
    expect(displayOf(load("")).answerClause(read("yes(w6)"), [])).toBe("yes(w6) ←");
    expect(displayOf(load(""), { style: "ascii" }).answerClause("yes", [read("f(a,b)"), "c"])).toBe(
      "yes <- f(a,b) & c",
    );
  });

  it("shortens a very long body", () => {
    const display = displayOf(load(""), { maxLength: 4 });
    expect(display.body(Array.from({ length: 1000 }, () => "a"))).toBe("a ∧ a ∧ a ∧ a ∧ a ∧ …");
    expect(display.elided).toBe(true);
  });
});

describe("variables", () => {
  const term = new Compound("f", [new Variable("Z", 1, 2), new Variable("Z2", 0), new Variable("W1", 2, 2)]);

  it("carry their subscripts, and never look alike", () => {
    expect(writeTerm(term, { style: "display" })).toBe("f(Z₂, Z2, W1₂)");
    expect(writeTerm(term)).toBe("f(Z2,Z2_2,W1_2)");
  });

  it("keep the names that are reserved for them", () => {
    expect(writeTerm(term, { names: new VariableNames([new Variable("Z2", 0)]) })).toBe("f(Z2_2,Z2,W1_2)");
  });

  it("are followed to their values", () => {
    const tail = new Variable("T", 0);
    tail.value = listOf(["b"]);
    expect(writeTerm(listOf(["a"], tail))).toBe("[a,b]");
  });
});

describe("large terms", () => {
  const MILLION = 1_000_000;
  const DEEP = 100_000;

  it("are written whole, however long or deep", () => {
    expect(writeTerm(nested(MILLION, (rest) => listOf([1], rest)))).toHaveLength(2 * MILLION + 3);
    expect(writeTerm(nested(DEEP, (inner) => new Compound("s", [inner])))).toHaveLength(3 * DEEP + 1);
    expect(writeTerm(nested(DEEP, (left) => new Compound("+", [left, 1])))).toHaveLength(2 * DEEP + 1);
  });

  it("stop at the bound when sharing makes them exponentially long", () => {
    for (const name of ["f", "+", "[|]"]) {
      const doubled = nested(200, (half) => new Compound(name, [half, half]));
      const { text, elided } = writeBounded(doubled, { style: "display", maxLength: 400 });
      expect([elided, text.length <= 401]).toEqual([true, true]);
    }
  });

  it("keep their shape when they are shortened for display", () => {
    const numbers = listOf(Array.from({ length: 1000 }, (_, i) => i + 1));
    const term = new Compound("append", [numbers, listOf(["a"]), numbers]);
    expect(writeTerm(term, { style: "display", maxLength: 50 })).toBe(
      "append([1, 2, 3, …], [a], [1, 2, 3, …])",
    );
    expect(writeTerm(term, { maxLength: 16 })).toBe("append([1,2,3,…])");
  });

  it("are elided only when they do not fit", () => {
    const property = fc.property(arbitraryTerms(OPERATOR_NAMES), fc.nat(60), (term, maxLength) => {
      const whole = writeTerm(term, { style: "display" });
      const { text, elided } = writeBounded(term, { style: "display", maxLength });
      expect(elided).toBe(whole.length > maxLength);
      expect(text.length).toBeLessThanOrEqual(maxLength + 1);
    });
    fc.assert(property, { seed: 2, numRuns: 1000 });
  });
});
