import { WidgetPreset, WidgetType } from '../config/widget-config';
import { Texts } from '../i18n/texts';
import { lineOf } from '../resolve/tree';
import { ActiveView } from '../state/active-view';
import { DashboardConfig } from '../state/dashboard-config';
import { DashboardStore } from '../state/dashboard-store';
import { Opener } from './overlays';
import { Choice, pick } from './picker';
import { welcome } from './settings';

/** Offers the hidden widgets, the registered types and their presets. */
export function openCatalog(opener: Opener): Promise<void> {
  const texts = opener.injector.get(Texts);
  const store = opener.injector.get(DashboardStore);
  const types = opener.injector.get(DashboardConfig).types();
  const layout = opener.injector.get(ActiveView).layout();

  const hidden = [...layout.byKey.values()]
    .filter((widget) => !widget.draw && lineOf(layout, widget.parentKey).every(({ draw }) => draw))
    .map((widget): Choice => ({
      text: texts.name(widget),
      icon: widget.icon,
      group: texts.label('hiddenWidgets'),
      run: () => {
        store.updateWidget(widget.id, { draw: true });
        store.reveal(widget.id);
      },
    }));
  const choiceOf = (key: string, type: WidgetType, preset?: WidgetPreset): Choice => {
    const { description = type.description, ...defaults }: Partial<WidgetPreset> = preset ?? {};
    const name = defaults.name ?? type.name ?? key;
    const widget = { ...defaults, ...(name !== type.name && { name }), type: key };
    return {
      widget,
      text: texts.text(name),
      detail: description && texts.text(description),
      icon: defaults.icon ?? type.icon,
      group: type.category ? texts.text(type.category) : texts.label('otherWidgets'),
      run: (dropped) => welcome(opener, dropped ?? store.addWidget(widget)),
    };
  };
  const registered = [...types]
    .filter(([, type]) => type.catalog !== false)
    .flatMap(([key, type]) =>
      [undefined, ...(type.presets ?? [])].map((preset) => choiceOf(key, type, preset)),
    );

  const choices = [...hidden, ...registered];
  return pick(
    opener,
    texts.label('add'),
    {
      choices,
      empty: texts.label('nothingToAdd'),
      searchGroups: true,
      hint: registered.length ? texts.label('catalogHint') : undefined,
    },
    { side: 'panel' },
  );
}
