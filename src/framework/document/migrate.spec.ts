import { FORMAT } from './document';
import { migrate, Migration, MIGRATIONS } from './migrate';

describe('migrate', () => {
  const steps: Migration[] = [
    ({ list, ...rest }) => ({ ...rest, edits: (list as string[]).map((entry) => `${entry} 2`) }),
    ({ edits, ...rest }) => ({ ...rest, edits: (edits as string[]).map((entry) => `${entry} 3`) }),
  ];

  it('has a step for each earlier format', () => expect(MIGRATIONS.length).toBe(FORMAT - 1));

  it('takes a document through the steps from its own format on', () => {
    expect(migrate({ format: 1, revision: 4, list: ['a'] }, steps)).toEqual({
      entries: ['a 2 3'],
      revision: 4,
    });
    expect(migrate({ format: 2, edits: ['a'] }, steps)).toEqual({ entries: ['a 3'], revision: 0 });
    expect(migrate({ format: 3, edits: ['a'] }, steps)).toEqual({ entries: ['a'], revision: 0 });
  });

  it('recognises a document in a newer format', () => {
    expect(migrate({ format: 4 }, steps)).toEqual({ error: 'newer', format: 4 });
  });

  it('refuses data that is not a document, or that a step cannot read', () => {
    for (const data of [
      null,
      [],
      { format: '1' },
      { format: 0, edits: [] },
      { format: 1.5, edits: [] },
      { format: 1 },
      { format: 3 },
    ])
      expect(migrate(data, steps)).withContext(JSON.stringify(data)).toEqual({ error: 'foreign' });
  });
});
