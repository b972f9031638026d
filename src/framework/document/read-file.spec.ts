import fc from 'fast-check';
import { checkWidgetTypes } from '../config/check-types';
import { checkView } from '../config/check-view';
import { gridErrorsOf, SEEDED } from '../geometry/geometry.fixture';
import { resolveLayout } from '../resolve/resolve-layout';
import { resolveTabs } from '../resolve/resolve-tabs';
import { documentOf } from '../storage/storage.fixture';
import { writeFile } from './document';
import { Edits, mergeEdits, NO_EDITS } from './edits';
import format1 from './format-1.fixture.json';
import { readDocument } from './read-document';
import { FileError, readFile } from './read-file';

const text = JSON.stringify(format1, null, 2);
const utf16 = (source: string, littleEndian: boolean) => {
  const bytes = new DataView(new ArrayBuffer(source.length * 2));
  for (let index = 0; index < source.length; index++)
    bytes.setUint16(index * 2, source.charCodeAt(index), littleEndian);
  return new Blob([bytes]);
};

describe('readFile', () => {
  const encodings: Record<string, string | Blob> = {
    'text with a byte order mark': `\ufeff${text}`,
    'UTF-8 with a mark': new Blob([`\ufeff${text}`]),
    'UTF-16LE with a mark and CRLF': utf16(`\ufeff${text.replaceAll('\n', '\r\n')}`, true),
    'UTF-16BE with a mark': utf16(`\ufeff${text}`, false),
    'UTF-16LE with no mark': utf16(text, true),
    tabs: JSON.stringify(format1, null, '\t'),
  };
  for (const [name, file] of Object.entries(encodings)) {
    it(`reads ${name} the same`, async () => {
      expect(writeFile(await readFile(file, 'it'))).toBe(writeFile(await readFile(text, 'it')));
    });
  }

  const tooDeep = documentOf({ widget: '1', field: 'params.a', value: 0 }).replace(
    '"value":0',
    `"value":${'['.repeat(1e5)}${']'.repeat(1e5)}`,
  );
  const refused: [string | Blob, RegExp][] = [
    [text.slice(0, 200), /is cut off or is not JSON/],
    ['', /is cut off or is not JSON/],
    ['{"name":"ngx-ftui"}', /is JSON, but not an exported dashboard/],
    ['{"format":2}', /has format 2, from a newer version/],
    [new Blob([new Uint8Array([0x22, 0xe9, 0x22])]), /is not UTF-8 or UTF-16 text/],
    [new Blob([new Uint8Array(20_000_001)]), /is too large; the limits are 20 MB/],
    [tooDeep, /nests more than 50 levels in edits\[0\]/],
    [
      documentOf({ field: 'title', value: 'Fine' }, { field: 'title', value: 7 }),
      /has an invalid entry, edits\[1\]/,
    ],
  ];
  refused.forEach(([file, message], index) => {
    it(`refuses file ${index}, which ${message.source}`, () =>
      expectAsync(readFile(file, 'it')).toBeRejectedWithError(FileError, message));
  });
});

describe('a mutated file or stored document', () => {
  const types = checkWidgetTypes({ note: { component: class {} } });
  const declared = [{ name: 'A', segment: 'a', layout: [1, 2, 3].map((id) => ({ id, type: 'note' })) }];
  const setup = {
    view: checkView(declared, 12, types, fail),
    types,
    runtimeWidgets: new Map(),
    columns: 12,
    compact: false,
  };
  const layoutErrors = (edits: Edits) =>
    resolveTabs(setup, edits).flatMap(({ segment }) =>
      [...resolveLayout(setup, segment, edits.get(segment)).grids.values()].flatMap((grid) =>
        gridErrorsOf(grid, setup),
      ),
    );

  const tokens: string[] = text.match(/"[^"]*"|[\w.-]+|\S/g)!;
  const valueIndexes = [...tokens.keys()].filter(
    (index) => tokens[index - 1] === ':' && !/[[{]/.test(tokens[index]),
  );
  const anyOddValue = fc.oneof(
    fc.json({ maxDepth: 2 }),
    fc.constantFrom('-1', '0', '199', '499999', '1e999', '0.5', '"__proto__"', '""', ...tokens),
  );
  const anyMutant = fc
    .oneof(
      {
        weight: 4,
        arbitrary: fc.array(fc.tuple(fc.constantFrom(...valueIndexes), anyOddValue), {
          minLength: 1,
          maxLength: 3,
        }),
      },
      {
        weight: 1,
        arbitrary: fc.array(fc.tuple(fc.nat(tokens.length - 1), fc.oneof(anyOddValue, fc.string())), {
          minLength: 1,
          maxLength: 3,
        }),
      },
    )
    .map((swaps) => swaps.reduce((list, [index, token]) => list.with(index, token), tokens).join(''));

  it('gives valid layouts, or is refused whole with a cause', async () => {
    const outcomes = new Set<string>();
    await fc.assert(
      fc.asyncProperty(anyMutant, async (mutant) => {
        const stored = readDocument(mutant);
        const file = await readFile(mutant, 'it').catch((error: FileError) => error.label);
        outcomes.add(typeof file === 'string' ? file : 'taken');
        return (
          !layoutErrors(mergeEdits(NO_EDITS, stored.edits)).length &&
          !!file &&
          (typeof file === 'string') === !!stored.error
        );
      }),
      { ...SEEDED, numRuns: 3000 },
    );
    expect([...outcomes]).toEqual(jasmine.arrayContaining(['taken', 'fileDamaged', 'fileNotJson']));
  }, 60_000);
});
