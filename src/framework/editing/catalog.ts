import { mayAdd, mayShow } from '../commands/permissions';
import { WidgetPreset, WidgetType } from '../config/widget-config';
import { Texts } from '../i18n/texts';
import { isAbsent } from '../resolve/setup';
import { withAncestors } from '../resolve/tree';
import { ActiveView } from '../state/active-view';
import { DashboardStore } from '../state/dashboard-store';
import { makeRoomForPanel } from './make-room';
import { Opener } from './overlays';
import { Choice, pick } from './picker';
import { welcome } from './settings';

/** Offers the hidden widgets, the registered types and their presets. */
export async function openCatalog(opener: Opener): Promise<void> {
  const texts = opener.injector.get(Texts);
  const store = opener.injector.get(DashboardStore);
  const active = opener.injector.get(ActiveView);
  const [snapshot, segment = '', layout] = [active.session()?.snapshot(), active.segment(), active.layout()];
  if (!snapshot) return;

  const hidden = [...layout.byKey.values()]
    .filter(
      (widget) =>
        !widget.draw &&
        mayShow(snapshot, segment, widget) &&
        withAncestors(layout, widget.parentKey).every(({ draw }) => draw),
    )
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
  const registered = [...snapshot.setup.types]
    .filter(
      ([key, type]) =>
        type.catalog !== false &&
        !isAbsent(snapshot.setup, type) &&
        mayAdd(snapshot, segment, [{ type: key }]),
    )
    .flatMap(([key, type]) =>
      [undefined, ...(type.presets ?? [])].map((preset) => choiceOf(key, type, preset)),
    );

  const choices = [...hidden, ...registered];
  const { side, restore } = makeRoomForPanel(opener);
  const data = {
    choices,
    empty: texts.label('nothingToAdd'),
    searchGroups: true,
    hint: registered.length ? texts.label('catalogHint') : undefined,
  };
  // Its choices are those of the moment at which it opened.
  const applies = (): boolean =>
    active.editable() &&
    active.session()?.declared().allow === snapshot.setup.allow &&
    !registered.some(({ widget }) =>
      isAbsent(snapshot.setup, snapshot.setup.types.get(widget?.type ?? '') ?? {}),
    );
  const choice = await pick(opener, texts.label('add'), data, { side, applies });
  restore();
  choice?.run();
}
