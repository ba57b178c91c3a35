import type { MouseEvent } from "react";
import { flushSync } from "react-dom";
import type { Lesson } from "../../lessons/lesson";
import type { Block, Stretch } from "../../lessons/prose";
import { lastScene, showScene } from "../../state/lessons/lessons";
import { placeOf } from "../../state/lessons/scenes";
import { announce } from "../browser/announcer";
import { Prose } from "../text/Prose";
import { TermText } from "../text/TermText";
import styles from "./Lesson.module.css";
import { LessonLink } from "./LessonLink";

/** Paragraphs, lists and displayed clauses. */
export function LessonText({ lesson, blocks }: { lesson: Lesson; blocks: readonly Block[] }) {
  return blocks.map((block, index) => {
    if (block.kind === "code") return <TermText key={index} text={block.text} className={styles.displayed} />;
    if (block.kind === "paragraph")
      return (
        <p key={index}>
          <Stretches lesson={lesson} stretches={block.stretches} />
        </p>
      );
    const List = block.kind === "bullets" ? "ul" : "ol";
    return (
      <List key={index}>
        {block.items.map((stretches, item) => (
          <li key={item}>
            <Stretches lesson={lesson} stretches={stretches} />
          </li>
        ))}
      </List>
    );
  });
}

/** Running text, with its terms and links. */
export function Stretches({ lesson, stretches }: { lesson: Lesson; stretches: readonly Stretch[] }) {
  return stretches.map((stretch, index) => <Piece key={index} lesson={lesson} stretch={stretch} />);
}

function Piece({ lesson, stretch }: { lesson: Lesson; stretch: Stretch }) {
  const words = <Words text={stretch.text} />;
  switch (stretch.kind) {
    case "plain":
      return words;
    case "strong":
      return <strong>{words}</strong>;
    case "emphasis":
      return <em>{words}</em>;
    case "lesson":
      return <LessonLink id={stretch.target}>{words}</LessonLink>;
    case "scene":
      return <SceneLink lesson={lesson} name={stretch.target} text={stretch.text} />;
  }
}

/** A term up to this long fits the narrowest column, so it is never broken across lines. */
const SHORT_TERM = 28;

function Words({ text }: { text: string }) {
  return text.split(/(`[^`]+`)/).map((part, index) => (
    <span key={index} className={index % 2 === 1 && part.length <= SHORT_TERM ? styles.unbroken : undefined}>
      <Prose text={part} />
    </span>
  ));
}

function SceneLink({ lesson, name, text }: { lesson: Lesson; name: string; text: string }) {
  const isCurrent = lastScene.useValue() === name;
  const { query, view } = placeOf(lesson, lesson.scenes[name]!);

  function follow(event: MouseEvent<HTMLElement>) {
    event.preventDefault();
    const link = event.currentTarget;
    flushSync(() => showScene(lesson, name));
    // On a phone the view has taken the lesson's place, and the focus must not stay on what is hidden.
    if (link.getClientRects().length === 0) document.getElementById("view")?.focus();
    announce(`Showing ${text.replaceAll("`", "")}`);
  }

  return (
    <a
      href={`#lesson=${lesson.id}&q=${encodeURIComponent(query)}&view=${view}`}
      className={styles.scene}
      aria-current={isCurrent || undefined}
      onClick={follow}
    >
      <Words text={text} />
    </a>
  );
}
