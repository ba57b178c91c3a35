import { describe, expect, test } from "vitest";
import { resultsOf } from "../testing/result";
import { runCommand } from "../testing/run";

const WIRES = `live(Y) <- connected_to(Y, Z) & live(Z).
live(outside).
connected_to(w6, w5).
connected_to(w5, outside).
`;

function ask(text: string, ...flags: string[]) {
  return runCommand(["ask", "kb.pl", ...flags], { "kb.pl": text });
}

describe("as text", () => {
  test("an answer comes with its derivation and its proof tree", async () => {
    const { stdout, status } = await ask(
      WIRES,
      "--query=live(A)",
      "--max-answers=1",
      "--show=derivation",
      "--show=proof",
    );
    expect(status).toBe(0);
    expect(stdout).toBe(`? live(A)
  A = w6

    γ₀  yes(A) ← live(A)
            line 1: live(Y₁) ← connected_to(Y₁, Z₁) ∧ live(Z₁)   θ = {Y₁/A}
    γ₁  yes(A) ← connected_to(A, Z₁) ∧ live(Z₁)
            line 3: connected_to(w6, w5)   θ = {A/w6, Z₁/w5}
    γ₂  yes(w6) ← live(w5)
            line 1: live(Y₂) ← connected_to(Y₂, Z₂) ∧ live(Z₂)   θ = {Y₂/w5}
    γ₃  yes(w6) ← connected_to(w5, Z₂) ∧ live(Z₂)
            line 4: connected_to(w5, outside)   θ = {Z₂/outside}
    γ₄  yes(w6) ← live(outside)
            line 2: live(outside)
    γ₅  yes(w6) ←

    live(w6)
    ├─ connected_to(w6, w5)
    └─ live(w5)
       ├─ connected_to(w5, outside)
       └─ live(outside)

Stopped at the answer limit (1 answer in 6 steps). There may be more: raise --max-answers.
`);
  });

  test.each([
    ["p. q <- p & r.", ["--query=q"], /^No \(/],
    ["p <- (q.", ["--query=p"], /^No \(0 steps\)\. This leaves out 1 skipped clause\.$/],
    ["p.", ["--query=p"], /^No more answers \(1 answer in 1 step\)/],
    ["p <- p.", ["--query=p", "--max-steps=1,000"], /^Stopped at the step limit/],
    ["p <- p.", ["--query=p", "--depth=3"], /^Cut off at depth 3/],
    ["askable up(s1).", ["--query=up(s1)"], /Is up\(s1\) true\? Say with --reply "up\(s1\)=yes"/],
    ["", ["--query=X is Y"], /^Stopped by an error/],
  ])("the ending of %s %j is worded as what it is", async (text, flags, ending) => {
    const { stdout } = await ask(text, ...flags);
    expect(stdout.trimEnd().split("\n").at(-1)).toMatch(ending);
  });

  test("assumptions and left-over inequalities stand beside their answer", async () => {
    const { stdout } = await ask("assumable ok.\np(X) <- ok & X \\= a.", "--query=p(X)");
    expect(stdout).toContain("  yes  assuming {ok}  provided X ≠ a\n");
  });

  test("a program's output cannot steer the terminal, and stays whole in JSON", async () => {
    const query = String.raw`--query=write('\e[2J\x9b\')`;
    expect((await ask("", query)).stdout).toContain("\n\\u001b[2J\\u009b\n");
    expect(resultsOf((await ask("", query, "--json")).stdout)[0]?.output).toBe("\u001b[2J\u009b");
  });
});

describe("as JSON", () => {
  test("a query is one object on one line", async () => {
    const { stdout } = await ask(WIRES, "--query", "connected_to(w6, A)", "--json");
    expect(JSON.parse(stdout)).toEqual({
      query: "connected_to(w6, A)",
      answers: [{ instance: "connected_to(w6,w5)", bindings: { A: "w5" }, assumed: [], pending: [] }],
      ending: "exhausted",
      steps: 1,
      output: "",
      diagnostics: [],
    });
  });

  test("without --query, each query in the files is answered, those in comments too", async () => {
    const { stdout } = await ask("p(1).\n?p(X).\n% ask p(2).\n?- p(1).", "--json");
    expect(resultsOf(stdout).map(({ answers }) => answers?.length)).toEqual([1, 0, 1]);
  });

  test("a query of several goals is the root of its proof", async () => {
    const { stdout } = await ask("p <- q. q.", "--query=p & q", "--show=proof", "--json");
    const leaf = { goal: "q", children: [] };
    expect(resultsOf(stdout)[0]?.answers?.[0]?.proof).toEqual({
      goal: "p & q",
      children: [{ goal: "p", children: [leaf] }, leaf],
    });
  });

  test("a renamed variable does not take the name of one in the query", async () => {
    const { stdout } = await ask("p(f(Z), W).", "--query=p(A, Z1)", "--json");
    const { bindings } = resultsOf(stdout)[0]!.answers![0]!;
    expect(bindings.Z1).toBe("Z1");
    expect(bindings.A).toMatch(/^f\((?!Z1\))Z\w+\)$/);
  });

  test("a reply may hold an equals sign, or be unknown", async () => {
    const flags = ["--query=holds(a = b) & p", "--reply=holds(a = b)=yes", "--reply=p=unknown", "--json"];
    expect(
      resultsOf((await ask("askable holds(X).\naskable p.\np.", ...flags)).stdout)[0]?.answers,
    ).toHaveLength(1);
  });

  test("a query may start with a minus sign", async () => {
    expect(resultsOf((await ask("", "--query", "-1 < 0", "--json")).stdout)[0]?.answers).toHaveLength(1);
  });
});
