import fc from 'fast-check';
import { AddedWidget, writeDocument } from '../document/document';
import { listEdits, mergeEdits, NO_EDITS } from '../document/edits';
import { readDocument } from '../document/read-document';
import { places } from '../geometry/geometry.fixture';
import { gridOf, moveIn } from '../resolve/tree';
import { sameData } from '../values/json';
import {
  anyDeclared,
  anySteps,
  changesOf,
  everything,
  expectAlways,
  givenFor,
  layoutErrorsIn,
} from './commands.fixture';
import { Snapshot, snapshotAfter, snapshotOf } from './snapshot';

const reloaded = ({ setup, edits }: Snapshot) =>
  snapshotOf(
    setup,
    mergeEdits(NO_EDITS, readDocument(writeDocument(listEdits(edits), 1)).edits.toReversed()),
  );

/** Runs random sequences of commands, and expects `findErrors` to find no error after any step. */
function expectAfterEachStep(findErrors: (snapshot: Snapshot) => string[]): void {
  const property = fc.property(anyDeclared, anySteps(), (snapshot, steps) => {
    for (const [index, step] of steps.entries()) {
      snapshot = snapshotAfter(snapshot, changesOf(snapshot, step, `n${index}`));
      const errors = findErrors(snapshot);
      if (errors.length) throw new Error(`Step ${index}, ${step[0]}: ${errors.join('; ')}`);
    }
  });
  expectAlways(property, 150);
}

describe('any sequence of commands', () => {
  it('keeps every grid valid at every breakpoint', () => {
    expectAfterEachStep(layoutErrorsIn);
  });

  it('shows the same after a reload, whatever the order of the stored edits', () => {
    expectAfterEachStep((snapshot) =>
      sameData(everything(reloaded(snapshot)), everything(snapshot)) ? [] : ['a reload shows something else'],
    );
  });

  it('ends each move and resize as the gesture showed it', () => {
    const property = fc.property(anyDeclared, anySteps(), (snapshot, steps) => {
      for (const [index, step] of steps.entries()) {
        const [name] = step;
        const { segment, widget, rect } = givenFor(snapshot, step, '');
        const layoutBefore = snapshot.layout(segment);
        snapshot = snapshotAfter(snapshot, changesOf(snapshot, step, `n${index}`));
        const patch = {
          place: rect,
          move: { x: rect.x, y: rect.y },
          resize: { width: rect.width, height: rect.height },
        }[name];
        if (!patch || !widget?.draw || widget.locked) continue;
        const previewGrids = moveIn(layoutBefore, [{ ...widget, ...patch }]);
        const preview = places(gridOf({ grids: previewGrids }, widget.parentKey)).join();
        const result = places(gridOf(snapshot.layout(segment), widget.parentKey)).join();
        if (preview !== result) {
          throw new Error(`Step ${index}, ${name} of ${widget.key}: ${result} instead of ${preview}`);
        }
      }
    });
    expectAlways(property);
  });

  it('leaves each declared widget in its layout, or a copy of it in another', () => {
    const property = fc.property(
      anyDeclared,
      anySteps([
        'moveToLayout',
        'remove',
        'reset',
        'regroup',
        'addGroup',
        'addLayout',
        'removeLayout',
        'duplicate',
      ]),
      (snapshot, steps) => {
        for (const [index, step] of steps.entries()) {
          snapshot = snapshotAfter(snapshot, changesOf(snapshot, step, `n${index}`));
        }
        const originals = listEdits(snapshot.edits).map(
          ({ value }) => (value as AddedWidget | undefined)?.from,
        );
        return [...snapshot.setup.view].every(([layout, { widgets }]) =>
          [...widgets.keys()].every(
            (widget) =>
              snapshot.layout(layout).byKey.has(widget) ||
              originals.some((from) => sameData(from, { layout, widget })),
          ),
        );
      },
    );
    expectAlways(property, 100);
  });
});
