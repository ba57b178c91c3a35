import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import type { Switchable } from "../../teaching/house/parts";
import { mentionsHouse } from "../../teaching/house/detection";
import { load } from "../../logic/knowledge-base/testing/reading";
import { applyEdits } from "../../logic/syntax/edits";
import { finish } from "../../logic/task";
import { DEFAULT_SETTINGS, type SearchSettings } from "../../logic/top-down/settings";
import { Session } from "../session";
import { flip, houseState } from "./house";

const [PLAIN, BASE] = ["wiring", "wiring-base"].map((name) =>
  readFileSync(new URL(`../../cli/testing/cases/kb/${name}.ail`, import.meta.url), "utf8"),
) as [string, string];

const PROPOSITIONAL = `light_l1. light_l2. down_s1. up_s2. up_s3. ok_l1. ok_l2. ok_cb1. ok_cb2. live_outside.
live_l1 <- live_w0. live_l2 <- live_w4. live_p1 <- live_w3. live_p2 <- live_w6.
live_w0 <- live_w1 & up_s2. live_w0 <- live_w2 & down_s2.
live_w1 <- live_w3 & up_s1. live_w2 <- live_w3 & down_s1. live_w4 <- live_w3 & up_s3.
live_w3 <- live_w5 & ok_cb1. live_w6 <- live_w5 & ok_cb2. live_w5 <- live_outside.
lit_l1 <- light_l1 & live_l1 & ok_l1. lit_l2 <- light_l2 & live_l2 & ok_l2.`;

const OK_FACTS = "ok(l1). ok(l2). ok(cb1). ok(cb2).";
const POSITIONS = "down(s1). up(s2). up(s3).";
const CLAUSE_FACTS = BASE.replaceAll(/^(.*) ⇐ (.*)\.$/gm, "clause($1, ($2)).").replaceAll("(true)", "true");

interface Options {
  assume?: boolean;
  replies?: SearchSettings["replies"];
}

function session(text: string, { replies = [] }: Options) {
  return new Session(load(text), { query: "", settings: { ...DEFAULT_SETTINGS, replies } });
}

function pictureOf(text: string, options: Options = {}) {
  return finish(houseState(session(text, options), { assume: options.assume ?? false }));
}

/** The parts of which the model gives this verdict, for one property. */
function parts(text: string, property: "live" | "lit", options?: Options, verdict = "yes"): string {
  const values = Object.entries(pictureOf(text, options)!.values[property]);
  return values.flatMap(([part, { truth }]) => (truth === verdict ? part : [])).join(" ");
}

function flipIn(text: string, control: Switchable, options: Options = {}) {
  return finish(flip(session(text, options), { control, assume: options.assume ?? false }))!;
}

function flipped(text: string, control: Switchable, options?: Options): string {
  const change = flipIn(text, control, options);
  if (change.kind === "refusal") throw new Error(`Line ${change.clause.line} was in the way.`);
  const result = applyEdits(text, change.edits);
  expect(load(result).skipped).toEqual([]);
  return result;
}

describe.each([
  ["plain", PLAIN, "up(s1). up(s2)."],
  ["Prolog", PLAIN.replaceAll("<-", ":-").replaceAll(" &", ","), "up(s1). up(s2)."],
  ["underscores", PLAIN.replaceAll(/\d/g, "_$&"), "up(s_1). up(s_2)."],
  ["subscripts", PLAIN.replaceAll(/\d/g, (digit) => "₀₁₂₃₄₅₆"[+digit]!), "up(s₁). up(s₂)."],
  ["a general fact", PLAIN.replace(OK_FACTS, "ok(X)."), "up(s1). up(s2)."],
  ["propositions", PROPOSITIONAL, "up_s1. up_s2."],
  ["propositions with underscores", PROPOSITIONAL.replaceAll(/\d/g, "_$&"), "up_s_1. up_s_2."],
  ["base-level arrows", BASE, "\nup(s1) ⇐ true.\n"],
  ["ASCII base-level arrows", BASE.replaceAll("⇐", "<="), "\nup(s1) <= true.\n"],
  ["clause facts", CLAUSE_FACTS, "\nclause(up(s1), true).\n"],
])("the house in %s", (_name, text, raised) => {
  test("is drawn as the slides have it", () => {
    expect(mentionsHouse(text)).toBe(true);
    expect(parts(text, "live")).toBe("outside w2 w3 w4 w5 w6 p1 p2 l2");
    expect(parts(text, "lit")).toBe("l2");
  });

  test("has a switch flipped in its own words, and back", () => {
    const after = flipped(text, "s1");
    expect(after).toContain(raised);
    expect(parts(after, "lit")).toBe("l1 l2");
    expect(flipped(after, "s1")).toBe(text);
  });

  test("has a breaker broken and mended", () => {
    const broken = flipped(text, "cb1");
    expect(parts(broken, "live")).toBe("outside w5 w6 p2");
    const mended = flipped(broken, "cb1");
    expect(mended).not.toMatch(/%|\/\*/);
    expect(parts(flipped(mended, "s1"), "lit")).toBe("l1 l2");
    expect(flipped(mended, "cb1")).toBe(broken);
  });
});

