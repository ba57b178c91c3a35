// Opens a zip from a stranger. Its list of files is read here, and not by fflate's `unzip`, which believes the sizes
// that a zip states: a file is unpacked a little at a time, and given up when it grows past its stated size.
import { Inflate, strFromU8 } from "fflate";
import type { Task } from "../../logic/task";
import { HAND_IN_LIMITS } from "./limits";

/** A file in a zip. It is unpacked only when asked for, and gives a sentence if it cannot be. */
export interface ZipEntry {
  readonly path: string;
  readonly size: number;
  unpack(): Task<Uint8Array | string>;
}

const [END, END_64, DIRECTORY_ENTRY] = [0x06054b50, 0x06064b50, 0x02014b50];
const IN_ZIP_64 = 0xffffffff;
const DAMAGED = "This zip is damaged or incomplete. Download it again.";
/** So many packed bytes unpack to 4 MB at most. */
const CHUNK = 4096;

/** The files of a zip, or why it is refused. */
export function readZip(bytes: Uint8Array): ZipEntry[] | string {
  try {
    const entries = readDirectory(bytes);
    if (typeof entries === "string") return entries;
    if (entries.reduce((sum, { size }) => sum + size, 0) <= HAND_IN_LIMITS.unpackedBytes) return entries;
    return `This zip unpacks to more than ${HAND_IN_LIMITS.unpackedBytes / 1e6} MB, which is the limit. It was not opened.`;
  } catch (error) {
    if (error instanceof RangeError) return DAMAGED;
    throw error;
  }
}

function readDirectory(bytes: Uint8Array): ZipEntry[] | string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const u16 = (at: number) => view.getUint16(at, true);
  const u32 = (at: number) => view.getUint32(at, true);
  const u64 = (at: number) => Number(view.getBigUint64(at, true));
  let end = bytes.length - 22;
  while (u32(end) !== END) if (--end < bytes.length - 66_000) return DAMAGED;
  const end64 = end >= 20 && u32(end - 20) === 0x07064b50 ? u64(end - 12) : undefined;
  const is64 = end64 !== undefined && u32(end64) === END_64;
  const count = is64 ? u64(end64 + 32) : u16(end + 10);
  if (count > HAND_IN_LIMITS.files)
    return `This zip holds more than ${HAND_IN_LIMITS.files.toLocaleString("en")} files, which is the limit. It was not opened.`;

  const entries: ZipEntry[] = [];
  let packedBytes = 0;
  for (let at = is64 ? u64(end64 + 48) : u32(end + 16), seen = 0; seen < count; seen++) {
    if (u32(at) !== DIRECTORY_ENTRY) return DAMAGED;
    const extras = at + 46 + u16(at + 28);
    const numbers = [u32(at + 24), u32(at + 20), u32(at + 42)];
    for (let extra = extras; extra + 4 <= extras + u16(at + 30); extra += 4 + u16(extra + 2)) {
      if (u16(extra) !== 1) continue;
      let next = extra + 4;
      for (const [place, number] of numbers.entries())
        if (number === IN_ZIP_64) numbers[place] = u64((next += 8) - 8);
    }
    const [size, packedSize, header] = numbers as [number, number, number];
    const start = header + 30 + u16(header + 26) + u16(header + 28);
    const stored = { size, isLocked: (u16(at + 8) & 1) === 1, method: u16(at + 10), checksum: u32(at + 16) };
    const path = nameOf(bytes.subarray(at + 46, extras)).replaceAll("\\", "/");
    if (!path.endsWith("/"))
      entries.push({ path, size, unpack: () => unpack(bytes.subarray(start, start + packedSize), stored) });
    packedBytes += packedSize;
    at = extras + u16(at + 30) + u16(at + 32);
  }
  // Files can hold more bytes than their zip only by sharing them, as a zip bomb's do.
  return packedBytes > bytes.length ? DAMAGED : entries;
}

/** The upper half of code page 437, as far as it has letters. Old zips, and those from Windows, use it for names. */
const CODE_PAGE_437 = "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº";

/** Many programs write names in UTF-8 without saying so. */
function nameOf(bytes: Uint8Array): string {
  const name = strFromU8(bytes);
  if (!name.includes("\uFFFD")) return name.normalize("NFC");
  return strFromU8(bytes, true).replace(
    /[\u0080-\u00ff]/g,
    (byte) => CODE_PAGE_437[byte.charCodeAt(0) - 0x80] ?? byte,
  );
}

function* unpack(
  packed: Uint8Array,
  file: { size: number; isLocked: boolean; method: number; checksum: number },
): Task<Uint8Array | string> {
  if (file.isLocked) return "It is locked with a password.";
  if (file.method !== 0 && file.method !== 8)
    return "It is packed in a way that Hornbook cannot unpack. Unzip it first.";
  const bytes = file.method === 0 ? packed : yield* inflated(packed, file.size);
  return bytes?.length === file.size && (yield* crc32(bytes)) === file.checksum
    ? bytes
    : "It is damaged in the zip.";
}

function* inflated(packed: Uint8Array, size: number): Task<Uint8Array | undefined> {
  const bytes = new Uint8Array(size);
  let length = 0;
  const inflater = new Inflate((chunk) => {
    bytes.set(chunk, length);
    length += chunk.length;
  });
  try {
    for (let at = 0; at < packed.length; at += CHUNK) {
      // No honest file is much larger packed than unpacked.
      if (at > 2 * size + CHUNK) return undefined;
      inflater.push(packed.subarray(at, at + CHUNK), at + CHUNK >= packed.length);
      yield;
    }
  } catch {
    return undefined;
  }
  return bytes;
}

const CRC_TABLE = Uint32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

function* crc32(bytes: Uint8Array): Task<number> {
  let crc = -1;
  for (let at = 0; at < bytes.length; at++) {
    crc = CRC_TABLE[(crc ^ bytes[at]!) & 255]! ^ (crc >>> 8);
    if (at % 262_144 === 0) yield;
  }
  return ~crc >>> 0;
}
