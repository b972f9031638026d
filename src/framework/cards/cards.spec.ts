import { Component, input, LOCALE_ID } from '@angular/core';
import { withCards } from 'ngx-ftui/cards';
import { withTranslator } from '../i18n/translator';
import { layoutOf, open } from '../view/dashboard.fixture';
import { withDataSources } from '../view/data-features';

@Component({ template: '<b>{{ value() }}!</b>' })
class Loud {
  value = input<unknown>();
}

const card = (type: string, params: object, locale = 'en-US') =>
  open([layoutOf('a', { id: 1, type, params, width: 8, height: 5 })], {
    features: [withCards({ cells: { loud: Loud } })],
    providers: [{ provide: LOCALE_ID, useValue: locale }],
  });
const textsOf = (root: Element, selector: string) =>
  [...root.querySelectorAll(selector)].map((part) => part.textContent!.trim());

describe('the locale of the cards', () => {
  const CASES = [
    ['en', 'en-GB', '4 Mar 2025'],
    ['en-US', 'en-GB', 'Mar 4, 2025'],
    ['de', 'en-GB', '04.03.2025'],
    [undefined, 'en-GB', '4 Mar 2025'],
  ] as const;
  for (const [language, locale, date] of CASES) {
    it(`gives ${date} for the translator's language ${language} and the LOCALE_ID ${locale}`, async () => {
      const params = { data: [{ day: '2025-03-04' }] };
      const { text } = await open([layoutOf('a', { id: 1, type: 'table', params, width: 8, height: 5 })], {
        features: [
          withCards(),
          withTranslator(() => ({ translate: () => undefined, language: () => language })),
        ],
        providers: [{ provide: LOCALE_ID, useValue: locale }],
      });
      expect(text('tbody td')).toBe(date);
    });
  }
});

