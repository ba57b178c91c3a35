import { use, useRef, type KeyboardEvent, type MouseEvent, type ReactNode } from "react";
import { VIEWS } from "../../sharing/snapshot";
import { setView, useLinkState, type View } from "../../state/link-state";
import { DerivationView } from "../derivation/DerivationView";
import { WithHouse } from "../house/WithHouse";
import { Boundary } from "../layout/Boundary";
import { deferred } from "../layout/deferred";
import { HiddenContext } from "./hidden";
import styles from "./Tabs.module.css";

const TABS = {
  derivation: { title: "Derivation", Contents: DerivationView },
  search: {
    title: "Search tree",
    Contents: deferred(async () => (await import("../search/SearchView")).SearchView),
  },
  model: {
    title: "Minimal model",
    Contents: deferred(async () => (await import("../model/ModelView")).ModelView),
  },
  semantics: {
    title: "Semantics",
    Contents: deferred(async () => (await import("../semantics/SemanticsView")).SemanticsView),
  },
  unify: { title: "Unify", Contents: deferred(async () => (await import("../unify/UnifyView")).UnifyView) },
};

/** The five tabs and the open view. `children` stand at the right of the tabs. */
export function Tabs({ children }: { children: ReactNode }) {
  const hidden = use(HiddenContext);
  const views = VIEWS.filter((view) => !hidden.includes(view));
  const wanted = useLinkState((linked) => linked.view);
  const open = views.find((view) => view === wanted) ?? views[0];
  const panel = useRef<HTMLDivElement>(null);
  if (open === undefined) return null;
  const { title, Contents } = TABS[open];

  function move(event: KeyboardEvent) {
    const index = views.indexOf(open!);
    const target = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 }[event.key];
    if (target === undefined || event.altKey || event.metaKey) return;
    event.preventDefault();
    const view = views.at(target % views.length)!;
    setView(view);
    document.getElementById(`tab-${view}`)?.focus();
  }

  function pick(view: View, event: MouseEvent) {
    setView(view);
    // After a click the arrow keys should step through the view, not through the tabs.
    if (event.detail > 0) panel.current?.focus({ preventScroll: true });
  }

  return (
    <>
      <div className={styles.row}>
        <div role="tablist" aria-label="Views" className={styles.tabs}>
          {views.map((view) => (
            <button
              key={view}
              type="button"
              role="tab"
              id={`tab-${view}`}
              aria-selected={view === open}
              aria-controls={view === open ? "view" : undefined}
              tabIndex={view === open ? 0 : -1}
              className={styles.tab}
              onClick={(event) => pick(view, event)}
              onKeyDown={move}
            >
              {TABS[view].title}
            </button>
          ))}
        </div>
        {children}
      </div>
      <WithHouse>
        <div
          ref={panel}
          role="tabpanel"
          id="view"
          aria-labelledby={`tab-${open}`}
          tabIndex={-1}
          className={styles.panel}
        >
          <Boundary key={open} name={`The ${title} view`} waiting={<p className="splash">Loading…</p>}>
            <Contents />
          </Boundary>
        </div>
      </WithHouse>
    </>
  );
}