test("only the vocabulary brings the house", () => {
  expect(mentionsHouse("live(outside). connected_to(w5, outside). setup(s1). up(s10).")).toBe(false);
  expect(pictureOf("live(outside). % up(s1).")).toBeNull();
});

test("the drawing follows wrong clauses too", () => {
  expect(parts(PLAIN.replace("(w1, w3) <- up(s1)", "(w1, w3) <- up(s3)"), "lit")).toBe("l1 l2");
});

test("an unfinished model leaves open what it does not hold", () => {
  const endless = `${PLAIN}nat(z). nat(s(N)) <- nat(N).`;
  expect(pictureOf(endless)!.ending).toBe("round-limit");
  expect(parts(endless, "lit", {}, "unknown")).toBe("l1");
  expect(pictureOf(`${PLAIN}p <- up(s2) & !.`)).toMatchObject({
    ending: "error",
    error: expect.stringMatching(/cut/i),
  });
  expect(pictureOf(`${PLAIN}p(.`)!.skipped).toBe(1);
});

test("a general fact is written out for whatever the rules can ask it of", () => {
  const general = PLAIN.replace(OK_FACTS, "light(l3). ok(X).");
  expect(flipped(general, "cb2")).toContain("ok(cb1). /* ok(cb2). */ ok(l1). ok(l2). ok(l3).\n");
  const fussy = general.replace("& live(Z)", "& ok(Y) & live(Z)");
  expect(parts(flipped(fussy, "cb2"), "live")).toBe("outside w2 w3 w4 w5 p1 l2");
});

test("a switch in neither position, or in both, ends in one", () => {
  expect(flipped(PLAIN.replace("down(s1). ", ""), "s1")).toContain("\nup(s1). up(s2).");
  expect(flipped(BASE.replace("down(s1) ⇐ true.\n", ""), "s1")).toContain("\nup(s1) ⇐ true.\nup(s2)");
  expect(flipped(`up(s1).\n${PLAIN}`, "s1")).toBe(`% up(s1).\n${PLAIN}`);
  expect(flipped(PLAIN.replace(POSITIONS, "up(S)."), "s1")).toContain("\nup(s2).\ndown(s1).\nup(s3).\n");
});

test("comments survive, and only a comment that is the fact is brought back", () => {
  const text = `% ask ok(cb1).\n% ok(cb1) means that it works.\n${PLAIN.replace("ok(cb1). ", "")}ok(cb1). % new\n`;
  expect(flipped(text, "cb1")).toContain("\n% ok(cb1). % new\n");
  expect(flipped(flipped(text, "cb1"), "cb1")).toBe(text);
  expect(parts(flipped(PLAIN.replace(OK_FACTS, OK_FACTS.replaceAll(" ", "")), "cb2"), "lit")).toBe("l2");
});

test("what a rule makes true is left to the reader", () => {
  const text = PLAIN.replace("up(s3).", "up(s3) <- up(s2).");
  expect(flipIn(text, "s3")).toMatchObject({ kind: "refusal", atom: "up(s3)", clause: { line: 2 } });
});

test.each(["assumable ok(X).", "assumable ok(l1), ok(l2), ok(cb1), ok(cb2).", "assumable(ok(_))."])(
  "with %s a breaker is ok by a fact, or by assumption",
  (declaration) => {
    const text = PLAIN.replace(OK_FACTS, declaration);
    expect(parts(text, "live")).toBe("outside w5");
    expect(parts(flipped(text, "cb2"), "live")).toBe("outside w5 w6 p2");
    const assuming = { assume: true };
    const broken = flipped(text, "cb2", assuming);
    expect(load(broken).assumables).toHaveLength(3);
    expect(parts(broken, "live", assuming)).toBe("outside w2 w3 w4 w5 p1 l2");
    expect(load(flipped(broken, "cb2", assuming)).assumables).toHaveLength(4);
  },
);

test("an askable switch is flipped by replies", () => {
  const text = PLAIN.replace(POSITIONS, "askable up(S), down(S).");
  const replies = [
    ["up(s3)", "yes"],
    ["down(s3)", "no"],
  ] as const;
  expect(flipIn(text, "s3")).toMatchObject({ edits: [], replies });
  expect(parts(text, "lit", { replies })).toBe("l2");
});
