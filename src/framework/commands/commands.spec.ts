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
  faultsIn,
  givenFor,
} from './commands.fixture';
import { Snapshot, snapshotAfter, snapshotOf } from './snapshot';

const reloaded = ({ setup, edits }: Snapshot) =>
  snapshotOf(
    setup,
    mergeEdits(NO_EDITS, readDocument(writeDocument(listEdits(edits), 1)).edits.toReversed()),
  );

describe('any sequence of commands', () => {
  it('keeps every grid valid at every breakpoint, and opens the same after a reload', () => {
    const holds = fc.property(anyDeclared, anySteps(), (view, steps) =>
      steps.forEach((step, index) => {
        view = snapshotAfter(view, changesOf(view, step, `n${index}`));
        const faults = faultsIn(view);
        if (!sameData(everything(reloaded(view)), everything(view)))
          faults.push('a reload shows something else');
        if (faults.length) throw new Error(`Step ${index}, ${step[0]}: ${faults.join('; ')}`);
      }),
    );
    expectAlways(holds, 150);
  });

  it('ends each move and resize as the gesture showed it', () => {
    const holds = fc.property(anyDeclared, anySteps(), (view, steps) =>
      steps.forEach((step, index) => {
        const { layout, widget, rect } = givenFor(view, step, '');
        const shown = view.layout(layout);
        view = snapshotAfter(view, changesOf(view, step, `n${index}`));
        const patch = {
          place: rect,
          move: { x: rect.x, y: rect.y },
          resize: { width: rect.width, height: rect.height },
        }[step[0]];
        if (!patch || !widget?.draw || widget.locked) return;
        const [preview, result] = [
          { grids: moveIn(shown, [{ ...widget, ...patch }]) },
          view.layout(layout),
        ].map((tree) => places(gridOf(tree, widget.parentKey)).join());
        if (preview !== result)
          throw new Error(`Step ${index}, ${step[0]} of ${widget.key}: ${result} instead of ${preview}`);
      }),
    );
    expectAlways(holds);
  });

  it('leaves each declared widget in its layout, or a twin of it in another', () => {
    const holds = fc.property(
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
      (view, steps) => {
        steps.forEach((step, index) => (view = snapshotAfter(view, changesOf(view, step, `n${index}`))));
        const twins = listEdits(view.edits).map(({ value }) => (value as AddedWidget | undefined)?.from);
        return [...view.setup.view].every(([layout, { widgets }]) =>
          [...widgets.keys()].every(
            (widget) =>
              view.layout(layout).byKey.has(widget) ||
              twins.some((from) => sameData(from, { layout, widget })),
          ),
        );
      },
    );
    expectAlways(holds, 100);
  });
});
