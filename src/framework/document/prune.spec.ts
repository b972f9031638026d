import { Edit, mergeEdits, NO_EDITS, Origin } from './edits';
import { MAX_TOMBSTONES, withoutOldTombstones } from './prune';

const edit = (
  widget: string,
  field: string,
  stamp: number,
  value?: unknown,
  origin: Origin = 'user',
): Edit => ({ layout: 'a', widget, field, stamp, origin, value });
const kept = (edits: Edit[]) => withoutOldTombstones(mergeEdits(NO_EDITS, edits));
const laterTombstones = Array.from({ length: MAX_TOMBSTONES }, (_, index) =>
  edit(`w${index}`, 'title', 1e6 + index),
);

describe('a saved document', () => {
  const removal = edit('x', 'added', 10);
  const text = edit('x', 'params.text', 5, 'Mine', 'widget');

  it('keeps one tombstone for a removed widget, and the values that the widget had stored', () => {
    expect(kept([removal, edit('x', 'at', 10), text])).toEqual([removal, text]);
  });

  it('prunes a removed widget after 200 later tombstones, but no value that is in use', () => {
    const live = [edit('y', 'title', 1, 'Old'), edit('x', 'title', 60_000, 'Declared since')];
    expect(new Set(kept([removal, text, ...live, ...laterTombstones]))).toEqual(
      new Set([...live, ...laterTombstones]),
    );
  });
});
