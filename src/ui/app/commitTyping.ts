/** Makes the field in focus hand in its typing, as it does when the user leaves it. */
export function commitTyping(): void {
  const field = document.activeElement;
  if (!(field instanceof HTMLElement) || !field.matches("[data-dirty]")) return;
  field.blur();
  field.focus();
}
