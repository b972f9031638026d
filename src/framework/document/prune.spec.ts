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
const others = Array.from({ length: MAX_TOMBSTONES }, (_, index) => edit(`w${index}`, 'title', 1e6 + index));

describe('a saved document', () => {
  const [removal, text] = [edit('x', 'added', 10), edit('x', 'params.text', 5, 'Mine', 'widget')];

  it('keeps one entry for a removed widget, and what that had stored', () => {
    expect(kept([removal, edit('x', 'at', 10), text])).toEqual([removal, text]);
  });

  it('forgets both after 200 later take-backs, but no value that is in use', () => {
    const live = [edit('y', 'title', 1, 'Old'), edit('x', 'title', 60_000, 'Declared since')];
    expect(new Set(kept([removal, text, ...live, ...others]))).toEqual(new Set([...live, ...others]));
  });
});
