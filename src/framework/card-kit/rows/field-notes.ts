import { Note } from './data-error';
import { Field } from './field';
import { Table } from './table';
import { asText } from './values';

/** The notes that a card must show if it uses these fields: what was left out, and what was assumed. */
export function notesOn(table: Table, usedFields: readonly (Field | undefined)[]): Note[] {
  const fields = [...new Set(usedFields)].filter((field) => field !== undefined);
  const notes: Note[] = [];
  for (const { key, unreadable } of fields) {
    const { count, example, ambiguous } = unreadable;
    const label = ambiguous ? 'leftOutAmbiguous' : 'leftOut';
    if (count) notes.push({ label, values: { count, example, field: key } });
  }
  for (const { key, doubtfulExample } of fields) {
    if (doubtfulExample)
      notes.push({ label: 'pointAssumed', values: { field: key, example: doubtfulExample } });
  }
  const { nonRows } = table;
  if (nonRows.length) {
    const example = asText(nonRows[0]).slice(0, 40);
    notes.push({ label: 'notRowsLeftOut', values: { count: nonRows.length, example } });
  }
  return notes;
}
