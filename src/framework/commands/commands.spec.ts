import fc from 'fast-check';
import { writeDocument } from '../document/document';
import { NO_EDITS, listEdits, mergeEdits } from '../document/edits';
import { readDocument } from '../document/read-document';
import { SEEDED } from '../geometry/geometry.fixture';
import { sameData } from '../values/json';
import { anyDeclared, anySteps, changesOf, everything, faultsIn } from './commands.fixture';
import { Snapshot, after, snapshotOf } from './snapshot';

const reloaded = ({ setup, edits }: Snapshot) =>
  snapshotOf(
    setup,
    mergeEdits(NO_EDITS, readDocument(writeDocument(listEdits(edits), 1)).edits.toReversed()),
  );

describe('any sequence of commands', () => {
  it('keeps every grid valid at every breakpoint, and opens the same after a reload', () => {
    const holds = fc.property(anyDeclared, anySteps(), (view, steps) =>
      steps.forEach((step, index) => {
        view = after(view, changesOf(view, step, `n${index}`));
        const faults = faultsIn(view);
        if (!sameData(everything(reloaded(view)), everything(view)))
          faults.push('a reload shows something else');
        if (faults.length) throw new Error(`Step ${index}, ${step[0]}: ${faults.join('; ')}`);
      }),
    );
    expect(() => fc.assert(holds, { ...SEEDED, includeErrorInReport: true })).not.toThrow();
  });
});
