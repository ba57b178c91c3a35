import { expect, test } from "vitest";
import { tableAsCsv, tableAsLatex, tableAsMarkdown } from "./table";

const oneCell = (cell: string) => ({ columns: ["Atom"], rows: [[cell]] });

test.each([
  ["live(w5)", "live(w5)"],
  ['p(a, "b")', '"p(a, ""b"")"'],
  ["one\ntwo", '"one\ntwo"'],
  ["a;=1", '"a;=1"'],
  ["=1+1", "'=1+1"],
  ["+a", "'+a"],
  ["-a", "'-a"],
  ["-1+2", "'-1+2"],
  ["@SUM(A1)", "'@SUM(A1)"],
  [" =1", "' =1"],
  ["\t=1", `"'\t=1"`],
  ["-3", "-3"],
  ["-2.5e10", "-2.5e10"],
])("the CSV cell for %j is %j", (cell, written) => {
  expect(tableAsCsv(oneCell(cell))).toBe(`Atom\r\n${written}\r\n`);
});

test("CSV headings are guarded too, and a note is a full last row", () => {
  expect(tableAsCsv({ columns: ["=a", "b"], rows: [], note: "Partial." })).toBe("'=a,b\r\nPartial.,\r\n");
});

test.each([
  ["<b>x</b>", "`<b>x</b>`"],
  ["[H|T]", "`[H\\|T]`"],
  ["`a``", "``` `a`` ```"],
  ["a\\|<b>", "a\\\\\\|\\<b\\>"],
  ["one\ntwo", "`one two`"],
  ["", ""],
])("the Markdown cell for %j is %j", (cell, written) => {
  expect(tableAsMarkdown(oneCell(cell))).toBe(`| Atom |\n| --- |\n| ${written} |\n`);
});

test("Markdown headings and notes stay text", () => {
  expect(tableAsMarkdown({ columns: ["<i>_a_"], rows: [], note: "1. [x](y)" })).toBe(
    "| \\<i\\>\\_a\\_ |\n| --- |\n\n1\\. \\[x\\](y)\n",
  );
});

test("a LaTeX table wraps only its long columns", () => {
  const latex = tableAsLatex({ columns: ["Atom", "Why"], rows: [["a_b", "c & ".repeat(40)]] });
  expect(latex).toContain("\\begin{longtable}{l>{\\raggedright\\arraybackslash}p{0.89\\linewidth}}");
  expect(latex).toContain("\\texttt{a\\_b} & \\texttt{c \\& c");
});

test("a LaTeX table has no running foot, which a beamer frame refuses", () => {
  expect(tableAsLatex(oneCell("a"))).toContain("\\endhead\n\\texttt{a} \\\\\n\\hline\n\\end{longtable}");
});

test("a long term in a LaTeX table can break after its brackets, and a long name anywhere", () => {
  const latex = tableAsLatex(oneCell(`${"s(".repeat(60)}${"a".repeat(100)}${")".repeat(60)}`));
  const pieces = /\\texttt\{(.*)\} \\\\/.exec(latex)![1]!.split("\\allowbreak{}");
  expect(pieces.slice(0, 60)).toEqual(Array(60).fill("s("));
  expect(pieces.slice(60).map(({ length }) => length)).toEqual([43, 43, 43, 31]);
});
