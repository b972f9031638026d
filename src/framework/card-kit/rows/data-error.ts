import { ɵTexts } from 'ngx-ftui';

type Label = Parameters<ɵTexts['label']>[0];

/** A remark that a card shows below its figures: a label, and the values for its placeholders. Numbers get formatted. */
export interface Note {
  readonly label: Label;
  readonly values: Readonly<Record<string, string | number>>;
}

/** Thrown for data that a card cannot show. Its label tells the user why. */
export class DataError extends Error implements Note {
  constructor(
    readonly label: Label,
    readonly values: Note['values'],
  ) {
    super(label);
  }
}

const MAX_LISTED_NAMES = 20;

/** Lists enough field names for the user to recognise the data. */
export function listNames(names: readonly string[]): string {
  const list = names.slice(0, MAX_LISTED_NAMES).join(', ');
  if (names.length > MAX_LISTED_NAMES) return `${list}, …`;
  return list || '–';
}
