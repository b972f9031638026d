/** Has the browser download text as a file. All but letters and digits in `name` becomes hyphens. */
export function download(document: Document, name: string, kind: 'json' | 'csv', text: string): void {
  const href = URL.createObjectURL(
    new Blob([text], { type: kind === 'csv' ? 'text/csv' : 'application/json' }),
  );
  const link = document.createElement('a');
  link.href = href;
  link.download = `${name.replace(/[^\p{L}\p{N}]+/gu, '-')}.${kind}`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(href));
}
