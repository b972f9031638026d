import fc from 'fast-check';
import { SEEDED } from '../geometry/geometry.fixture';

declare const __karma__: { config: { simulations: number } };

/** One generated case of a simulation. */
export interface Playable {
  /** Rejects if a law is broken. */
  play(): Promise<void>;
  end(): void;
}

/** Plays as many seeded stories as the variable SIMULATIONS says. Rejects with the smallest one that breaks a law. */
export function playStories<T>(anyCase: fc.Arbitrary<T>, begin: (generated: T) => Playable): Promise<void> {
  const check = async (generated: T): Promise<void> => {
    const story = begin(generated);
    try {
      await story.play();
    } finally {
      story.end();
      // The spy of `useFakeTime` would otherwise keep every error of every story.
      (console.error as jasmine.Spy).calls.reset();
    }
  };
  const options = { ...SEEDED, numRuns: __karma__.config.simulations, includeErrorInReport: true };
  return fc.assert(fc.asyncProperty(anyCase, check), options);
}
