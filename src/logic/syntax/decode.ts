// The one place where a file's bytes, or pasted text, become the text of a knowledge base.
import { LIMITS } from "../limits";

/** Why something cannot be opened. */
export interface FileRefusal {
  readonly ok: false;
  readonly code: "limit" | "unsupported";
  readonly message: string;
}

export type Decoded = { readonly ok: true; readonly text: string } | FileRefusal;

const TOO_LARGE: FileRefusal = {
  ok: false,
  code: "limit",
  message: `This is larger than ${LIMITS.sourceBytes / 1e6} MB, the limit for a knowledge base.`,
};

/** Formats that are often taken for text, by how they start. */
const DOCUMENTS: readonly (readonly [RegExp, string])[] = [
  [/^%PDF-\d/, "a PDF document"],
  [/^\{\\rtf\d/, "a rich-text document"],
  [/^PK\p{Cc}{2}/u, "a word-processor document or a ZIP archive"],
];

/** Windows-1252 from 0x80 to 0x9F, where it differs from Latin-1. Some versions of Node decode it as Latin-1. */
const WINDOWS_1252 = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ";

/** The refusal for a file of this size, if it is too large to open. */
export function refuseSize(byteCount: number): FileRefusal | undefined {
  return byteCount > LIMITS.sourceBytes ? TOO_LARGE : undefined;
}

/** The refusal for a text that would be too large as a UTF-8 file. */
export function refuseLength(text: string): FileRefusal | undefined {
  if (text.length * 3 <= LIMITS.sourceBytes) return undefined;
  return refuseSize(text.length) ?? refuseSize(new TextEncoder().encode(text).length);
}

/** The text of a file in UTF-8, UTF-16 or Windows-1252, with or without a byte-order mark. */
export function decodeFile(bytes: Uint8Array): Decoded {
  return refuseSize(bytes.length) ?? decodeText(textOf(bytes));
}

/** Text without its byte-order mark and with LF for every line end, unless it is too large or no text at all. */
export function decodeText(raw: string): Decoded {
  const refusal = refuseLength(raw) ?? refuseBinary(raw);
  return refusal ?? { ok: true, text: raw.replace(/^\uFEFF+/, "").replace(/\r\n?/g, "\n") };
}

function refuseBinary(text: string): FileRefusal | undefined {
  const sample = text.slice(0, 8192);
  const controls = sample.match(/(?!\s)[\p{Cc}\uFFFD]/gu)?.length ?? 0;
  const isBinary = text.includes("\0") || controls > Math.max(2, sample.length / 20);
  const kind = DOCUMENTS.find(([start]) => start.test(sample))?.[1] ?? (isBinary ? "binary data" : undefined);
  if (!kind) return undefined;
  const message = `This looks like ${kind}, not plain text. Save the clauses as a text file, or copy and paste them.`;
  return { ok: false, code: "unsupported", message };
}

function textOf(bytes: Uint8Array): string {
  const utf16 = utf16Order(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  const text = new TextDecoder().decode(bytes);
  const damaged = text.split("\uFFFD").length - 1;
  // Legacy text is hardly ever valid UTF-8, so a file with more valid than broken sequences is damaged UTF-8.
  const intact = damaged > 0 ? text.replace(/[\p{ASCII}\uFFFD]+/gu, "").length : 0;
  if (damaged <= intact || bytes[0] === 0xef) return text;
  const latin = new TextDecoder("windows-1252").decode(bytes);
  return latin.replace(/[\u0080-\u009f]/g, (control) => WINDOWS_1252[control.charCodeAt(0) - 0x80]!);
}

/** Without a mark, UTF-16 shows in its ASCII punctuation: zero bytes, nearly all on one side of their pairs. */
function utf16Order(bytes: Uint8Array): "utf-16le" | "utf-16be" | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const sample = bytes.subarray(0, 8192);
  const zeros = (side: number) => sample.filter((byte, i) => byte === 0 && i % 2 === side).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.max(even, odd) <= Math.max(sample.length / 20, 4 * Math.min(even, odd))) return undefined;
  return odd > even ? "utf-16le" : "utf-16be";
}

/** Runs of the characters that bytes above 127 become when they are read as Windows-1252. */
export const GARBLED = new RegExp(`[\\u00a0-\\u00ff${WINDOWS_1252}]+`, "g");

/** Those of them that people also type on purpose, several in a row. */
const PUNCTUATION = /[\u00a0‘’“”«»–—…•·¬×÷°§]/g;

/** The encoding that a text was probably in, if it looks like Chinese, Japanese or Korean read as Windows-1252. */
export function eastAsianEncodingOf(text: string): string | undefined {
  const start = text.search(GARBLED);
  if (start < 0) return undefined;
  const sample = text.slice(start, start + 8192);
  // A European word has at most three accented letters in a row. Japanese katakana come out as ƒ and a letter each.
  const hasLongRun = sample.match(GARBLED)!.some((run) => run.replace(PUNCTUATION, "").length > 3);
  if (!hasLongRun && !/ƒ.ƒ./.test(sample)) return undefined;
  const codes = Array.from(sample, (character) =>
    WINDOWS_1252.includes(character) ? 0x80 + WINDOWS_1252.indexOf(character) : character.charCodeAt(0),
  );
  if (codes.some((code) => code > 0xff)) return undefined;

  const readAs = (encoding: string) =>
    new TextDecoder(encoding).decode(Uint8Array.from(codes), { stream: true });
  const fits = (decoded: string, script: RegExp, share: number) => {
    const letters = decoded.replace(/\P{L}|\p{ASCII}/gu, "");
    return (
      !decoded.includes("\uFFFD") &&
      (letters.match(script)?.length ?? 0) >= Math.max(1, share * letters.length)
    );
  };
  if (fits(readAs("shift_jis"), /[ぁ-ヺー一-鿿]/g, 0.9)) return "Shift JIS (Japanese)";
  if (fits(readAs("euc-kr"), /[가-힣]/g, 1)) return "EUC-KR (Korean), or else GBK (Chinese)";
  return fits(readAs("gbk"), /[一-鿿]/g, 0.9) ? "GBK (Chinese)" : undefined;
}
