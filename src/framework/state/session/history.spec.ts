import fc from 'fast-check';
import { anyDeclared, anySteps, changesOf, everything, expectAlways } from '../../commands/commands.fixture';
import { sameData } from '../../values/json';
import { sessionOf } from './session.fixture';

describe('the history of any sequence of commands', () => {
  it('goes back and forth through the same states', () => {
    const holds = fc.property(anyDeclared, anySteps(), (view, steps) => {
      const session = sessionOf(view);
      const states = [{ name: 'the start', shown: everything(session.snapshot()) }];
      steps.forEach((step, index) => {
        const before = session.edits();
        session.apply(changesOf(session.snapshot(), step, `n${index}`));
        if (session.edits() !== before)
          states.push({ name: `step ${index}, ${step[0]}`, shown: everything(session.snapshot()) });
      });
      for (const [direction, way] of [
        ['undo', states.toReversed()],
        ['redo', states],
      ] as const) {
        for (const { name, shown } of way.slice(1)) {
          session.undoOrRedo(direction);
          if (!sameData(everything(session.snapshot()), shown))
            throw new Error(`${direction} does not lead to ${name}`);
        }
      }
    });
    expectAlways(holds, 100);
  });
});
