import fc from 'fast-check';
import { DashboardStore, ViewConfig, WidgetId, WidgetState, withWidgets } from '../index';
import { anyRect, anyWishes, faultsOf, SEEDED } from '../geometry/geometry.fixture';
import { rowCount } from '../geometry/rect';
import { Setup, layoutOf, mount, Reader, settled } from '../view/dashboard.fixture';

const features = [withWidgets({ note: { component: Reader, minWidth: 2, maxHeight: 4 } })];
const pick = <T>(list: readonly T[], index: number) => list[index % list.length];

let serial = 0;
const lineOf = (store: DashboardStore, id: WidgetId | null | undefined): WidgetId[] =>
  id == null ? [] : [id, ...lineOf(store, store.widgets().find((widget) => widget.id === id)!.parent)];

type Command = (
  store: DashboardStore,
  at: { layout: string; other: string; id: string | number },
  n: number,
  rect: object,
) => unknown;
const COMMANDS: Record<string, Command> = {
  move: (store, { id, layout }, _, rect) => store.updateWidget(id, rect, layout),
  moveMany: (store, { layout }, n) =>
    store.moveWidgets(
      store
        .widgets()
        .filter((_, i) => i % 2)
        .map(({ id }) => id),
      { x: (n % 7) - 3, y: (n % 5) - 2 },
      layout,
    ),
  draw: (store, { id, layout }, n) => store.updateWidget(id, { draw: n % 2 === 0 }, layout),
  lock: (store, { id, layout }, n) => store.updateWidget(id, { locked: n % 2 === 0 }, layout),
  style: (store, { id, layout }, n) =>
    store.updateWidget(id, { title: `T${n % 3}`, params: { text: n % 3 } }, layout),
  add: (store, { layout }, n, rect) => store.addWidget({ type: 'note', ...(n % 2 ? rect : {}) }, layout),
  remove: (store, { id, layout }) => store.removeWidget(id, layout),
  duplicate: (store, { id, layout }) => store.duplicateWidget(id, layout),
  transfer: (store, { id, layout, other }) => other !== layout && store.moveToLayout(id, other, layout),
  reset: (store, { layout }) => store.reset(layout),
  addLayout: (store) => store.addLayout('Mine'),
  duplicateLayout: (store, { layout }) => store.duplicateLayout(layout),
  renameLayout: (store, { layout }, n) => store.renameLayout(layout, `L${n % 3}`),
  moveLayout: (store, { layout }, n) => store.moveLayout(layout, n % store.layouts().length),
  removeLayout: (store, { layout }) => store.layouts().length > 1 && store.removeLayout(layout),
  restoreLayout: (store) => store.hiddenLayouts().forEach(({ segment }) => store.restoreLayout(segment)),
  addGroup: (store, { layout }) =>
    store.addWidget({ collapsible: true, children: [{ id: `c${serial++}`, type: 'note' }] }, layout),
  regroup: (store, { id }, n, rect) => {
    const parent =
      pick([undefined, ...store.widgets().filter(({ collapsed }) => collapsed !== undefined)], n)?.id ?? null;
    if (!lineOf(store, parent).includes(id)) store.updateWidget(id, { parent, ...(n % 3 ? rect : {}) });
  },
  collapse: (store, _, n) => {
    const group = pick(
      store.widgets().filter(({ collapsed }) => collapsed !== undefined),
      n,
    );
    if (group) store.updateWidget(group.id, { collapsed: !group.collapsed });
  },
  undo: (store) => store.undo(),
};

const WIDTHS = { 12: 1000, 6: 700, 1: 375 };
const anyView = fc.tuple(anyWishes, anyWishes).map((lists) =>
  lists.map((wishes, index) =>
    layoutOf(
      `layout${index}`,
      ...wishes.slice(0, 8).map(({ key, claim, x, y, ...rest }) => ({
        id: key,
        component: Reader,
        ...rest,
        ...(claim !== 'none' && { x, y }),
      })),
    ),
  ),
);
const anySteps = fc.array(fc.tuple(fc.constantFrom(...Object.keys(COMMANDS)), fc.nat(), fc.nat(), anyRect), {
  maxLength: 25,
  size: 'max',
});

/** Every layout with its widgets. */
function everything(store: DashboardStore) {
  return store.layouts().map((layout) => {
    store.showLayout(layout.segment);
    const widgets = store.widgets();
    return { ...layout, widgets };
  });
}

/** Those of one grid and of the groups in it, which must also hold their children. */
function faultsIn(widgets: readonly WidgetState[], parent: WidgetId | undefined, columns: number): string[] {
  const drawnIn = (id: WidgetId | undefined) =>
    widgets.filter((widget) => widget.draw && widget.parent === id);
  const inner = drawnIn(parent).flatMap(({ id, height, collapsed }) => {
    if (collapsed === undefined) return [];
    return [
      ...(collapsed || height > rowCount(drawnIn(id)) ? [] : [`${id} is too low`]),
      ...faultsIn(widgets, id, columns),
    ];
  });
  return [
    ...faultsOf(
      drawnIn(parent).map((widget) => ({ ...widget, key: `${widget.id}` })),
      { columns },
    ),
    ...inner,
  ];
}

async function storeOf(view: ViewConfig, width: number, setup: Setup) {
  const { store, storage, box } = mount(view, { ...setup, features });
  box.style.width = `${width}px`;
  await settled();
  return { store, storage };
}

describe('any sequence of commands', () => {
  it('keeps every grid valid at every breakpoint, opens the same after a reload, and can be undone and redone', async () => {
    spyOn(console, 'warn');
    const outcome = fc.assert(
      fc.asyncProperty(
        anyView,
        fc.boolean(),
        fc.constantFrom(12, 12, 6, 1),
        anySteps,
        async (view, compact, columns, steps) => {
          const { store, storage } = await storeOf(view, WIDTHS[columns], { options: { compact } });
          const start = everything(store);
          for (const [name, a, b, rect] of steps) {
            const [layout, other] = [a, b].map((index) => pick(store.layouts(), index).segment);
            store.showLayout(layout);
            const id = pick(store.widgets(), b)?.id;
            if (id === undefined && !/^add|Layout$/.test(name)) continue;
            COMMANDS[name](store, { layout, other, id }, a >> 3, rect);
            const faults = everything(store).flatMap(({ widgets }) => faultsIn(widgets, undefined, columns));
            if (faults.length) throw new Error(`${name}: ${faults}`);
          }
          const end = everything(store);
          let undone = 0;
          for (; store.canUndo(); undone++) store.undo();
          const afterUndo = everything(store);
          while (undone--) store.redo();
          const afterRedo = everything(store);
          await settled();
          const reloaded = everything(
            (await storeOf(view, WIDTHS[columns], { options: { compact }, storage })).store,
          );
          const json = JSON.stringify;
          return (
            json(afterUndo) === json(start) && json(afterRedo) === json(end) && json(reloaded) === json(end)
          );
        },
      ),
      { ...SEEDED, numRuns: 100 },
    );
    await expectAsync(outcome).toBeResolved();
  }, 120_000);
});
