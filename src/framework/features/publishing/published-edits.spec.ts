import Ajv from 'ajv';
import fc from 'fast-check';
import {
  anyDeclared,
  anySteps,
  at,
  BREAKPOINTS,
  cellsIn,
  changesOf,
  declare,
  expectAlways,
  patched,
  Step,
} from '../../commands/commands.fixture';
import { Snapshot, snapshotAfter, snapshotOf } from '../../commands/snapshot';
import { toView } from '../../commands/to-view';
import { checkView } from '../../config/check-view';
import { Edits, mergeEdits, NO_EDITS } from '../../document/edits';
import { rectOf } from '../../geometry/rect';
import { addLayer, setupForEveryone } from '../../resolve/layer/add-layer';
import { resolveLayout } from '../../resolve/resolve-layout';
import { resolveTabs } from '../../resolve/resolve-tabs';
import { withAncestors } from '../../resolve/tree';
import { throwError } from '../../values/rules';
import schema from '../../view.schema.json';
import { editsToPublish, snapshotToShare } from './published-edits';
import { readVersions, writeVersions } from './versions';

/** Returns the snapshot of a user who has no edits, after these edits were published. */
function afterPublishing({ setup }: Snapshot, published: Edits): Snapshot {
  return snapshotOf(addLayer(setup, published), NO_EDITS);
}

function publish({ setup }: Snapshot, published: Edits, userEdits: Edits): Edits {
  const proposal = { declared: setup, published, userEdits, sharesData: () => false };
  const read = readVersions(
    writeVersions([
      {
        number: 1,
        time: 0,
        note: '',
        id: '',
        edits: mergeEdits(NO_EDITS, editsToPublish(proposal, snapshotToShare(proposal))),
      },
    ]),
  );
  if (typeof read === 'string') throw new Error(`The published document is ${read}.`);
  return read[0].edits;
}

/** Describes what a snapshot shows, with a line of text for each tab, and for each widget at each width. */
function linesOf({ setup, edits }: Snapshot): string[] {
  const sharedSetup = setupForEveryone(setup);
  const tabs = resolveTabs(setup, edits).filter(({ hidden }) => !hidden);
  const lines: string[] = [];
  for (const [index, tab] of tabs.entries()) {
    const { segment } = tab;
    lines.push(`${index} ${segment} ${tab.title ?? tab.name}`);
    for (const breakpoint of BREAKPOINTS) {
      const { byKey } = resolveLayout({ ...sharedSetup, breakpoint }, segment, edits.get(segment));
      // A widget that an earlier version added goes for good when it is hidden.
      for (const widget of [...byKey.values()].filter(({ key }) =>
        withAncestors({ byKey }, key).every(({ draw }) => draw),
      )) {
        const { key, parentKey, draw, title, name, locked, collapsed, params } = widget;
        const state = [key, parentKey, draw && rectOf(widget), title ?? name, locked, collapsed, params];
        lines.push(JSON.stringify([segment, breakpoint?.name, ...state]));
      }
    }
  }
  return lines;
}

function expectSame(expected: string[], actual: string[], subject: string) {
  const missing = expected.filter((line) => !actual.includes(line));
  const extra = actual.filter((line) => !expected.includes(line));
  if (missing.length || extra.length) {
    throw new Error(`${subject}: ${extra.slice(0, 3).join(' ')} instead of ${missing.slice(0, 3).join(' ')}`);
  }
}

const edited = (snapshot: Snapshot, steps: Step[], idPrefix: string) =>
  steps.reduce(
    (before, step, index) => snapshotAfter(before, changesOf(before, step, `${idPrefix}${index}`)),
    snapshot,
  );

describe('publishing', () => {
  it('gives everyone what the publisher sees, at every width, version after version', () => {
    expectAlways(
      fc.property(
        anyDeclared,
        fc.array(anySteps(undefined, 8), { minLength: 1, maxLength: 3 }),
        (declared, rounds) => {
          let published = NO_EDITS;
          rounds.forEach((steps, round) => {
            const publisher = edited(afterPublishing(declared, published), steps, `r${round}-`);
            published = publish(declared, published, publisher.edits);
            expectSame(
              linesOf(publisher),
              linesOf(afterPublishing(declared, published)),
              `Version ${round + 1}`,
            );
          });
        },
      ),
      50,
    );
  });

  describe('a version that moves and resizes a widget', () => {
    const cells = { a: [0, 0, 6, 2], b: [6, 0, 6, 2], c: [0, 2, 12, 2] };
    const declared = declare([at(cells)]);
    const publishVersion = () =>
      publish(declared, NO_EDITS, patched(patched(declared, 'c', { y: 0 }), 'c', { height: 3 }).edits);

    it("combines with a user's edits as a release does", () => {
      const swap = patched(declared, 'a', { x: 6 }).edits;
      const { setup } = afterPublishing(declared, publishVersion());
      expect(cellsIn(snapshotOf(setup, swap))).toEqual({
        c: [0, 0, 12, 3],
        b: [0, 3, 6, 2],
        a: [6, 3, 6, 2],
      });
    });

    it("follows the app's next release", () => {
      const nextRelease = declare([at({ ...cells, a: [0, 0, 4, 2], b: [4, 0, 8, 2] })]);
      expect(cellsIn(afterPublishing(nextRelease, publishVersion()))).toEqual({
        c: [0, 0, 12, 3],
        a: [0, 3, 4, 2],
        b: [4, 3, 8, 2],
      });
    });
  });
});

describe('toView', () => {
  const matchesSchema = new Ajv({ allowUnionTypes: true }).compile(schema);

  it('passes the schema, and declares what shows', () => {
    expectAlways(
      fc.property(anyDeclared, anySteps(undefined, 12), (declared, steps) => {
        const { setup, edits } = edited(declared, steps, 'n');
        const view = JSON.parse(JSON.stringify(toView(snapshotOf(setup, edits), throwError)));
        if (!matchesSchema(view)) throw new Error(JSON.stringify(matchesSchema.errors));
        expectSame(
          linesOf(snapshotOf(setup, edits)),
          linesOf(snapshotOf({ ...setup, view: checkView(view, 12, setup.types, throwError) }, NO_EDITS)),
          'The view',
        );
      }),
      50,
    );
  });

  it("reports and leaves out what JSON cannot hold, and leaves out a type's defaults", () => {
    class Unregistered {}
    const { setup } = declare([
      [
        {
          id: 1,
          type: undefined,
          component: Unregistered,
          when: () => true,
          params: { at: new Date(), n: 1 },
        },
        { id: 2, type: 'note', when: { condition: 'c' } },
      ],
    ]);
    const messages: string[] = [];
    expect<unknown>(
      toView(snapshotOf(setup, NO_EDITS), (message) => messages.push(message))[0].layout,
    ).toEqual([
      { id: 1, type: 'widget-1', params: { n: 1 } },
      { id: 2, type: 'note', when: { condition: 'c' } },
    ]);
    expect(messages).toEqual(
      ['layout[0] has a component', 'params.at is an instance of Date', 'when is a function'].map((part) =>
        jasmine.stringContaining(part),
      ),
    );
  });
});
