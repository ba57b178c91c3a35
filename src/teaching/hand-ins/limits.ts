/** docs/marking.md states these. */
export const HAND_IN_LIMITS = {
  fileBytes: 2_000_000,
  zipBytes: 200_000_000,
  /** Files in one zip or folder. */
  files: 10_000,
  /** Bytes that one zip unpacks to, with the zips inside it. */
  unpackedBytes: 500_000_000,
} as const;

/** Whether a file is to be opened as a zip. A word processor's file is one inside, but is not opened. */
export function isZip(path: string): boolean {
  return /\.zip$/i.test(path);
}

/** Why a file of this size is not read, if it is too large. */
export function whyTooLarge(path: string, size: number): string | undefined {
  const [most, what] = isZip(path) ? [HAND_IN_LIMITS.zipBytes, "zip"] : [HAND_IN_LIMITS.fileBytes, "hand-in"];
  return size > most ? `It is larger than ${most / 1e6} MB, the limit for a ${what}.` : undefined;
}

/** Whether a file is one that a system or an editor leaves in folders, and nobody's work. */
export function isClutter(path: string): boolean {
  return /(?:^|\/)(?:__MACOSX\/|\.git\/|\._|\.DS_Store$|~\$|Thumbs\.db$|desktop\.ini$)/i.test(path);
}
