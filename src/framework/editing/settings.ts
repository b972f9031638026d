import { WidgetSettingsConfig } from '../config/settings-config';
import { WidgetParams } from '../config/widget-config';
import { Texts } from '../i18n/texts';
import { ActiveView } from '../state/active-view';
import { DashboardStore } from '../state/dashboard-store';
import { WidgetLink } from '../widget/widget-link';
import { FormData, FormDialog } from './form-dialog';
import { Opener, openDialog } from './overlays';

/** The widget shows each valid value at once. Only Apply makes it a command. */
export async function openSettings(
  opener: Opener,
  link: WidgetLink,
  form: WidgetSettingsConfig,
): Promise<void> {
  const texts = opener.injector.get(Texts);
  const store = opener.injector.get(DashboardStore);
  const active = opener.injector.get(ActiveView);
  const { session, layout, key } = link;
  const params = await openDialog<WidgetParams, FormData>(opener, FormDialog, {
    label: `${texts.label('settings')}: ${texts.name(link.state())}`,
    data: {
      form,
      values: link.state().params,
      preview: (updates) => session.preview(layout, key, { params: updates }),
    },
    applies: () => active.editable() && active.layout().byKey.has(key),
    side: 'opposite',
  });
  session.preview(layout, key, undefined);
  if (params) store.updateWidget(link.id, { params });
}
