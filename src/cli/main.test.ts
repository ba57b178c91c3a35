import { createHash } from "node:crypto";
import { describe, expect, test } from "vitest";
import { version } from "../../package.json";
import { readLink } from "../sharing/link";
import { resultsOf } from "./testing/result";
import { runCommand } from "./testing/run";

const FILES = {
  "kb.pl": "p <- q.\nq.\n",
  "picture.png": new Uint8Array([137, 80, 78, 71, 13, 10, 26, 10, 0, 0, 0, 13]),
};

function run(line: string) {
  return runCommand(line.split(" "), FILES);
}

describe("calls", () => {
  test("--help lists the commands, or one command's flags", async () => {
    expect((await run("--help")).stdout).toMatch(/serve.*ask.*model.*check.*link/s);
    expect((await run("model -h")).stdout).toContain("--max-rounds N");
    expect(await run("help model")).toEqual(await run("model --help"));
  });

  test("--version is the package's", async () => {
    expect(await run("--version")).toEqual({ status: 0, stdout: `${version}\n`, stderr: "" });
  });

  test.each([
    ["prove kb.pl", 'no command "prove"'],
    ["constructor", 'no command "constructor"'],
    ["ask", "Name a file"],
    ["ask kb.pl", "no query"],
    ["ask kb.pl --query", "--query needs a value"],
    ["ask kb.pl --query --show=proof", "--query needs a value"],
    ["ask kb.pl --query=", "blank"],
    ["ask kb.pl --query=p --ground", "no flag --ground"],
    ["ask kb.pl --query=p --strategy=best", 'not "best"'],
    ["ask kb.pl --query=p --depth=-1", "whole number"],
    ["ask kb.pl --query=p --max-steps=1.5", "whole number"],
    ["ask kb.pl --query=p --reply=q", "ATOM=yes"],
    ["ask kb.pl --query=p --reply=q(X)=yes", "without variables"],
    ["model kb.pl --count=3", "takes no value"],
    ["check absent.pl", "no such file"],
    ["check .", "folder"],
    ["check - -", "only once"],
    ["link kb.pl --base=javascript:go()", "https://"],
    ["serve kb.pl", "takes no files"],
    ["serve --port=65536", "0 to 65535"],
    ["serve --host=", "needs an address"],
  ])("%s is a wrong call", async (line, reason) => {
    expect(await run(line)).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining(reason) });
  });

  test("with --json, a wrong call and a refused file still give an object", async () => {
    const [wrong, binary] = [await run("ask absent.pl --json"), await run("model picture.png --json")];
    expect(resultsOf(wrong.stdout)).toMatchObject([
      { answers: [], ending: "error", diagnostics: [{ code: "usage" }] },
    ]);
    expect(resultsOf(binary.stdout)).toMatchObject([
      { rounds: [], diagnostics: [{ code: "unsupported", file: "picture.png" }] },
    ]);
    expect([wrong.status, binary.status]).toEqual([2, 1]);
  });
});

describe("positions", () => {
  const files = {
    "first.pl": "a.\r\nb",
    "empty.pl": "",
    "last.pl": "% halves\nhalf(X) <- X is 1 // 0.\n?a & zz.\n",
  };
  const names = [...Object.keys(files), "-"];

  test("are those of each file, standard input and the query", async () => {
    const { stdout, status } = await runCommand(
      ["ask", ...names, "--query=half(X) & yy", "--json"],
      files,
      "\n\nc <- a & xx.",
    );
    expect(status).toBe(1);
    expect(resultsOf(stdout)[0]?.diagnostics).toMatchObject([
      { code: "undefined-predicate", file: "last.pl", line: 3, column: 6 },
      { code: "undefined-predicate", file: "<stdin>", line: 3, column: 10 },
      { code: "undefined-predicate", file: "<query>", line: 1, column: 11 },
      {
        code: "zero-divisor",
        file: "last.pl",
        line: 2,
        column: 12,
        message: expect.stringContaining("line 2 of last.pl"),
      },
    ]);
  });

  test("a problem in a written query is reported once", async () => {
    const { stderr } = await runCommand(["ask", ...names], files);
    expect(stderr.match(/^\S+(?=: warning)/gm)).toEqual(["last.pl:3:6"]);
  });

  test("are marked in an excerpt, past wide characters and in a long line", async () => {
    const check = async (text: string) =>
      (await runCommand(["check", "-"], {}, text)).stdout.split("\n").slice(1, 3);
    expect(await check("城市 <- zz.")).toEqual(["  1 | 城市 <- zz.", "    |         ^^"]);
    const [line = "", marks = ""] = await check(`${"a. ".repeat(500)}b <- zz. ${"a. ".repeat(500)}`);
    expect(line).toMatch(/^ {2}1 \| ….{100,140}…$/);
    expect(line.slice(marks.indexOf("^"), marks.length)).toBe("zz");
  });

  test("the size limit is on all files together", async () => {
    const half = `% ${"x".repeat(3_000_000)}\n`;
    const { stdout } = await runCommand(["check", "a.pl", "b.pl", "--json"], { "a.pl": half, "b.pl": half });
    expect(resultsOf(stdout)[0]?.diagnostics).toMatchObject([{ code: "limit", file: "b.pl" }]);
  });
});

describe("model, check and link", () => {
  test("model prints rounds, counts and its ending", async () => {
    expect((await run("model kb.pl")).stdout).toBe(
      "Round 1\n  q\nRound 2\n  p\n\n1  p/0\n1  q/0\n\nThe fixed point: 2 atoms in 2 rounds.\n",
    );
    const counts = { "p/0": 1, "q/0": 1 };
    expect(resultsOf((await run("model kb.pl --json")).stdout)).toEqual([
      { rounds: [["q"], ["p"]], counts, ending: "fixed-point", diagnostics: [] },
    ]);
    expect(resultsOf((await run("model kb.pl --json --count")).stdout)).toMatchObject([
      { rounds: [], counts },
    ]);
    expect(resultsOf((await run("model kb.pl --json --max-atoms=1")).stdout)).toMatchObject([
      { rounds: [["q"]], ending: "atom-limit" },
    ]);
  });

  test("check names the sublogic, and a warning does not fail it", async () => {
    expect((await run("check kb.pl")).stdout).toBe(
      "Propositional definite clauses: 2 clauses, no problems.\n",
    );
    expect(await runCommand(["check", "-"], {}, "p <- q.")).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("1 warning."),
    });
  });

  test("link warns of a link that is too long for a browser", async () => {
    const noise = createHash("shake256", { outputLength: 800_000 }).digest("base64");
    const { status, stdout, stderr } = await runCommand(["link", "-"], {}, `% ${noise}\n`);
    expect([status, stdout.length > 1_000_000]).toEqual([0, true]);
    expect(stderr).toMatch(/^warning: This link has 1,\d{3},\d{3} characters.* 1,000,000\..*\[limit\]\n$/);
  });

  test("link holds the text and the query, under the given address", async () => {
    const { stdout } = await run("link kb.pl --query=p --base=https://example.edu/ai/#old");
    const [base, fragment] = stdout.trim().split("#");
    expect(base).toBe("https://example.edu/ai/");
    expect(readLink(fragment!)).toMatchObject({ snapshot: { text: FILES["kb.pl"], query: "p", name: "kb" } });
  });
});
