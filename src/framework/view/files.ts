/** Offers text as a JSON file to save. */
export function download(document: Document, name: string, text: string): void {
  const href = URL.createObjectURL(new Blob([text], { type: 'application/json' }));
  Object.assign(document.createElement('a'), {
    href,
    download: `${name.replace(/[^\p{L}\p{N}]+/gu, '-')}.json`,
  }).click();
  setTimeout(() => URL.revokeObjectURL(href));
}
