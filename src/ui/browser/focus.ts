/** Gives the focus to the open view or tool, where the keys of the transport and of the presenter work. */
export function focusView(): void {
  document.getElementById("view")?.focus({ preventScroll: true });
}

/** Gives the focus to the query box, with its text selected, so that typing replaces it. */
export function focusQuery(): void {
  const box = document.querySelector<HTMLElement>("[role=textbox][aria-label=Query]");
  box?.focus();
  if (box) getSelection()?.selectAllChildren(box);
}
