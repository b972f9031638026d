import fc from 'fast-check';
import { FakeServer, Link } from './http.fixture';

export const anyNetwork = fc.array(
  fc.record({
    fate: fc.constantFrom('fine', 'fine', 'fine', 'dropped', 'failed', 'repeated', 'replyLost', 'hangs'),
    there: fc.nat(1500),
    back: fc.nat(1500),
  }),
  { minLength: 10, maxLength: 60, size: 'max' },
);

type Fates = typeof anyNetwork extends fc.Arbitrary<infer T> ? T : never;

/** A link on which each request meets the next of the fates, and is fine once those are used up. */
export function badLink(server: FakeServer, fates: Fates, isOpen = () => true): Link {
  return (request, reply) => {
    if (!isOpen()) return;
    const { fate, there, back } = fates.shift() ?? { fate: 'fine', there: 0, back: 0 };
    if (fate === 'repeated') setTimeout(() => server.answer(request), there + 2 * back);
    setTimeout(() => {
      const answer =
        fate === 'dropped' ? { status: 0 } : fate === 'failed' ? { status: 503 } : server.answer(request);
      if (fate !== 'hangs')
        setTimeout(() => isOpen() && reply(fate === 'replyLost' ? { status: 0 } : answer), back);
    }, there);
  };
}
