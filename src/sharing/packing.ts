import { deflateSync, FlateErrorCode, Inflate } from "fflate";

/** Why a packed text cannot be read. */
export type UnpackFault = "damaged" | "truncated" | "too-large";

/** Deflate expands at most 1,032 times, so one slice overshoots a limit by 4 MB at worst. */
const SLICE_BYTES = 4096;

/** A text as base64url of its deflated UTF-8. */
export function pack(text: string): string {
  const bytes = deflateSync(new TextEncoder().encode(text));
  let binary = "";
  for (let start = 0; start < bytes.length; start += SLICE_BYTES)
    binary += String.fromCharCode(...bytes.subarray(start, start + SLICE_BYTES));
  return btoa(binary).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** The text that was packed. Its size is counted while it inflates, which stops once that passes the limit. */
export function unpack(packed: string, maxBytes: number): { text: string } | { damage: UnpackFault } {
  if (/[^\w-]/.test(packed)) return { damage: "damaged" };
  if (packed === "" || packed.length % 4 === 1) return { damage: "truncated" };
  const binary = atob(packed.replaceAll("-", "+").replaceAll("_", "/"));
  const decoder = new TextDecoder("utf-8", { fatal: true });
  let [text, size] = ["", 0];
  const inflater = new Inflate((bytes, last) => {
    size += bytes.length;
    text += decoder.decode(bytes, { stream: !last });
  });
  try {
    for (let start = 0; start < binary.length && size <= maxBytes; start += SLICE_BYTES) {
      const slice = Uint8Array.from(binary.slice(start, start + SLICE_BYTES), (byte) => byte.charCodeAt(0));
      inflater.push(slice, start + SLICE_BYTES >= binary.length);
    }
  } catch (error) {
    const ranOut = error instanceof Error && "code" in error && error.code === FlateErrorCode.UnexpectedEOF;
    return { damage: ranOut ? "truncated" : "damaged" };
  }
  return size > maxBytes ? { damage: "too-large" } : { text };
}
