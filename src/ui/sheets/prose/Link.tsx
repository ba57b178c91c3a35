import { use, type MouseEvent, type ReactNode } from "react";
import { flushSync } from "react-dom";
import { knowledgeBaseField, writePlaceLink } from "../../../sharing/place-link";
import { useDocuments } from "../../../state/documents/documents";
import { isScene, sceneOf } from "../../../state/sheets/links";
import { followLink, lastScene, nameOf } from "../../../state/sheets/scenes";
import { wordsOf, type Element } from "../../../teaching/sheets/markdown";
import { idOfHeading, looseId } from "../../../teaching/sheets/sheet";
import { announce } from "../../browser/announcer";
import { LessonLink } from "../../lessons/LessonLink";
import styles from "./Markdown.module.css";
import { PageContext } from "./page-context";

/** A link in a sheet. One that is not to the views, a lesson, a page, the web or an e-mail address is only its words. */
export function Link({ link, children }: { link: Element; children: ReactNode }) {
  const target = link.target!;
  const { sheet } = use(PageContext)!;
  const url = useUrl(target);
  const lesson = /^#lesson=([\w-]+)$/.exec(target)?.[1];
  if (isScene(target)) return <SceneLink link={link}>{children}</SceneLink>;
  if (lesson) return <LessonLink id={lesson}>{children}</LessonLink>;
  if (/^#[^=]*$/.test(target)) {
    const page = sheet.pages.find(
      ({ heading }) => looseId(idOfHeading(heading)) === looseId(idOfHeading(target)),
    );
    const turn = (event: MouseEvent) => {
      event.preventDefault();
      document.getElementById(`page-${page?.line}`)?.focus();
    };
    return page ? (
      <a href={target} onClick={turn}>
        {children}
      </a>
    ) : (
      children
    );
  }
  if (!url || !/^(?:https?|mailto):$/.test(url.protocol)) return children;
  return (
    <a href={url.href} target="_blank" rel="noopener noreferrer">
      {children}
    </a>
  );
}

/** A picture that is in the sheet itself, or on this site. Nothing is fetched from another, so that one is a link. */
export function Image({ image }: { image: Element }) {
  const url = useUrl(image.target!);
  const words = wordsOf(image.children);
  if (url?.protocol === "data:" || url?.origin === location.origin)
    return <img src={url.href} alt={words} className={styles.image} />;
  return <Link link={image}>{words || "A picture"}</Link>;
}

/** A target as an address. A relative one is relative to where the sheet came from. */
function useUrl(target: string): URL | undefined {
  const source = useDocuments(({ open }) => /^src:(.*)/.exec(open?.origin ?? "")?.[1]);
  try {
    return new URL(target, target.startsWith("#") ? location.href : new URL(source ?? "", location.href));
  } catch {
    return undefined;
  }
}

/** The longest knowledge base that the address of each link repeats. */
const CARRIED_LENGTH = 5_000;

function SceneLink({ link, children }: { link: Element; children: ReactNode }) {
  const { sheet, knowledgeBase, lessonId } = use(PageContext)!;
  const isCurrent = lastScene.useValue() === nameOf(link);

  function follow(event: MouseEvent<HTMLElement>) {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    const anchor = event.currentTarget;
    flushSync(() => followLink(sheet, knowledgeBase, link));
    // On a phone the view has taken the text's place, and the focus must not stay on what is hidden.
    if (anchor.getClientRects().length === 0) document.getElementById("view")?.focus();
    announce(`Showing ${wordsOf(link.children).replaceAll("`", "")}`);
  }

  // In another tab, a link must bring its knowledge base along. A packed one does, and is unpacked only when followed.
  const target = link.target!;
  const isWhole =
    !target.startsWith("#") || /[#&](?:v\d+|kb)=/.test(target) || knowledgeBase.length > CARRIED_LENGTH;
  const scene = lessonId ? sceneOf(sheet, target) : undefined;
  const href = scene
    ? `#lesson=${lessonId}&${writePlaceLink(scene).slice(1)}`
    : isWhole
      ? target
      : `${target}&${knowledgeBaseField(knowledgeBase)}`;
  return (
    <a href={href} className={styles.scene} aria-current={isCurrent || undefined} onClick={follow}>
      {children}
    </a>
  );
}
