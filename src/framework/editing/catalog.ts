import { mayAdd, mayShow } from '../commands/permissions';
import { Snapshot } from '../commands/snapshot';
import { WidgetPreset, WidgetType } from '../config/widget-config';
import { Texts } from '../i18n/texts';
import { isAbsent } from '../resolve/setup';
import { withAncestors } from '../resolve/tree';
import { ActiveView } from '../state/active-view';
import { DashboardStore } from '../state/dashboard-store';
import { makeRoomForPanel } from './make-room';
import { Opener } from './overlays';
import { Choice, openPicker } from './picker';
import { revealAddedWidget } from './settings';

/** Opens the catalog, which offers the layout's hidden widgets, the registered types and their presets. */
export async function openCatalog(opener: Opener): Promise<void> {
  const texts = opener.injector.get(Texts);
  const active = opener.injector.get(ActiveView);
  const snapshot = active.session()?.snapshot();
  const segment = active.segment() ?? '';
  if (!snapshot) return;

  const hiddenChoices = hiddenWidgetChoices(opener, snapshot, segment);
  const typeChoices = registeredTypeChoices(opener, snapshot, segment);
  const { side, restore } = makeRoomForPanel(opener);
  const data = {
    choices: [...hiddenChoices, ...typeChoices],
    emptyText: texts.label('nothingToAdd'),
    searchesGroups: true,
    hint: typeChoices.length ? texts.label('catalogHint') : undefined,
  };
  // The choices are fixed when the catalog opens, so it closes when one of them may no longer be allowed.
  const { setup } = snapshot;
  const hasAbsentType = ({ widget }: Choice): boolean =>
    isAbsent(setup, setup.types.get(widget?.type ?? '') ?? {});
  const applies = (): boolean =>
    active.editable() &&
    active.session()?.setup.declared().allow === setup.allow &&
    !typeChoices.some(hasAbsentType);
  const choice = await openPicker(opener, texts.label('add'), data, { side, applies });
  restore();
  choice?.run();
}

/** One choice for each hidden widget that the user may show again, unless a group around the widget is hidden too. */
function hiddenWidgetChoices({ injector }: Opener, snapshot: Snapshot, segment: string): Choice[] {
  const texts = injector.get(Texts);
  const store = injector.get(DashboardStore);
  const layout = injector.get(ActiveView).layout();
  return [...layout.byKey.values()]
    .filter((widget) => !widget.draw && mayShow(snapshot, segment, widget))
    .filter((widget) => withAncestors(layout, widget.parentKey).every(({ draw }) => draw))
    .map((widget) => ({
      text: texts.name(widget),
      icon: widget.icon,
      group: texts.label('hiddenWidgets'),
      run: () => {
        store.updateWidget(widget.id, { draw: true });
        store.reveal(widget.id);
      },
    }));
}

/** One choice for each type that the user may add, followed by one for each of the type's presets. */
function registeredTypeChoices(opener: Opener, snapshot: Snapshot, segment: string): Choice[] {
  const choices: Choice[] = [];
  for (const [key, type] of snapshot.setup.types) {
    const isOffered =
      type.catalog !== false && !isAbsent(snapshot.setup, type) && mayAdd(snapshot, segment, [{ type: key }]);
    if (!isOffered) continue;
    choices.push(typeChoice(opener, key, type));
    for (const preset of type.presets ?? []) choices.push(typeChoice(opener, key, type, preset));
  }
  return choices;
}

function typeChoice(opener: Opener, key: string, type: WidgetType, preset?: WidgetPreset): Choice {
  const texts = opener.injector.get(Texts);
  const store = opener.injector.get(DashboardStore);
  const { description = type.description, ...defaults }: Partial<WidgetPreset> = preset ?? {};
  const name = defaults.name ?? type.name ?? key;
  const widget = { ...defaults, ...(name !== type.name && { name }), type: key };
  return {
    widget,
    text: texts.text(name),
    detail: description && texts.text(description),
    icon: defaults.icon ?? type.icon,
    group: type.category ? texts.text(type.category) : texts.label('otherWidgets'),
    run: (droppedId) => revealAddedWidget(opener, droppedId ?? store.addWidget(widget)),
  };
}
