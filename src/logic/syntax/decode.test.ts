import { describe, expect, it } from "vitest";
import { clausesOf } from "../knowledge-base/testing/reading";
import { LIMITS } from "../limits";
import { decodeFile, decodeText } from "./decode";
import { joinFiles } from "./join-files";

describe("a file", () => {
  const text = "% año\nwarm(X) ← sunny(X).\n";
  const windows = text.replaceAll("\n", "\r\n");

  it.each([
    ["UTF-8", Buffer.from(text)],
    ["UTF-8 with a mark", Buffer.from(`\ufeff${windows}`)],
    ["UTF-16LE with a mark", Buffer.from(`\ufeff${windows}`, "utf16le")],
    ["UTF-16BE with a mark", Buffer.from(`\ufeff${windows}`, "utf16le").swap16()],
    ["UTF-16LE", Buffer.from(text, "utf16le")],
    ["UTF-16BE", Buffer.from(text, "utf16le").swap16()],
  ])("is decoded from %s", (_name, bytes) => {
    expect(decodeFile(bytes)).toEqual({ ok: true, text });
  });

  it("is Windows-1252 when it is not UTF-8", () => {
    expect(decodeFile(Buffer.from("mes(\x91março\x92).\r", "latin1"))).toEqual({
      ok: true,
      text: "mes(‘março’).\n",
    });
  });

  it("stays UTF-8 in spite of one broken byte", () => {
    const bytes = Buffer.concat([Buffer.from("a ← b ∧ c. %"), Buffer.from([0xf1])]);
    expect(decodeFile(bytes)).toEqual({ ok: true, text: "a ← b ∧ c. %\ufffd" });
  });

  it.each([
    ["unsupported", Buffer.from("\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\x01\0", "latin1")],
    ["unsupported", Buffer.from("%PDF-1.7\n")],
    ["unsupported", Buffer.from("{\\rtf1\\ansi a.}")],
    ["unsupported", Buffer.alloc(100)],
    ["limit", Buffer.alloc(LIMITS.sourceBytes + 1, "a")],
  ])("is refused as %s", (code, bytes) => {
    expect(decodeFile(bytes)).toMatchObject({ ok: false, code });
  });

  it("may be empty", () => {
    expect(decodeFile(new Uint8Array())).toEqual({ ok: true, text: "" });
  });
});

it("pasted text is measured in bytes", () => {
  expect(decodeText("←".repeat(LIMITS.sourceBytes / 2))).toMatchObject({ ok: false, code: "limit" });
});

it("joined files do not run into each other", () => {
  const { text, starts } = joinFiles(["a % no stop", "# Title\nb.\n", "", "c"]);
  expect(clausesOf(text)).toBe("a. b. c.");
  expect(starts.map((start) => text[start])).toEqual(["a", "#", "c", "c"]);
});
