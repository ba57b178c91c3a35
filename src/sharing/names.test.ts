import { expect, test } from "vitest";
import { automaticName, fileNameOf, withRemark, tidyName, unusedName } from "./names";

test("a name is one short line", () => {
  expect(tidyName("  my\n\thouse\u202e ")).toBe("my house");
  expect(tidyName("𝑤".repeat(5000))).toBe("𝑤".repeat(100));
  expect(tidyName(" ")).toBe("My knowledge base");
});

test("a taken name gains a number, and remarks do not pile up", () => {
  expect(unusedName("House", ["House", "House 2"])).toBe("House 3");
  expect(withRemark("House (edited) 2", "copy")).toBe("House (copy)");
});

test.each([
  ["House", "House.pl"],
  ["wiring.ail", "wiring.ail"],
  ["wiring.ail (edited)", "wiring (edited).ail"],
  ["../a/b: c?", "-a-b- c-.pl"],
  ["run.exe", "run.exe.pl"],
  ["...", "knowledge base.pl"],
])("%s is saved as %s", (name, file) => {
  expect(fileNameOf(name)).toBe(file);
});

test.each([
  ["% A family\nparent(a, b). parent(b, c).\ngrandparent(X, Z) <- parent(X, Y).", "parent, grandparent"],
  ["a. b. c. d.", "a, b, c"],
  ["ask q. ?q. :- dynamic r/1. likes(a, b). unfinish", "likes"],
  ["% Nothing yet", undefined],
  ["on(a, b). above(X, Y) <- on(X, Y). below(X, Y) <- on(Y, X).", "My work: Recursion"],
  ["on(cup, table). likes(a, b).", "on, likes"],
])("%j, typed over a lesson, is named %j", (text, name) => {
  expect(automaticName(text, { title: "Recursion", text: "on(a, b). above(X, Y) <- on(X, Y)." })).toBe(name);
});
