import version1 from '../../../released/0.1.0/documents.json';
import version2 from '../../../released/0.2.0/documents.json';
import { widthsOf } from '../commands/snapshot';
import { checkOptions } from '../config/check-options';
import { checkWidgetTypes } from '../config/check-types';
import { checkView } from '../config/check-view';
import { Edits, mergeEdits, NO_EDITS } from '../document/edits';
import { readDocument } from '../document/read-document';
import { readFile } from '../document/read-file';
import { renamerFor } from './renames/apply-renames';
import { resolveLayout } from './resolve-layout';
import { resolveTabs } from './resolve-tabs';
import { Widget } from './resolve-widget';
import { Setup } from './setup';

/** A recorded document, whose edits are arrays to keep the record small. */
type Packed = { edits: unknown[][] };
const types = checkWidgetTypes({ probe: { component: class {}, size: 'small' } });

type Recorded = Pick<typeof version1, 'epoch' | 'setups'> & { cases: unknown };

/** The text of a recorded document, as the release wrote it. */
function textOf(recorded: Recorded, { edits, ...envelope }: Packed) {
  const unpacked = edits.map(([layout, widget, field, origin, stamp, value]) => ({
    layout,
    widget: widget ?? undefined,
    field,
    origin,
    stamp: recorded.epoch + (stamp as number),
    value,
  }));
  return JSON.stringify({ ...envelope, edits: unpacked });
}

/** Describes each tab's widgets at full width and at each default breakpoint, in the form of the records. */
function placesOf(recorded: Recorded, index: number, stored: Edits) {
  const { view, options } = recorded.setups[index];
  const { columns, compact, breakpoints } = checkOptions(options, fail);
  const setup = {
    view: checkView(view, columns, types, fail),
    types,
    runtimeWidgets: new Map(),
    columns,
    compact,
    breakpoints,
  };
  const { edits } = renamerFor(setup)(stored);
  const widths = widthsOf(setup);
  const describeWidget = ({ id, parent, draw, x, y, width, height }: Widget) =>
    `${id}${parent === undefined ? '' : `<${parent}`}:${draw ? [x, y, width, height] : 'hidden'}`;
  const describeLayout = (segment: string, breakpoint: Setup['breakpoint']) => {
    const { byKey } = resolveLayout({ ...setup, breakpoint }, segment, edits.get(segment));
    return [...byKey.values()].map(describeWidget).sort().join(' ');
  };
  const tabs = resolveTabs(setup, edits).filter(({ hidden }) => !hidden);
  return Object.fromEntries(
    tabs.map(({ segment }) => [segment, widths.map((breakpoint) => describeLayout(segment, breakpoint))]),
  );
}

/**
 * The recorded places that are wrong, by version and document: a segment, and the breakpoints at which it differs today.
 *
 * In each, a group had grown at full width and pushed other widgets down. The breakpoint, where the user had arranged
 * nothing, ignored that, and so showed the widgets in another order than the full width did.
 */
const CORRECTIONS: Record<string, Record<number, [segment: string, ...breakpoints: string[]]>> = {
  '0.1.0': {
    3: ['a', 'phone'],
    4: ['b', 'tablet', 'phone'],
    48: ['a', 'tablet', 'phone'],
    76: ['a', 'tablet', 'phone'],
    124: ['a', 'tablet', 'phone'],
    215: ['a', 'tablet', 'phone'],
  },
};
const WIDTH_NAMES = ['full width', 'tablet', 'phone'];

/** The ids of the drawn widgets at the top level in visual order, from a layout's description. */
function readingOrderOf(description: string) {
  return [...description.matchAll(/(?:^| )([^ <:]+):(\d+),(\d+)/g)]
    .sort((a, b) => Number(a[3]) - Number(b[3]) || Number(a[2]) - Number(b[2]))
    .map(([, id]) => id);
}

type Places = Record<string, string[]>;

function expectRecordedPlaces(actual: Places, recorded: Places, version: string, index: number) {
  const context = `document ${index}`;
  const expected = structuredClone(recorded);
  const [segment, ...breakpoints] = CORRECTIONS[version]?.[index] ?? [''];
  for (const width of breakpoints.map((name) => WIDTH_NAMES.indexOf(name))) {
    const orderAtFullWidth = readingOrderOf(recorded[segment][0]);
    expect(readingOrderOf(recorded[segment][width])).withContext(context).not.toEqual(orderAtFullWidth);
    expect(readingOrderOf(actual[segment][width])).withContext(context).toEqual(orderAtFullWidth);
    expected[segment][width] = actual[segment][width];
  }
  expect(actual).withContext(context).toEqual(expected);
}

for (const [version, recorded] of Object.entries<Recorded>({ '0.1.0': version1, '0.2.0': version2 })) {
  describe(`what version ${version} wrote`, () => {
    const cases = recorded.cases as unknown as {
      setup: number;
      stored: Packed;
      exported?: Packed;
      places: Places;
    }[];

    it('opens from a storage with the same widgets in the same places', () => {
      cases.forEach(({ setup, stored, places }, index) => {
        const { edits, error } = readDocument(textOf(recorded, stored));
        expect(error).withContext(`document ${index}`).toBeUndefined();
        expectRecordedPlaces(placesOf(recorded, setup, mergeEdits(NO_EDITS, edits)), places, version, index);
      });
      expect(cases.length).toBe(300);
    });

    it('opens the same from an exported file', async () => {
      const files = [...cases.entries()].filter(([, { exported }]) => exported);
      for (const [index, { setup, exported, places }] of files) {
        const edits = await readFile(textOf(recorded, exported!), 'it');
        expectRecordedPlaces(placesOf(recorded, setup, edits), places, version, index);
      }
      expect(files.length).toBe(60);
    });
  });
}
