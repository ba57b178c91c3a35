import { X } from "lucide-react";
import { useMemo, useState } from "react";
import { iframeSnippet } from "../../../sharing/embedding";
import { linkTo, type Shared } from "../../../state/documents/sharing";
import { announce } from "../../browser/announcer";
import { useDisplay } from "../../../state/page/display";
import { Button } from "../../controls/Button";
import { copyText } from "../../browser/clipboard";
import { IconButton } from "../../controls/IconButton";
import { TextField } from "../../controls/TextField";
import { saveToFile } from "../file-commands";
import { QrCode } from "./QrCode";
import styles from "./Share.module.css";

const LOOPBACK = /^(?:localhost|127\.[\d.]+|\[::1\])$/;

interface SharePanelProps {
  shared: Shared;
  copied: boolean;
  onClose: () => void;
}

/** The link that was just made, as text, as a QR code and as an iframe. */
export function SharePanel({ shared: { link, snapshot }, copied, onClose }: SharePanelProps) {
  // Course notes have their own words, so the embedded page leaves out the lesson's.
  const embedded = useMemo(
    () => (snapshot.lesson === undefined ? link : linkTo({ ...snapshot, lesson: undefined })),
    [link, snapshot],
  );
  const presenting = useDisplay((display) => display.presenting);
  const title = presenting ? "Open this on your own screen" : copied ? "Link copied" : "Copy this link";
  return (
    <div className={styles.panel}>
      <div className={styles.titleRow}>
        <h2>{link === undefined ? "Too large for a link" : title}</h2>
        <IconButton label="Close" size="small" onClick={onClose}>
          <X />
        </IconButton>
      </div>
      {link === undefined || embedded === undefined ? (
        <>
          <p className={styles.remark}>
            Browsers would not open a link this long. Send the knowledge base as a file, or put the file on a
            course site and link to it with <code>#src=</code>.
          </p>
          <Button onClick={saveToFile}>Save to a file</Button>
        </>
      ) : (
        <LinkForms
          link={link}
          embedded={embedded}
          name={snapshot.name ?? ""}
          remark="It opens this knowledge base, query, view and step."
        />
      )}
    </div>
  );
}

/** A link as a QR code, as text and as an iframe, under a remark on what it opens. */
export function LinkForms({
  link,
  embedded,
  name,
  remark,
}: Record<"link" | "embedded" | "name" | "remark", string>) {
  return (
    <>
      <p className={styles.remark}>
        {remark}
        {LOOPBACK.test(location.hostname) && " Hornbook is served from this computer, so it works only here."}
      </p>
      <QrCode link={link} />
      <Copyable label="Link" text={link} />
      <Copyable label="For course notes" text={iframeSnippet(embedded, name)} />
    </>
  );
}

function Copyable({ label, text }: { label: string; text: string }) {
  const [copied, setCopied] = useState<string>();
  async function copy() {
    const done = await copyText(text);
    setCopied(done ? text : undefined);
    announce(done ? "Copied." : "The browser did not allow copying. Select the text and copy it.");
  }
  return (
    <div className={styles.copyable}>
      <TextField
        code
        readOnly
        size="small"
        label={label}
        value={text}
        onFocus={(event) => event.target.select()}
      />
      <Button size="small" aria-label={`Copy: ${label}`} onClick={() => void copy()}>
        {copied === text ? "Copied" : "Copy"}
      </Button>
    </div>
  );
}