describe('the cards', () => {
  it("show a figure in the app's language, with the direction of its change", async () => {
    const { text, find } = await card(
      'stat',
      { data: { value: -1234.5, change: -0.052, trend: [1, 2] }, unit: 'kW', good: 'down' },
      'de',
    );
    expect([
      text('.number'),
      text('.unit'),
      text('.text-success-emphasis'),
      find('.bi-arrow-down')!.ariaLabel,
    ]).toEqual(['-1.234,5', 'kW', '5,2\u00a0%', 'Down']);
  });

  it('colour a gauge by the threshold that it has reached', async () => {
    const thresholds = [
      { from: 80, color: '#f00' },
      { from: 50, color: '#00f' },
    ];
    const { find } = await card('gauge', { data: 50, thresholds });
    expect([find('[role=meter]')!.ariaValueNow, find('[stroke-dasharray="0.5 2"]')!.style.stroke]).toEqual([
      '50',
      'rgb(0, 0, 255)',
    ]);
  });

  it('ignore markup, script links and unsafe colours in the data', async () => {
    const { find, text } = await card('list', {
      data: [{ label: '<img src=x>', href: 'javascript:1', icon: 'star', color: 'url(/x)', badge: 'New' }],
    });
    expect([text('.label'), find('ftui-list a'), find('ftui-list')!.innerHTML.includes('url(')]).toEqual([
      '<img src=x>',
      null,
      false,
    ]);
  });

  const largeTable = () =>
    card('table', {
      data: Array.from({ length: 100_000 }, (_, n) => ({ n, name: `Größe ${n}` })),
      pageSize: 3,
      columns: [{ key: 'n' }, { key: 'name', cell: 'loud' }],
    });

  it('show only the second page of 100,000 sorted rows after a click on Next', async () => {
    const { box, act, find } = await largeTable();
    for (let click = 0; click < 2; click++) await act(() => find('th button')!.click());
    await act(() => find('[aria-label="Next page"]')!.click());
    expect(textsOf(box, 'td')).toEqual([
      '99,996',
      'Größe 99996!',
      '99,995',
      'Größe 99995!',
      '99,994',
      'Größe 99994!',
    ]);
  }, 30_000);

  it('return to the first page and keep the order when 100,000 rows are filtered', async () => {
    const { act, find, text } = await largeTable();
    for (let click = 0; click < 2; click++) await act(() => find('th button')!.click());
    await act(() => find('[aria-label="Next page"]')!.click());
    await act(() =>
      Object.assign(find('[type=search]')!, { value: 'GROß 7777' }).dispatchEvent(new Event('input')),
    );
    expect([text('.range'), text('td')]).toEqual(['1–3 of 19', '97,777']);
  }, 30_000);

  const germanCalendar = () =>
    card(
      'calendar',
      { month: '2024-03-01', data: [{ date: '2024-03-31T23:30-08:00', title: 'Late' }] },
      'de',
    );

  it("start a calendar's weeks on the language's first weekday", async () => {
    expect((await germanCalendar()).text('.weekday')).toBe('Mo');
  });

  it('select and save the day that is clicked', async () => {
    const { act, find, store } = await germanCalendar();
    await act(() => find('[data-day="2024-03-31"]')!.click());
    expect(find('.month [aria-pressed=true]')!.ariaLabel).toBe('Sonntag, 31. März 2024, Late');
    expect(store.widgets()[0].params['selected']).toBe('2024-03-31');
  });

  it('show values as they were written, and so that they can be told apart', async () => {
    const data = [
      { code: 5, year: 2026, small: 0.00042, near: 1.00001, at: '2026-01-31T10:00', any: { list: [1] } },
      { code: '00501', year: 2025, small: 2, near: 1.00002, at: '2026-01-31T17:45', any: null, note: 'late' },
    ];
    expect(
      textsOf((await card('table', { data })).box, 'td').map((text) => text.replace(/\s/g, ' ')),
    ).toEqual([
      ...['5', '2026', '0.00042', '1.00001', 'Jan 31, 2026, 10:00 AM', '1', ''],
      ...['00501', '2025', '2', '1.00002', 'Jan 31, 2026, 5:45 PM', '', 'late'],
    ]);
  });

  it('find a word in Devanagari, but not words that differ only in vowel signs', async () => {
    const { box, act, find } = await card('table', { data: ['कुल', 'काला', 'कल'] });
    await act(() => Object.assign(find('[type=search]')!, { value: 'कुल' }).dispatchEvent(new Event('input')));
    expect(textsOf(box, 'td')).toEqual(['कुल']);
  });

  const SALES = [
    { site: 'N', sum: '1,200' },
    { site: 'S', sum: '800' },
    { site: 'S', sum: '50' },
  ];

  it('take the figure from the first field with amounts', async () => {
    expect((await card('stat', { data: [{ count: 42 }] })).body(1)).toBe('42');
  });

  it('say what they have left out and summed', async () => {
    const { text } = await card('split-stat', { data: SALES });
    expect(text('.fs-4')).toBe('850');
    expect(text('ftui-notes')).toMatch(/sum: 1, such as “1,200”.*same site are summed/);
  });

  it('read an ambiguous number once the type is declared', async () => {
    const { box } = await card('list', { data: SALES, aggregate: 'max', types: { sum: 'number' } });
    expect(textsOf(box, 'li > *')).toEqual(['N', '1,200', 'S', '800']);
  });

  it('show an event whose date is a Date on its local day', async () => {
    const { find } = await card('calendar', {
      month: '2024-03-01',
      data: [{ date: new Date(2024, 2, 9, 23, 30), title: 'Late' }],
    });
    expect(find('[data-day="2024-03-09"]')!.ariaLabel).toContain('Late');
  });

  const sortedTableOf = (load: () => unknown) =>
    open([layoutOf('a', { id: 1, type: 'table', params: { source: 's', sort: { key: 'n' } } })], {
      features: [withCards(), withDataSources({ s: async () => load() })],
    });

  it('read no row again for a resize', async () => {
    let reads = 0;
    const row = {
      get n() {
        reads++;
        return 1;
      },
    };
    const { act, store } = await sortedTableOf(() => [row]);
    const readsBefore = reads;
    await act(() => store.updateWidget(1, { width: 9 }));
    expect(readsBefore).toBeGreaterThan(0);
    expect(reads).toBe(readsBefore);
  });

  it('keep their rows and show an error when a refresh brings a bad response', async () => {
    let response: unknown = [{ n: 1 }];
    const { box, act, store, text } = await sortedTableOf(() => response);
    response = { message: 'busy' };
    await act(() => store.refresh());
    expect(textsOf(box, 'td')).toEqual(['1']);
    expect(text('[role=alert]')).toMatch(/Could not refresh.*message/);
  });

  it('recover from a bad response with the same array, which has grown meanwhile', async () => {
    const rows = [{ n: 1 }];
    let response: unknown = rows;
    const { box, act, store, text } = await sortedTableOf(() => response);
    response = { message: 'busy' };
    await act(() => store.refresh());
    rows.push({ n: 2 });
    response = rows;
    await act(() => store.refresh());
    expect(textsOf(box, 'td')).toEqual(['1', '2']);
    expect(text('[role=alert]')).toBeUndefined();
  });

  it('say what is wrong with data of the wrong shape', async () => {
    expect((await card('table', { data: 'rows' })).body(1)).toContain('give it a list of objects');
  });
});
