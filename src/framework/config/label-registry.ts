import { LABELS } from './labels';

const ENGLISH = new Map<string, string>(Object.entries(LABELS));

/** Makes more labels known. Each part that is optional, or that loads later, calls this with its own. */
export function addLabels(labels: Readonly<Record<string, string>>): void {
  for (const [name, text] of Object.entries(labels)) ENGLISH.set(name, text);
}

/** The built-in text of a label, or `undefined` if no part has added a label with that name. */
export function englishLabel(name: string): string | undefined {
  return ENGLISH.get(name);
}
