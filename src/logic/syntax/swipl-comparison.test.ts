import fc from "fast-check";
import { beforeAll, describe, expect, it } from "vitest";
import { startSwipl, type Swipl } from "../testing/swipl";
import { Compound, type Term } from "../terms/term";
import { isGround } from "../terms/variables";
import { STANDARD_OPERATORS } from "./operators";
import { quote } from "./write/spelling";
import { arbitraryTerms, OPERATOR_NAMES, read, shapeOf } from "./testing/terms";
import { writeTerm } from "./write/writer";

let swipl: Swipl;
beforeAll(async () => {
  swipl = await startSwipl();
  swipl.output(
    "op(1150, xfx, user:(<-)), op(1120, xfx, user:(<=)), op(950, xfy, user:(&)), op(900, fy, user:(~))",
  );
  // The WebAssembly build declares these two for calling JavaScript.
  swipl.output("forall((member(N, [#, []]), current_op(_, T, user:N)), op(0, T, user:[N]))");
});

/** What SWI-Prolog writes of the term that it reads from a text. */
function rewritten(text: string, writer: string): string {
  return swipl.output(`term_string(T, ${quote(text, '"')}), ${writer}`);
}

const canonical = (text: string) => rewritten(text, "write_term(T, [quoted(true), ignore_ops(true)])");
const NO_OPERATORS = { prefix: new Map(), infix: new Map(), postfix: new Map() };
const withoutOperators = (term: Term) => writeTerm(term, { style: "writeq", operators: NO_OPERATORS });

/** Here `[]` is an ordinary name, `|` is no operator, and neither is `.` for SWI-Prolog's dicts. */
function isCommon(term: Term): boolean {
  if (!(term instanceof Compound)) return term !== "|" && term !== ".";
  return !["[]", "|", "."].includes(term.name) && term.args.every(isCommon);
}

const terms = arbitraryTerms(OPERATOR_NAMES).filter((term) => isGround(term) && isCommon(term));

describe("compared with SWI-Prolog", () => {
  it("has the same priorities", () => {
    for (const [types, table] of [
      ["[xfx,xfy,yfx]", STANDARD_OPERATORS.infix],
      ["[fy,fx]", STANDARD_OPERATORS.prefix],
    ] as const)
      for (const [name, { priority }] of table) {
        const goal = `member(T, ${types}), current_op(P, T, ${quote(name, "'")}), write(P)`;
        expect([name, Number(swipl.output(goal))]).toEqual([name, priority]);
      }
  });

  it.each(
    String.raw`
      -1 § - 1 § -(1) § -(-(1)) § - -1 § -a § - - a § 1 - 1 § 1 -1 § 1- -1 § -1^2 § - 1^2 § -(1)^2 § 2** -1 § +1 § + 1
      -(a,b) § - (a,b) § \+a § \+ (a,b) § \+ \+ a § f(-) § f(-,+) § [-] § [-|-] § - = a § a = - § - (-) § \+ -
      f(a:-b,c) § [a;b,c] § f(:-) § {} § {a,b} § '{}'(x) § {}(x) § [a|[b]] § '[|]'(a,b) § a:b:c § a-b-c § a^b^c
      0'a § f(0' ) § 0''' § 0'\n § 0'\\ § 0'é § -0'a § 0xFF § 0o17 § 0b101 § 36'zz § 2'101 § 1_000_000 § 007 § -0
      9007199254740993 § 0xFFFFFFFFFFFFFFFFFF § 1.0 § 1e10 § 1.5E3 § 1.0e-7 § -0.0 § 1.0Inf § 1.5NaN § 0.1 § 1.0e22
      'a\nb' § 'it''s' § 'a\'b' § '\x41\' § '\101\' § '\u00e9' § '\e\1\\a' § '\s' § "a""b" § "it's" § ''
      a mod b § mod(a,b) § mod § a is b § a rem (b+c) § (a,b) § (a:-b) § a/*c*/+b § f( a ) § dynamic a/1 § a<-b& ~c`
      .split(/§|\n/)
      .map((text) => text.trim())
      .filter(Boolean),
  )("reads %s alike", (text) => {
    expect(shapeOf(read(text))).toBe(shapeOf(read(canonical(text))));
  });

  it("writes what SWI-Prolog reads as the same term", () => {
    const property = fc.property(terms, fc.constantFrom("ascii", "writeq"), (term, style) => {
      expect(canonical(writeTerm(term, { style }))).toBe(canonical(withoutOperators(term)));
    });
    fc.assert(property, { seed: 1, numRuns: 1000 });
  });

  it("reads what SWI-Prolog writes", () => {
    const property = fc.property(terms, (term) => {
      expect(shapeOf(read(rewritten(withoutOperators(term), "writeq(T)")))).toBe(shapeOf(term));
    });
    fc.assert(property, { seed: 2, numRuns: 1000 });
  });

  it("writes the same text, but for when a large float takes an exponent", () => {
    const byValue = (text: string) =>
      text.replace(/\d+\.\d+e\+\d+|\d{5,}\.0\b/g, (float) => `${Number(float)}`);
    const property = fc.property(terms, (term) => {
      const theirs = rewritten(withoutOperators(term), "writeq(T)");
      expect(byValue(writeTerm(term, { style: "writeq" }))).toBe(byValue(theirs));
    });
    fc.assert(property, { seed: 3, numRuns: 1000 });
  });
});
