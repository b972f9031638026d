import { AddedWidget, IDENTITY, Identity, WidgetAddress } from '../../document/document';
import { Edits, Fields, LAYOUT_KEY, LayoutEdits, valueOf } from '../../document/edits';
import { isOriginalOf } from '../definitions';
import { resolveTabs } from '../resolve-tabs';
import { allows, pathOf, Setup, widgetPath } from '../setup';
import { isDeclaredAsAdded, isRuntimeWidget, isSameAsAdded } from './adoption';
import { findHomes, Homes } from './homes';
import { findMovedWidget, isTakenOverByLayer } from './identity';

/** Where the edits that are stored for one widget apply today. */
export interface Relocation extends WidgetAddress {
  /**
   * - `follow`: the widget is declared there, and takes the edits that do not belong to the old layout.
   * - `added`: an added widget goes there as a whole, because its layout is gone or its id is taken.
   * - `adopted`: the view has come to declare the added widget where it is.
   * - `parked`: the edits wait there, or come back from there, while another widget has their widget's id.
   */
  readonly kind: 'follow' | 'added' | 'adopted' | 'parked';
}

/** The end of the key under which edits wait for their widget. */
const PARKED = '~parked';

/** Finds the widgets whose edits would be out of reach, or reach the wrong widget. The result is by stored `widgetPath`. */
export function findRelocations(setup: Setup, edits: Edits): Map<string, Relocation> {
  const relocations = new Map<string, Relocation>();
  const takenPaths = new Set<string>();
  let homes: Homes | undefined;

  /** Sends an added widget to a layout, under the first key that is free there. */
  function sendTo(layout: string, source: WidgetAddress): Relocation {
    for (let count = 1; ; count++) {
      const target = { layout, widget: count === 1 ? source.widget : `${source.widget}-${count}` };
      const declared = setup.view.get(layout)?.widgets.get(target.widget);
      // The widget may have been committed or published while it showed under this key.
      const isElsewhere = pathOf(target) !== pathOf(source);
      if (declared && isElsewhere && isSameAsAdded(setup, edits, source, declared))
        return { ...target, kind: 'follow' };
      if (declared || edits.get(layout)?.has(target.widget) || takenPaths.has(pathOf(target))) continue;
      takenPaths.add(pathOf(target));
      return { ...target, kind: 'added' };
    }
  }

  /** A widget that was moved into a layout which is gone returns home, unless that is hidden. Any other goes to the first tab. */
  function relocateStray({ layout, widget }: WidgetAddress, added: AddedWidget): Relocation | undefined {
    homes ??= findHomes(edits);
    const stored = homes.get(widgetPath(layout, widget));
    const home = stored && (findMovedWidget(setup, edits, stored) ?? stored);
    const original = home && setup.view.get(home.layout)?.widgets.get(home.widget);
    const isHomeHidden =
      home &&
      (valueOf(edits.get(home.layout)?.get(LAYOUT_KEY), 'hidden') ?? setup.view.get(home.layout)?.hidden);
    if (original && !isHomeHidden && (!added.base || isOriginalOf(added.base, original)))
      return { ...home, kind: 'follow' };
    const target = findTabForStrays(setup, edits);
    return target === undefined ? undefined : sendTo(target, { layout, widget });
  }

  function relocationOf(address: WidgetAddress, fields: Fields): Relocation | undefined {
    const { layout, widget } = address;
    const added = valueOf<AddedWidget>(fields, 'added');
    const identity = valueOf<Identity>(fields, IDENTITY);
    if (!added && isTakenOverByLayer(setup, address, identity))
      return { layout, widget: widget + PARKED, kind: 'parked' };
    if (!added && identity && widget.endsWith(PARKED)) {
      const owner = { layout, widget: widget.slice(0, -PARKED.length) };
      const isBack = (setup.layer ?? setup).view.get(layout)?.widgets.has(owner.widget);
      if (isBack) return { ...owner, kind: 'parked' };
    }
    if (!added) {
      const moved = findMovedWidget(setup, edits, address);
      return moved && { ...moved, kind: 'follow' };
    }
    if (valueOf(fields, 'removed')) return undefined;
    if (setup.view.get(layout)?.widgets.has(widget)) {
      if (!isDeclaredAsAdded(setup, edits, address)) return sendTo(layout, address);
      return added.adopted ? undefined : { ...address, kind: 'adopted' };
    }
    const movedByLayer = added.adopted ? setup.layer?.moves.get(pathOf(address)) : undefined;
    if (movedByLayer) return { ...movedByLayer, kind: 'follow' };
    // Code adds a runtime widget to the layout of its choice on each visit.
    return hasTab(setup, edits, layout) || isRuntimeWidget(added) ? undefined : relocateStray(address, added);
  }

  // Sorted, because the order of edits differs between clients and must not decide a key.
  for (const layout of [...edits.keys()].sort()) {
    const layoutEdits = edits.get(layout) as LayoutEdits;
    for (const widget of [...layoutEdits.keys()].sort()) {
      const relocation =
        widget === LAYOUT_KEY
          ? undefined
          : relocationOf({ layout, widget }, layoutEdits.get(widget) as Fields);
      if (relocation) relocations.set(widgetPath(layout, widget), relocation);
    }
  }
  return relocations;
}

export function hasTab({ view }: Setup, edits: Edits, segment: string): boolean {
  return view.has(segment) || !!valueOf(edits.get(segment)?.get(LAYOUT_KEY), 'added');
}

/** The first tab that shows to everyone and takes added widgets, or else the first tab. */
function findTabForStrays({ holds, ...setup }: Setup, edits: Edits): string | undefined {
  const tabs = resolveTabs(setup, edits).filter(({ hidden }) => !hidden);
  const open = tabs.find(
    ({ segment }) => !setup.view.get(segment)?.when && allows(setup, segment, 'addWidgets'),
  );
  return (open ?? tabs.at(0))?.segment;
}
