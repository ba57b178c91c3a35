import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { strToU8, zipSync } from "fflate";
import { afterAll, describe, expect, test } from "vitest";
import { fenced } from "../../teaching/sheets/blocks";
import { runCommand, type Files } from "../testing/run";

const SHEET = [
  "# Assignment 2: proofs",
  fenced("kb", "mum(ada, bea). mum(bea, cleo)."),
  "## Gran",
  fenced("question clauses points=4", "?gran(G, C)."),
  fenced("solution", "gran(G, C) <- mum(G, Between) & mum(Between, C)."),
  fenced("trial", "mum(una, vi). mum(vi, wyn)."),
  "## Child",
  fenced("question clauses", "?child(C, M)."),
  fenced("solution", "child(C, M) <- mum(M, C)."),
  "## Why",
  fenced("question text points=3", ""),
].join("\n\n");

const GRAN = "gran(X, Y) :- mum(X, Z), mum(Z, Y).";
const RIGHT = fenced("answer id=gran", GRAN);
const HALF = fenced("answer id=gran", "gran(ada, cleo).");

const folder = mkdtempSync(join(tmpdir(), "hornbook-marks-"));
afterAll(() => rmSync(folder, { recursive: true }));

const zip = (files: Files) =>
  zipSync(
    Object.fromEntries(
      Object.entries(files).map(([name, contents]) => [
        name,
        typeof contents === "string" ? strToU8(contents) : contents,
      ]),
    ),
  );
const mark = (files: Files, ...flags: string[]) =>
  runCommand(["mark", "sheet.md", ...Object.keys(files).filter((name) => name !== "book.csv"), ...flags], {
    "sheet.md": SHEET,
    ...files,
  });

interface Line {
  student: string;
  score: number;
  readable: boolean;
  diagnostics: { message: string }[];
}

async function reports(files: Files): Promise<Line[]> {
  const { status, stdout } = await mark(files, "--json");
  expect(status).toBe(0);
  return stdout
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line) as Line);
}

const scores = async (files: Files) => (await reports(files)).map(({ student, score }) => [student, score]);

test("publish prints the students' copy, or nothing but the errors", async () => {
  const { status, stdout } = await runCommand(["publish", "-"], {}, SHEET);
  expect([status, stdout]).toEqual([0, expect.stringContaining("G = ada, C = cleo")]);
  expect(stdout).not.toMatch(/Between|wyn/);
  expect(
    await runCommand(["publish", "s.md"], { "s.md": SHEET.replace("## Child", "## Gran") }),
  ).toMatchObject({
    status: 1,
    stdout: "",
    stderr: expect.stringContaining("s.md:23: error: The id `gran` is repeated"),
  });
});

test("a report has each question's mark, and carries prose", async () => {
  const handIn = `---\nstudent: Ада\n---\n${SHEET.replace("points=4", "points=90")}\n\n${fenced("answer", "Because.")}\n${HALF}`;
  expect(await reports({ "a.md": handIn })).toEqual([
    {
      file: "a.md",
      student: "Ада",
      readable: true,
      score: 2,
      max: 8,
      diagnostics: [],
      questions: [
        {
          id: "gran",
          verdict: "partial",
          score: 2,
          max: 4,
          feedback: expect.stringContaining("`gran(ada, cleo)` is proved"),
        },
        { id: "child", verdict: "blank", score: 0, max: 1, feedback: "No answer was given." },
        {
          id: "why",
          verdict: "unmarked",
          score: 0,
          max: 3,
          feedback: "A person will read this answer.",
          answer: "Because.",
        },
      ],
    },
  ]);
});

test("a plain file answers each clauses question, and an error costs only its own", async () => {
  const utf16 = Buffer.from(`\ufeff${RIGHT}`.replaceAll("\n", "\r\n"), "utf16le");
  const files = {
    "ann.pl": `mum(ada, bea).\n${GRAN}\nchild(A, B) :- mum(B, A).`,
    "bo.txt": `${GRAN}\nchild(A, B :- mum(B, A).\nx. y.`,
    "cy.md": utf16,
  };
  expect(await scores(files)).toEqual([
    ["ann", 5],
    ["bo", 4],
    ["cy", 4],
  ]);
});

test("zips from Canvas and Moodle name their students, and a student's files are one hand-in", async () => {
  const canvas = zip({
    "lovelaceada_11_901_hw.md": HALF,
    "lovelaceada_11_902_hw-1.md": RIGHT,
    "weili_LATE_12_903_hw.zip": zip({ "hw/a.pl": GRAN }),
    "__MACOSX/._x": "",
  });
  const moodle = zip({
    "李 伟_77_assignsubmission_file_/hw.md": HALF,
    "李 伟_77_assignsubmission_file_/notes.pdf": "%PDF-1.7",
    "Zoë O'Neil_78_assignsubmission_file/hw.md": RIGHT,
  });
  const plain = zip({
    "hw_2025_1_ann.md": RIGHT,
    "hw_2025_1_bo.md": HALF,
    "cy/hw.md": RIGHT,
    "di/hw.md": HALF,
  });
  expect(await scores({ "c.zip": canvas, "m.zip": moodle, "p.zip": plain })).toEqual([
    ["lovelaceada", 4],
    ["weili", 4],
    ["李 伟", 2],
    ["Zoë O'Neil", 4],
    ["hw_2025_1_ann", 4],
    ["hw_2025_1_bo", 2],
    ["cy", 4],
    ["di", 2],
  ]);
});

