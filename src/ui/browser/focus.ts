/** Gives the focus to the open view or tool, where the keys of the transport and of the presenter work. */
export function focusView(): void {
  document.getElementById("view")?.focus({ preventScroll: true });
}
