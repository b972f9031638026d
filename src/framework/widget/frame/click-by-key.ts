/** Makes Enter and Space click the element that listens, as they click a `<button>`. A real button needs no help. */
export function clickByKey(event: KeyboardEvent): void {
  const target = event.target as HTMLElement;
  const isClickKey = event.key === 'Enter' || event.key === ' ';
  if (!isClickKey || target !== event.currentTarget || target.localName === 'button') return;
  event.preventDefault();
  target.click();
}
