import { Type } from '@angular/core';
import {
  FtuiFeature,
  SettingsField,
  WidgetType,
  withVariables,
  withWidgets,
  ɵaddLabels,
  ɵcardSettings,
  ɵprefetchData,
  ɵSHARED_CARD_LABELS,
  ɵwithPrefetch,
} from 'ngx-ftui';
import { CARD_LABELS } from './card-labels';
import { CELLS } from './cells';
import { tableSettings } from './table-settings';

export interface CardsOptions {
  /** Components for table columns, by the name that a column gives as `cell`. They may have the inputs `value` and `row`. */
  readonly cells?: Readonly<Record<string, Type<unknown>>>;
}

const field = (
  key: string,
  type: 'text' | 'number' | 'boolean' | 'date',
  label = key,
  rules = {},
): SettingsField => ({ key, type, label: `ftui.${label}`, ...rules }) as SettingsField;

/** Registers `stat`, `list`, `table`, `gauge`, `split-stat`, `profile`, `calendar` and `text`. Each loads on first use. */
export function withCards({ cells = {} }: CardsOptions = {}): FtuiFeature {
  ɵaddLabels(ɵSHARED_CARD_LABELS);
  ɵaddLabels(CARD_LABELS);
  const providers = [{ provide: CELLS, useValue: new Map(Object.entries(cells)) }];
  const { source, refresh, choice, facts, fieldOptions, aggregates, buckets } = ɵcardSettings;
  const hasRows = (): boolean => facts()['isList'] !== false;
  const figure = [
    choice('field', 'value', () => fieldOptions('number'), {
      when: (params) => hasRows() && params['aggregate'] !== 'count',
    }),
    choice('aggregate', 'aggregate', aggregates, { when: hasRows }),
  ];
  const grouped = [
    ...source(['groupBy', 'field', 'aggregate']),
    choice('groupBy', 'groupBy', () => fieldOptions()),
    ...figure,
  ];
  const numbers = [
    field('unit', 'text'),
    field('decimals', 'number', 'decimals', { min: 0, max: 10, step: 1 }),
  ];
  const card = (
    label: string,
    icon: string,
    [width, height, minWidth, minHeight]: number[],
    settings: SettingsField[],
    loadComponent: NonNullable<WidgetType['loadComponent']>,
  ): WidgetType => ({
    name: `ftui.${label}`,
    description: `ftui.${label}Hint`,
    category: 'ftui.cards',
    ...{ icon, width, height, minWidth, minHeight, providers },
    settings: label === 'text' ? settings : [...settings, refresh],
    loadComponent: ɵwithPrefetch(loadComponent, ɵprefetchData),
  });
  const types = {
    stat: card(
      'stat',
      '123',
      [3, 2, 2, 2],
      [
        ...source(['field', 'aggregate', 'x']),
        ...figure,
        choice('x', 'along', () => fieldOptions('date'), {
          none: 'noSource',
          when: () => fieldOptions('date').length > 0,
        }),
        choice('bucket', 'bucket', buckets, { none: 'noSource', when: (params) => !!params['x'] }),
        ...numbers,
        field('caption', 'text'),
      ],
      () => import('./stat-card'),
    ),
    list: card(
      'list',
      'list-ul',
      [3, 4, 2, 2],
      [...grouped, ...numbers, field('limit', 'number', 'limit', { min: 1, step: 1 })],
      () => import('./list-card'),
    ),
    table: {
      ...card(
        'table',
        'table',
        [6, 4, 3, 3],
        [
          ...source(['columns', 'sort']),
          ...tableSettings(),
          field('pageSize', 'number', 'pageSize', { min: 1, max: 500, step: 1 }),
          field('striped', 'boolean'),
          field('filter', 'boolean', 'showFilter'),
        ],
        () => import('./table-card'),
      ),
      params: { filter: true },
    },
    gauge: card(
      'gauge',
      'speedometer',
      [3, 3, 2, 2],
      [
        ...source(['field', 'aggregate']),
        ...figure,
        ...numbers,
        field('min', 'number', 'minimum'),
        field('max', 'number', 'maximum'),
      ],
      () => import('./gauge-card'),
    ),
    'split-stat': card(
      'splitStat',
      'segmented-nav',
      [3, 3, 2, 2],
      [...grouped, ...numbers],
      () => import('./split-stat-card'),
    ),
    profile: card(
      'profile',
      'person-badge',
      [3, 3, 2, 2],
      [...source(), field('name', 'text'), field('subtitle', 'text')],
      () => import('./profile-card'),
    ),
    calendar: card(
      'calendar',
      'calendar3',
      [4, 4, 3, 4],
      [
        ...source(['x', 'field']),
        choice('x', 'day', () => fieldOptions('date')),
        choice('field', 'name', () => fieldOptions()),
        field('month', 'date'),
      ],
      () => import('./calendar-card'),
    ),
    text: card(
      'text',
      'sticky',
      [3, 2, 2, 1],
      [field('large', 'boolean', 'largeText')],
      () => import('./text-card'),
    ),
  };
  return { ɵproviders: [withVariables().ɵproviders, withWidgets(types).ɵproviders] };
}
