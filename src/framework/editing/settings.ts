import { afterNextRender, Injector, NgZone } from '@angular/core';
import { LibraryField, WidgetSettingsConfig } from '../config/settings-config';
import { WidgetId, WidgetParams } from '../config/widget-config';
import { DROP_TARGETS } from '../grid/gestures/drop-targets';
import { Tiles } from '../grid/render/tiles';
import { Texts } from '../i18n/texts';
import { ActiveView } from '../state/active-view';
import { DashboardStore } from '../state/dashboard-store';
import { ownValue } from '../values/json';
import { WidgetContext } from '../widget/api/widget-context';
import { WidgetRef } from '../widget/widget-ref';
import { FormDialog, FormDialogData } from './form-dialog';
import { makeRoomBeside } from './make-room';
import { openDialog, Opener } from './overlays';

/** Opens a widget's Settings dialog. The widget previews each valid value at once, and only Apply runs a command. */
export async function openSettings(
  opener: Opener,
  widgetRef: WidgetRef,
  form: WidgetSettingsConfig,
): Promise<void> {
  const texts = opener.injector.get(Texts);
  const store = opener.injector.get(DashboardStore);
  const active = opener.injector.get(ActiveView);
  const { session, layout, key } = widgetRef;
  const { side, restore } = makeRoomBeside(opener.trigger.closest('ftui-widget') ?? opener.trigger);
  const providers = [WidgetContext, WidgetRef].map((provide) => ({ provide, useValue: widgetRef }));
  const injector = Injector.create({ parent: opener.injector, providers });
  const values = { ...widgetRef.inputDefaults, ...widgetRef.state().params };
  // An emptied field gives `null`, which an input with a default does not expect. The input gets its default instead.
  const withInputDefaults = (updates: WidgetParams): WidgetParams => {
    const result = { ...updates };
    // The app's own settings component has no fields of ours, so a `null` from it is meant.
    if (!Array.isArray(form)) return result;
    for (const [name, value] of Object.entries(updates)) {
      const isEmptied = value === null && values[name] !== null;
      if (isEmptied) result[name] = ownValue(widgetRef.inputDefaults ?? {}, name) ?? null;
    }
    return result;
  };
  const params = await openDialog<WidgetParams, FormDialogData>({ ...opener, injector }, FormDialog, {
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

/** Reveals a widget that the user has added from the catalog. If it has nothing to show yet, its Settings open. */
export function revealAddedWidget({ injector, trigger }: Opener, id: WidgetId): void {
  injector.get(DashboardStore).reveal(id);
  const stage = trigger.closest('ftui-dashboard')?.querySelector('.ftui-stage');
  const openSettingsIfNeeded = (): void => {
    const tile = stage && injector.get(DROP_TARGETS).get(stage)?.get(Tiles).get(String(id));
    if (!tile) return;
    const { params, definition } = tile.widgetRef.widget();
    const { settings } = definition;
    const needsSettings =
      Array.isArray(settings) && settings.some((field: LibraryField) => field.isUnset?.(params));
    if (needsSettings && tile.widgetRef.may('settings')) {
      void openSettings({ injector, trigger: tile.frame }, tile.widgetRef, settings);
    }
  };
  afterNextRender(() => injector.get(NgZone).run(openSettingsIfNeeded), { injector });
}
