import { use, useMemo } from "react";
import { loadedLesson, loadLesson } from "../../lessons/catalogue";
import type { Lesson } from "../../lessons/lesson";
import { readProse } from "../../lessons/prose";
import { useDisplay } from "../../state/page/display";
import { useOpenings } from "../../state/problem";
import { Boundary } from "../layout/Boundary";
import { deferred } from "../layout/deferred";
import { LessonReader } from "./LessonReader";

const Lectern = deferred(async () => (await import("./LessonPresenter")).LessonPresenter);

const fetches = new Map<string, Promise<Lesson | undefined>>();

/** A kept knowledge base, or a shared one, opens before its lesson is fetched. */
function fetchOf(id: string): Promise<Lesson | undefined> {
  if (!fetches.has(id)) fetches.set(id, loadLesson(id));
  return fetches.get(id)!;
}

/** The lesson that goes with the open knowledge base. Where the editor is folded, only its caption. */
export function LessonPanel({ id, folded }: { id: string; folded: boolean }) {
  const presenting = useDisplay((display) => display.presenting);
  const opening = useOpenings();
  const source = (!fetches.has(id) && loadedLesson(id)) || use(fetchOf(id));
  const lesson = useMemo(() => source && { ...source, ...readProse(source.prose) }, [source]);
  if (!lesson) return null;
  return (
    <>
      {!folded && <LessonReader key={opening} lesson={lesson} />}
      {presenting && (
        <Boundary name="The lesson’s slides">
          <Lectern lesson={lesson} folded={folded} />
        </Boundary>
      )}
    </>
  );
}
