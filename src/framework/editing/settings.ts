import { afterNextRender, Injector, NgZone } from '@angular/core';
import { WidgetSettingsConfig } from '../config/settings-config';
import { WidgetId, WidgetParams } from '../config/widget-config';
import { DROP_TARGETS } from '../grid/gestures/drop-targets';
import { Tiles } from '../grid/render/tiles';
import { Texts } from '../i18n/texts';
import { ActiveView } from '../state/active-view';
import { DashboardStore } from '../state/dashboard-store';
import { ownValue } from '../values/json';
import { WidgetContext } from '../widget/api/widget-context';
import { WidgetRef } from '../widget/widget-ref';
import { FormData, FormDialog } from './form-dialog';
import { makeRoomBeside } from './make-room';
import { openDialog, Opener } from './overlays';

/** The widget shows each valid value at once. Only Apply makes it a command. */
export async function openSettings(
  opener: Opener,
  widgetRef: WidgetRef,
  form: WidgetSettingsConfig,
): Promise<void> {
  const texts = opener.injector.get(Texts);
  const store = opener.injector.get(DashboardStore);
  const active = opener.injector.get(ActiveView);
  const { session, layout, key } = widgetRef;
  const { side, restore } = makeRoomBeside(opener.anchor.closest('ftui-widget') ?? opener.anchor);
  const providers = [WidgetContext, WidgetRef].map((provide) => ({ provide, useValue: widgetRef }));
  const injector = Injector.create({ parent: opener.injector, providers });
  const values = { ...widgetRef.inputDefaults, ...widgetRef.state().params };
  // An emptied field gives `null`, which an input with a default of its own does not expect.
  const withInputDefaults = (updates: WidgetParams): WidgetParams =>
    Object.fromEntries(
      Object.entries(updates).map(([name, value]) => {
        const isEmptied = value === null && values[name] !== null && Array.isArray(form);
        return [name, isEmptied ? (ownValue(widgetRef.inputDefaults ?? {}, name) ?? null) : value];
      }),
    );
  const params = await openDialog<WidgetParams, FormData>({ ...opener, injector }, FormDialog, {
    label: `${texts.label('settings')}: ${texts.name(widgetRef.state())}`,
    data: {
      form,
      values,
      preview: (updates) => session.preview(layout, key, { params: withInputDefaults(updates) }),
    },
    applies: () => active.editable() && active.layout().byKey.has(key) && widgetRef.may('settings'),
    side,
  });
  restore();
  session.preview(layout, key, undefined);
  if (params) store.updateWidget(widgetRef.id, { params: withInputDefaults(params) });
}

/** Shows a widget that the user has added from the catalog. A card that has no data yet opens its Settings. */
export function welcome({ injector, anchor }: Opener, id: WidgetId): void {
  injector.get(DashboardStore).reveal(id);
  const stage = anchor.closest('ftui-dashboard')?.querySelector('.ftui-stage');
  const open = (): void => {
    const tile = stage && injector.get(DROP_TARGETS).get(stage)?.get(Tiles).get(String(id));
    if (!tile) return;
    const {
      params,
      definition: { settings },
    } = tile.widgetRef.widget();
    const isCard = Array.isArray(settings) && settings.some(({ label }) => label === 'ftui.source');
    if (isCard && tile.widgetRef.may('settings') && !params['source'] && params['data'] === undefined)
      void openSettings({ injector, anchor: tile.frame }, tile.widgetRef, settings);
  };
  afterNextRender(() => injector.get(NgZone).run(open), { injector });
}
