import { CARD_LABELS, DATA_LABELS } from '../config/data-labels';
import { EDITING_LABELS } from '../config/editing-labels';
import { LABELS } from '../config/labels';
import { KIOSK_LABELS, PUBLISHING_LABELS } from '../config/team-labels';
import ar from './ar.json';
import de from './de.json';

const placeholders = (labels: Record<string, string>) =>
  Object.fromEntries(Object.entries(labels).map(([key, text]) => [key, text.match(/{{\w+}}/g)?.sort()]));

describe('the shipped labels', () => {
  const english = [LABELS, EDITING_LABELS, DATA_LABELS, CARD_LABELS, PUBLISHING_LABELS, KIOSK_LABELS].flatMap(
    (labels) => Object.entries(labels),
  );

  it('are each defined once', () => expect(new Map(english).size).toBe(english.length));

  it('are complete in German and Arabic, with the same placeholders', () => {
    for (const { about, ...labels } of [de.ftui, ar.ftui]) {
      expect([about, placeholders(labels)]).toEqual([
        'Model-written translation.',
        placeholders(Object.fromEntries(english)),
      ]);
    }
  });
});
