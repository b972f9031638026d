import { ɵTexts } from 'ngx-ftui';

/** Data that a card cannot show, with the label that tells the user why. */
export class DataError extends Error {
  constructor(
    readonly label: Label,
    readonly values: Readonly<Record<string, string | number>>,
  ) {
    super(label);
  }
}

export type Label = Parameters<ɵTexts['label']>[0];

/** What a card says below its figures. Numbers among the values are formatted. */
export interface Note {
  readonly label: Label;
  readonly values: Readonly<Record<string, string | number>>;
}

/** Enough names to recognise the data by. */
export function listNames(names: readonly string[]): string {
  return names.slice(0, 20).join(', ') + (names.length > 20 ? ', …' : '') || '–';
}
