import { Type } from '@angular/core';
import {
  FtuiFeature,
  SettingsField,
  WidgetType,
  withVariables,
  withWidgets,
  ɵaddLabels,
  ɵCARD_LABELS,
  ɵloadsEarly,
} from 'ngx-ftui';
import { Formats, sourceFields } from 'ngx-ftui/card-kit';
import { CELLS } from './cells';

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
  ɵaddLabels(ɵCARD_LABELS);
  const providers = [Formats, { provide: CELLS, useValue: new Map(Object.entries(cells)) }];
  const source = sourceFields();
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
    ...{ icon, width, height, minWidth, minHeight, settings, providers },
    loadComponent: ɵloadsEarly(loadComponent),
  });
  const types = {
    stat: card(
      'stat',
      '123',
      [3, 2, 2, 2],
      [...source, ...numbers, field('caption', 'text')],
      () => import('./stat-card'),
    ),
    list: card(
      'list',
      'list-ul',
      [3, 4, 2, 2],
      [...source, ...numbers, field('limit', 'number', 'limit', { min: 1, step: 1 })],
      () => import('./list-card'),
    ),
    table: {
      ...card(
        'table',
        'table',
        [6, 4, 3, 3],
        [
          ...source,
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
      [...source, ...numbers, field('min', 'number', 'minimum'), field('max', 'number', 'maximum')],
      () => import('./gauge-card'),
    ),
    'split-stat': card(
      'splitStat',
      'segmented-nav',
      [3, 3, 2, 2],
      [...source, ...numbers],
      () => import('./split-stat-card'),
    ),
    profile: card(
      'profile',
      'person-badge',
      [3, 3, 2, 2],
      [...source, field('name', 'text'), field('subtitle', 'text')],
      () => import('./profile-card'),
    ),
    calendar: card(
      'calendar',
      'calendar3',
      [4, 4, 3, 4],
      [...source, field('month', 'date')],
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
