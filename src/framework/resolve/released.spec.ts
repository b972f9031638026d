import version1 from '../../../released/0.1.0/documents.json';
import version2 from '../../../released/0.2.0/documents.json';
import { checkOptions } from '../config/check-options';
import { checkWidgetTypes } from '../config/check-types';
import { checkView } from '../config/check-view';
import { Edits, mergeEdits, NO_EDITS } from '../document/edits';
import { readDocument } from '../document/read-document';
import { readFile } from '../document/read-file';
import { resolveLayout } from './resolve-layout';
import { resolveTabs } from './resolve-tabs';
import { Widget } from './resolve-widget';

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
function placesOf(recorded: Recorded, index: number, edits: Edits) {
  const { view, options } = recorded.setups[index];
  const { columns, compact, breakpoints } = checkOptions(options, fail);
  const setup = {
    view: checkView(view, columns, types, fail),
    types,
    runtimeWidgets: new Map(),
    columns,
    compact,
  };
  const widths = [
    undefined,
    ...Object.entries(breakpoints).map(([name, { columns }]) => ({ name, columns })),
  ];
  const describeWidget = ({ id, parent, draw, x, y, width, height }: Widget) =>
    `${id}${parent === undefined ? '' : `<${parent}`}:${draw ? [x, y, width, height] : 'hidden'}`;
  const describeLayout = (segment: string, breakpoint: (typeof widths)[number]) => {
    const { byKey } = resolveLayout({ ...setup, breakpoint }, segment, edits.get(segment));
    return [...byKey.values()].map(describeWidget).sort().join(' ');
  };
  const tabs = resolveTabs(setup, edits).filter(({ hidden }) => !hidden);
  return Object.fromEntries(
    tabs.map(({ segment }) => [segment, widths.map((breakpoint) => describeLayout(segment, breakpoint))]),
  );
}

for (const [version, recorded] of Object.entries<Recorded>({ '0.1.0': version1, '0.2.0': version2 })) {
  describe(`what version ${version} wrote`, () => {
    const cases = recorded.cases as unknown as {
      setup: number;
      stored: Packed;
      exported?: Packed;
      places: Record<string, string[]>;
    }[];

    it('opens from a storage with the same widgets in the same places', () => {
      cases.forEach(({ setup, stored, places }, index) => {
        const { edits, error } = readDocument(textOf(recorded, stored));
        expect(error).withContext(`document ${index}`).toBeUndefined();
        expect(placesOf(recorded, setup, mergeEdits(NO_EDITS, edits)))
          .withContext(`document ${index}`)
          .toEqual(places);
      });
      expect(cases.length).toBe(300);
    });

    it('opens the same from an exported file', async () => {
      const files = cases.filter(({ exported }) => exported);
      for (const [index, { setup, exported, places }] of files.entries()) {
        expect(placesOf(recorded, setup, await readFile(textOf(recorded, exported!), 'it')))
          .withContext(`file ${index}`)
          .toEqual(places);
      }
      expect(files.length).toBe(60);
    });
  });
}
