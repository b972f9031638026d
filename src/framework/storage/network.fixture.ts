import fc from 'fast-check';
import { FakeResponse, FakeServer, Link } from './http.fixture';

/** What the network does to one request. */
export interface Delivery {
  readonly outcome: 'fine' | 'dropped' | 'failed' | 'repeated' | 'replyLost' | 'hangs';
  readonly requestMs: number;
  readonly responseMs: number;
}

const INSTANT: Delivery = { outcome: 'fine', requestMs: 0, responseMs: 0 };
const NO_RESPONSE: FakeResponse = { status: 0 };

export const anyNetwork: fc.Arbitrary<Delivery[]> = fc.array(
  fc.record({
    outcome: fc.constantFrom('fine', 'fine', 'fine', 'dropped', 'failed', 'repeated', 'replyLost', 'hangs'),
    requestMs: fc.nat(1500),
    responseMs: fc.nat(1500),
  }),
  { minLength: 10, maxLength: 60, size: 'max' },
);

/** Returns a link on which each request uses up the next of the deliveries. Once none is left, the link is perfect. */
export function badLink(
  server: Pick<FakeServer, 'respond'>,
  deliveries: Delivery[],
  isOpen = () => true,
): Link {
  return (request, reply) => {
    if (!isOpen()) return;
    const { outcome, requestMs, responseMs } = deliveries.shift() ?? INSTANT;
    const send = (): FakeResponse => {
      if (outcome === 'dropped') return NO_RESPONSE;
      return outcome === 'failed' ? { status: 503 } : server.respond(request);
    };
    const receive = (response: FakeResponse): void => {
      if (isOpen()) reply(outcome === 'replyLost' ? NO_RESPONSE : response);
    };
    if (outcome === 'repeated') setTimeout(send, requestMs + 2 * responseMs);
    setTimeout(() => {
      const response = send();
      if (outcome !== 'hangs') setTimeout(() => receive(response), responseMs);
    }, requestMs);
  };
}
