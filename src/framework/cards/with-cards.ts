import { Type } from '@angular/core';
import {
  FtuiFeature,
  SettingsField,
  WidgetType,
  withVariables,
  withWidgets,
  ɵaddLabels,
  ɵprefetchData,
  ɵSHARED_CARD_LABELS,
  ɵwithPrefetch,
} from 'ngx-ftui';
import { CARD_LABELS } from './card-labels';
import { CELLS } from './cells';
import {
  calendarSettings,
  gaugeSettings,
  listSettings,
  profileSettings,
  splitStatSettings,
  statSettings,
  textSettings,
} from './settings';
import { tableSettings } from './table-settings';

export interface CardsOptions {
  /** Components for table columns, by the name that a column gives as `cell`. They may have the inputs `value` and `row`. */
  readonly cells?: Readonly<Record<string, Type<unknown>>>;
}

/** What sets one card's widget type apart from the others. The minimum size is 2×2 unless it is given. */
interface CardType extends Pick<
  WidgetType,
  'icon' | 'width' | 'height' | 'minWidth' | 'minHeight' | 'params'
> {
  /** The label with the card's name. Its description is the label with `Hint` appended. */
  readonly label: keyof typeof CARD_LABELS;
  readonly settings: SettingsField[];
  readonly load: NonNullable<WidgetType['loadComponent']>;
}

/** Registers `stat`, `list`, `table`, `gauge`, `split-stat`, `profile`, `calendar` and `text`. Each loads on first use. */
export function withCards({ cells = {} }: CardsOptions = {}): FtuiFeature {
  ɵaddLabels(ɵSHARED_CARD_LABELS);
  ɵaddLabels(CARD_LABELS);
  const providers = [{ provide: CELLS, useValue: new Map(Object.entries(cells)) }];
  const types: Record<string, WidgetType> = {};
  for (const [type, { label, load, ...details }] of Object.entries(cardTypes())) {
    types[type] = {
      name: `ftui.${label}`,
      description: `ftui.${label}Hint`,
      category: 'ftui.cards',
      minWidth: 2,
      minHeight: 2,
      providers,
      loadComponent: ɵwithPrefetch(load, ɵprefetchData),
      ...details,
    };
  }
  return { ɵproviders: [withVariables().ɵproviders, withWidgets(types).ɵproviders] };
}

function cardTypes(): Record<string, CardType> {
  return {
    stat: {
      label: 'stat',
      icon: '123',
      width: 3,
      height: 2,
      settings: statSettings(),
      load: () => import('./stat-card'),
    },
    list: {
      label: 'list',
      icon: 'list-ul',
      width: 3,
      height: 4,
      settings: listSettings(),
      load: () => import('./list-card'),
    },
    table: {
      label: 'table',
      icon: 'table',
      width: 6,
      height: 4,
      minWidth: 3,
      minHeight: 3,
      params: { filter: true },
      settings: tableSettings(),
      load: () => import('./table-card'),
    },
    gauge: {
      label: 'gauge',
      icon: 'speedometer',
      width: 3,
      height: 3,
      settings: gaugeSettings(),
      load: () => import('./gauge-card'),
    },
    'split-stat': {
      label: 'splitStat',
      icon: 'segmented-nav',
      width: 3,
      height: 3,
      settings: splitStatSettings(),
      load: () => import('./split-stat-card'),
    },
    profile: {
      label: 'profile',
      icon: 'person-badge',
      width: 3,
      height: 3,
      settings: profileSettings(),
      load: () => import('./profile-card'),
    },
    calendar: {
      label: 'calendar',
      icon: 'calendar3',
      width: 4,
      height: 4,
      minWidth: 3,
      minHeight: 4,
      settings: calendarSettings(),
      load: () => import('./calendar-card'),
    },
    text: {
      label: 'text',
      icon: 'sticky',
      width: 3,
      height: 2,
      minHeight: 1,
      settings: textSettings(),
      load: () => import('./text-card'),
    },
  };
}
