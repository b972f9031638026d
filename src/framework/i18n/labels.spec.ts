import { CARD_LABELS, DATA_LABELS } from '../config/data-labels';
import { EDITING_LABELS } from '../config/editing-labels';
import { LABELS } from '../config/labels';
import ar from './ar.json';
import de from './de.json';
import en from './en.json';

const placeholders = (labels: Record<string, string>) =>
  Object.fromEntries(Object.entries(labels).map(([key, text]) => [key, text.match(/{{\w+}}/g)?.sort()]));

describe('the shipped labels', () => {
  it('are in English those that are built in, each defined once', () => {
    const builtIn = [LABELS, EDITING_LABELS, DATA_LABELS, CARD_LABELS].flatMap((labels) =>
      Object.entries(labels),
    );
    expect(Object.entries(en.ftui).sort()).toEqual(builtIn.sort());
  });

  it('are complete in German and Arabic, with the same placeholders', () => {
    for (const { about, ...labels } of [de.ftui, ar.ftui]) {
      expect([about, placeholders(labels)]).toEqual(['Model-written translation.', placeholders(en.ftui)]);
    }
  });
});
