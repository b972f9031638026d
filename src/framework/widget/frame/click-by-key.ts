/** Enter and Space click an element that is no button, as they do a button. */
export function clickByKey(event: KeyboardEvent): void {
  const target = event.target as HTMLElement;
  if (target !== event.currentTarget || target.localName === 'button' || !/^(Enter| )$/.test(event.key))
    return;
  event.preventDefault();
  target.click();
}