/** A zip of one file, whose list of files states another size. */
function stating(size: number, contents: Uint8Array): Uint8Array {
  const bytes = Buffer.from(zip({ "a.md": contents }));
  bytes.writeUInt32LE(size, bytes.lastIndexOf("PK\x01\x02") + 24);
  return bytes;
}

test.each<[string, string | Uint8Array, string]>([
  ["a.pdf", "%PDF-1.7", "PDF"],
  ["a.md", "", "empty"],
  ["a.md", "Dear all, my dog ate it.", "no `answer` block"],
  ["a.md", fenced("answer id=other", "a."), "another sheet"],
  ["a.md", "a".repeat(2_000_001), "larger than 2 MB"],
  ["a.zip", zip({ "a.md": RIGHT }).subarray(0, 80), "damaged"],
  ["a.zip", stating(4_000_000_000, new Uint8Array(10)), "unpacks to more than"],
  ["a.zip", stating(100, new Uint8Array(20_000_000)), "damaged in the zip"],
  ["a.zip", zip({ "b.zip": zip({ "c.zip": zip({ "a.md": RIGHT }) }) }), "inside a zip"],
  [
    "a.zip",
    zip(Object.fromEntries(Array.from({ length: 10_001 }, (_, n) => [n, ""]))),
    "more than 10,000 files",
  ],
])("a hand-in that cannot be read is listed, and costs no other: %s %#", async (name, contents, words) => {
  expect(await reports({ [name]: contents, "ok.md": RIGHT })).toMatchObject([
    { readable: false, diagnostics: [{ severity: "error", message: expect.stringContaining(words) }] },
    { score: 4 },
  ]);
});

test("the table holds no formula, and no 0 for what could not be read", async () => {
  const path = join(folder, "marks.csv");
  await mark(
    { "=1+1.md": `${RIGHT}\n${fenced("answer id=why", '@SUM(1),\n"so"')}`, "b.pdf": "%PDF-1.7" },
    "--csv",
    path,
  );
  expect(
    readFileSync(path, "utf8")
      .replace(/[^,]*\//g, "")
      .split("\n")
      .slice(0, 4),
  ).toEqual([
    "\ufeffStudent,ID,File,gran,child,why,Score,Max,Notes",
    `'=1+1,,=1+1.md,4,0,"'@SUM(1),`,
    '""so""",4,8,',
    expect.stringMatching(/^b,,b\.pdf,,,,,8,"Not marked/),
  ]);
});

test("Gradescope gets one student's results", async () => {
  const path = join(folder, "results", "results.json");
  await mark({ "a.md": HALF, "b.pl": "child(C, M) :- mum(M, C)." }, "--gradescope", path);
  expect(JSON.parse(readFileSync(path, "utf8"))).toMatchObject({
    score: 3,
    tests: [
      { name: "gran", score: 2, max_score: 4, visibility: "visible" },
      { name: "child", score: 1, output: "Right." },
      { name: "why" },
    ],
  });
});

describe("a gradebook", () => {
  test("from Canvas is filled in by number or by name, and what is left out is listed", async () => {
    const book = [
      "Student,ID,SIS Login ID,Assignment 1 (5),Assignment 2 (6),Current Score",
      "    Points Possible,,,10,8.00,(read only)",
      '"Lovelace, Ada",11,al,9,,',
      '"Wei, Li",12,lw,8,,',
      "=cmd(),13,x,7,1,",
      '"Øst, Bo",14,bo,6,,',
    ];
    const files = {
      "x_11_1_a.md": RIGHT,
      "li_wei.md": HALF,
      "y_13_2_a.pdf": "%PDF-1.7",
      "z_99_3_a.md": RIGHT,
      "book.csv": book.join("\r\n"),
    };
    const { status, stdout, stderr } = await mark(files, "--gradebook", "book.csv");
    expect([status, stdout.split("\n")]).toEqual([
      0,
      [
        book[0],
        book[1],
        '"Lovelace, Ada",11,al,9,4,',
        '"Wei, Li",12,lw,8,2,',
        "'=cmd(),13,x,7,1,",
        book[5],
        "",
      ],
    ]);
    expect(stderr).toMatch(
      /y_13_2_a.pdf\) could not be read.*z_99_3_a.md\) matches nobody.*leave out 3 points/s,
    );
  });

  test("from Moodle keeps its delimiter, and warns of another maximum", async () => {
    const book =
      "\ufeffIdentifier;Full name;Grade;Maximum Grade;Last modified\nParticipant 77;李 伟;;100,00;-\n";
    const { stdout, stderr } = await mark(
      { "m.zip": zip({ "李 伟_77_assignsubmission_file/a.md": RIGHT }), "book.csv": book },
      "--gradebook",
      "book.csv",
    );
    expect([stdout, stderr]).toEqual([book.replace(";;", ";4;"), expect.stringContaining("out of 100,00")]);
  });

  test("never has another assignment's marks replaced", async () => {
    const { stdout } = await mark(
      { "x_11_1_a.md": RIGHT, "book.csv": "Student,ID,Quiz (5)\nAda,11,9\n" },
      "--gradebook",
      "book.csv",
    );
    expect(stdout).toBe("Student,ID,Quiz (5),Assignment 2: proofs\nAda,11,9,4\n");
  });

  test("that is none is a wrong call", async () => {
    expect((await mark({ "a.md": RIGHT, "book.csv": "a,b" }, "--gradebook", "book.csv")).status).toBe(2);
  });
});
