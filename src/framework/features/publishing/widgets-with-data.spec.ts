import { declare } from '../../commands/commands.fixture';
import { snapshotOf } from '../../commands/snapshot';
import { Edit, mergeEdits, NO_EDITS } from '../../document/edits';
import { findWidgetsWithData } from './widgets-with-data';

describe('findWidgetsWithData', () => {
  it('takes bookkeeping for nothing that a widget has stored', () => {
    const stored = (widget: string, field: string, value: unknown): Edit => ({
      layout: 'a',
      widget,
      field,
      value,
      origin: 'widget',
      stamp: 1,
    });
    const edits = mergeEdits(NO_EDITS, [
      stored('p', 'params.text', 'Hello'),
      stored('p', 'identity', { name: 'P' }),
      stored('q', 'identity', { name: 'Q' }),
      stored('q', 'share', 0.5),
    ]);
    const found = findWidgetsWithData(snapshotOf(declare([[{ id: 'p' }, { id: 'q' }]]).setup, edits));
    expect(found.map(({ key, excerpt }) => [key, excerpt])).toEqual([['p', 'Hello']]);
  });
});
