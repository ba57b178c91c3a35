import { Check, Download } from "lucide-react";
import { useEffect, useState } from "react";
import { isLoadFailure } from "../../state/page/load-failures";
import { announce } from "../browser/announcer";
import { copyWhenReady } from "../browser/clipboard";
import { Dialog } from "../overlays/Dialog";
import { Menu } from "../overlays/Menu";
import styles from "./ExportMenu.module.css";
import type { FigureSource } from "./figure";
import { FORMATS, FORMATS_OF, type Format } from "./formats";

type ExportMenuProps = FigureSource & {
  /** The kind of figure, with which the file's name starts. */
  name: string;
  /** What the figure is of, if that is not its root, its query or, for a table, the knowledge base. */
  subject?: string;
  disabled?: boolean;
};

const COPIED_FOR_MS = 2000;

const writers = () => import("./writers");

async function copyFigure(source: FigureSource, format: Format): Promise<void> {
  const contents = writers().then(({ writeFigure }) => writeFigure(source, format));
  if (!(await copyWhenReady(format === "png" ? "image/png" : "text/plain", contents)))
    throw new Error("The browser did not allow copying. Download the figure instead.");
}

/** The menu that downloads or copies a figure in each of its formats. The writers are fetched when first used. */
export function ExportMenu(props: ExportMenuProps) {
  const [state, setState] = useState<"idle" | "working" | "copied">("idle");
  const [failure, setFailure] = useState<string>();

  useEffect(() => {
    if (state !== "copied") return undefined;
    const timer = setTimeout(() => setState("idle"), COPIED_FOR_MS);
    return () => clearTimeout(timer);
  }, [state]);

  async function deliver(way: "Download" | "Copy", format: Format) {
    setState("working");
    try {
      if (way === "Copy") await copyFigure(props, format);
      else await (await writers()).downloadFigure(props, format, props.name, props.subject);
      announce(`${way === "Copy" ? "Copied" : "Downloaded"} as ${FORMATS[format].name}.`);
      setState(way === "Copy" ? "copied" : "idle");
    } catch (error) {
      if (!isLoadFailure(error)) setFailure(error instanceof Error ? error.message : String(error));
      setState("idle");
    }
  }

  const commands = (way: "Download" | "Copy") =>
    FORMATS_OF[props.kind].map((format) => ({
      label: `${way} ${FORMATS[format].name}`,
      onAction: () => void deliver(way, format),
    }));

  return (
    <>
      <Menu
        label={
          <span className={styles.word}>
            {{ idle: "Export", working: "Exporting…", copied: "Copied" }[state]}
          </span>
        }
        icon={state === "copied" ? <Check /> : <Download />}
        caret={false}
        variant="quiet"
        size="small"
        className={styles.opener}
        disabled={props.disabled}
        items={[...commands("Download"), "separator", ...commands("Copy")]}
      />
      <Dialog title="Not exported" open={failure !== undefined} onClose={() => setFailure(undefined)}>
        <p>{failure}</p>
      </Dialog>
    </>
  );
}
