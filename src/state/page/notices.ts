import { create } from "zustand";

/** A message about the page as a whole. */
export interface PageNotice {
  /** A notice replaces the one before it on the same topic. */
  readonly topic: string;
  readonly tone: "info" | "success" | "warning" | "error";
  readonly title: string;
  readonly detail?: string;
  /** Each dismisses the notice, then runs. */
  readonly actions?: readonly { readonly label: string; readonly run: () => void }[];
}

/** The notices that are showing, oldest first. */
export const useNotices = create<readonly PageNotice[]>(() => []);

/** Shows a notice until it is dismissed. */
export function notify(notice: PageNotice): void {
  useNotices.setState((notices) => [...notices.filter(({ topic }) => topic !== notice.topic), notice], true);
}

/** Takes away the notice on a topic, if there is one. */
export function dismiss(topic: string): void {
  const notices = useNotices.getState();
  const others = notices.filter((notice) => notice.topic !== topic);
  if (others.length < notices.length) useNotices.setState(others, true);
}
