import { use } from "react";
import { neighbourOf } from "../../lessons/catalogue";
import { useDocuments } from "../../state/documents/documents";
import { openLesson } from "../../state/documents/opening";
import { loadedLesson, loadLesson, type Lesson } from "../../state/lessons/course";
import { showsSlide } from "../../state/sheets/scenes";
import { useDisplay } from "../../state/page/display";
import { useOpenings } from "../../state/problem";
import { Boundary } from "../layout/Boundary";
import { deferred } from "../layout/deferred";
import { LessonReader } from "./LessonReader";

const Presenter = deferred(async () => (await import("../sheets/prose/Presenter")).Presenter);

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
  const lesson = (!fetches.has(id) && loadedLesson(id)) || use(fetchOf(id));

  if (!lesson) return null;
  return (
    <>
      {!folded && <LessonReader key={opening} lesson={lesson} />}
      {presenting && (
        <Boundary name="The lesson’s slides">
          <Presenter sheet={lesson.sheet} lessonId={id} folded={folded} onEnd={() => void presentNext(id)} />
        </Boundary>
      )}
    </>
  );
}

async function presentNext(id: string): Promise<void> {
  const next = neighbourOf(id, 1);
  if (!next) return;
  await openLesson(next.id);
  showsSlide.set(useDocuments.getState().open?.lesson === next.id);
}
