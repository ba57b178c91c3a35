import { LESSONS } from "../../lessons/catalogue";
import { FIRST_EXAMPLE_ORIGIN } from "../../lessons/first-example";
import { startWriting } from "../documents/commands";
import { useDocuments } from "../documents/documents";
import { readLesson } from "../lessons/lessons";
import { useOpenings } from "../problem";
import { EMBEDDED, showColumn } from "./display";
import { dismiss, notify } from "./notices";

/** Whenever the first example is opened, says what the page is for and offers the two ways on. */
export function welcomeNewReaders(): void {
  useOpenings.subscribe(() => {
    const { open } = useDocuments.getState();
    if (EMBEDDED || open?.origin !== FIRST_EXAMPLE_ORIGIN || open.own) return dismiss("welcome");
    notify({
      topic: "welcome",
      tone: "info",
      title: "Hornbook answers a query from the facts and rules in the editor. Press Step to see how.",
      actions: [
        { label: "Start the course", run: () => void startCourse() },
        { label: "Write your own", run: startWriting },
      ],
    });
  });
}

async function startCourse(): Promise<void> {
  await readLesson(LESSONS[0]!.id);
  showColumn("editor");
}
