/** Offers text as a file to save. */
export function download(document: Document, name: string, kind: 'json' | 'csv', text: string): void {
  const href = URL.createObjectURL(
    new Blob([text], { type: kind === 'csv' ? 'text/csv' : 'application/json' }),
  );
  Object.assign(document.createElement('a'), {
    href,
    download: `${name.replace(/[^\p{L}\p{N}]+/gu, '-')}.${kind}`,
  }).click();
  setTimeout(() => URL.revokeObjectURL(href));
}
