import { useMemo } from "react";
import { encode } from "uqr";
import styles from "./Share.module.css";

/** What the largest QR code holds. A link is ASCII, so its characters are bytes. */
const CAPACITY = 2953;

/** A link as a QR code, or the reason why it cannot be one. */
export function QrCode({ link }: { link: string }) {
  const code = useMemo(
    () => (link.length <= CAPACITY ? encode(link, { ecc: "L", border: 4 }) : undefined),
    [link],
  );
  if (!code) {
    return (
      <p className={styles.remark}>
        This link is too long for a QR code: it has {link.length.toLocaleString("en")} characters, and a code
        holds {CAPACITY.toLocaleString("en")}. For a short link, put the file on a course site and link to it
        with <code>#src=</code>.
      </p>
    );
  }
  const modules = code.data.flatMap((row, y) => row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : "")));
  // Scanners need dark on light, whatever the theme.
  return (
    // oxlint-disable-next-line jsx-a11y/prefer-tag-over-role -- An inline drawing is an image only by its role.
    <svg
      role="img"
      aria-label="QR code of the link"
      viewBox={`0 0 ${code.size} ${code.size}`}
      className={styles.code}
    >
      <rect width={code.size} height={code.size} fill="white" />
      <path d={modules.join("")} fill="black" shapeRendering="crispEdges" />
    </svg>
  );
}
