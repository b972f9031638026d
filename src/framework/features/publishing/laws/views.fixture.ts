import fc from 'fast-check';
import { When } from '../../../config/when';
import { sameData } from '../../../values/json';

/** A widget as an app declares it. `params.tag` is unique, and `params.needs` lists every condition that it is under. */
export interface WidgetSpec {
  id: string | number;
  name: string;
  params: { tag: string; needs: string[] };
  when?: When;
  children?: WidgetSpec[];
  [field: string]: unknown;
}

export interface LayoutSpec {
  name: string;
  segment: string;
  when?: When;
  layout: WidgetSpec[];
}

/** What an app ships. */
export interface Release {
  view: LayoutSpec[];
  compact: boolean;
}

export const CONDITIONS = ['manager', 'north', 'isLead'];
/** One condition is a function, which a document cannot hold. */
export const isLead = () => true;
const whenOf = (name: string): When => (name === 'isLead' ? isLead : { condition: name });

/** A value that is one of `values` about once in `odds` times, and otherwise `undefined`. */
const sometimes = <T>(odds: number, ...values: T[]) =>
  fc.oneof(
    { weight: odds - 1, arbitrary: fc.constant(undefined) },
    { weight: 1, arbitrary: fc.constantFrom(...values) },
  );

const anyWidget = fc.record({
  width: fc.constantFrom(12, 6, 6, 4, 4, 3, 8),
  height: fc.integer({ min: 1, max: 4 }),
  kind: sometimes(3, 'auto', 'auto', 'group'),
  // Most widgets are declared where the one before them ends. Some have no place, leave a hole, or overlap it.
  place: sometimes(3, 'none', 'none', 'hole', 'overlap'),
  condition: sometimes(5, ...CONDITIONS),
  state: sometimes(7, 'locked', 'locked', 'hidden'),
});
type WidgetSeed = typeof anyWidget extends fc.Arbitrary<infer T> ? T : never;

function widgetsOf(
  seeds: WidgetSeed[],
  needs: string[],
  nextNames: () => { id: string | number; tag: string },
): WidgetSpec[] {
  const widgets: WidgetSpec[] = [];
  const cursor = { x: 0, y: 0, bottom: 0 };
  while (seeds.length) {
    const { width, height, kind, place, condition, state } = seeds.shift()!;
    const { id, tag } = nextNames();
    const allNeeds = condition ? [...needs, condition] : needs;
    if (place === 'overlap') cursor.x = 0;
    if (place === 'hole' || cursor.x + width > 12)
      Object.assign(cursor, { x: 0, y: cursor.bottom + Number(place === 'hole') });
    widgets.push({
      id,
      name: tag,
      params: { tag, needs: allNeeds },
      width,
      ...(place !== 'none' && { x: cursor.x, y: cursor.y }),
      ...(kind === 'group'
        ? { collapsible: true, children: widgetsOf(seeds.splice(0, 2), allNeeds, nextNames) }
        : { type: 'plain', height: kind ?? height }),
      ...(condition && { when: whenOf(condition) }),
      ...(state && (state === 'locked' ? { locked: true } : { draw: false })),
    });
    if (place === 'none') continue;
    cursor.x += width;
    cursor.bottom = Math.max(cursor.bottom, cursor.y + height);
  }
  return widgets;
}

/** Two or three layouts. Their ids are unique texts, or numbers that start again in each layout. */
export const anyRelease: fc.Arbitrary<Release> = fc
  .record({
    first: fc.array(anyWidget, { minLength: 2, maxLength: 8, size: 'max' }),
    others: fc.array(fc.tuple(fc.array(anyWidget, { maxLength: 3 }), sometimes(4, ...CONDITIONS)), {
      minLength: 1,
      maxLength: 2,
    }),
    hasNumbers: fc.boolean(),
    compact: sometimes(4, true),
  })
  .map(({ first, others, hasNumbers, compact }) => ({
    compact: !!compact,
    view: [[first, undefined] as const, ...others].map(([seeds, condition], index) => {
      const segment = 'abc'[index];
      let count = 0;
      const nextNames = () => ({
        tag: `${segment}${++count}`,
        id: hasNumbers ? count : `${segment}${count}`,
      });
      return {
        name: segment,
        segment,
        ...(condition && { when: whenOf(condition) }),
        layout: widgetsOf([...seeds], condition ? [condition] : [], nextNames),
      };
    }),
  }));

/** A release with no condition that is a function, which neither `toView` nor a copy can keep. */
export const anyJsonRelease = anyRelease.map((release): Release =>
  JSON.parse(JSON.stringify(release, (_, value) => (value === isLead ? { condition: 'isLead' } : value))),
);

/** What differs between two people who look at the same layout. */
export interface Circumstances {
  /** The conditions that hold. */
  holding: string[];
  /** The rows that content takes. Each widget picks one by its name. */
  rows: number[];
}

export const anyCircumstances: fc.Arbitrary<Circumstances> = fc.record({
  holding: fc.subarray(CONDITIONS),
  rows: fc.array(fc.integer({ min: 1, max: 7 }), { minLength: 1, maxLength: 3 }),
});

const RELEASE_CHANGES = ['dropLayout', 'dropWidget', 'moveWidget', 'addWidget', 'addRow', 'resize'] as const;

/** One difference between a release and the next, and two random numbers that select what it applies to. */
export type ReleaseChange = readonly [kind: (typeof RELEASE_CHANGES)[number], first: number, second: number];

export const anyReleaseChange = (...kinds: ReleaseChange[0][]): fc.Arbitrary<ReleaseChange> =>
  fc.tuple(fc.constantFrom(...(kinds.length ? kinds : RELEASE_CHANGES)), fc.nat(50), fc.nat(50));

export const pick = <T>(list: readonly T[], index: number) => list[index % list.length];

/** The widgets and everything inside them. */
export const flatWidgetsOf = (widgets: WidgetSpec[]): WidgetSpec[] =>
  widgets.flatMap((widget) => [widget, ...flatWidgetsOf(widget.children ?? [])]);

/**
 * Returns the release after the last of `history`. No layout gets an id that it has had for another widget.
 *
 * @param takenIds Ids that users have given their own widgets, by segment. A new widget takes one if it can.
 */
export function nextRelease(
  history: Release[],
  [kind, first, second]: ReleaseChange,
  takenIds: (segment: string) => string[] = () => [],
): Release {
  const { view: previous, compact } = history.at(-1)!;
  const view = previous.map((layout) => ({ ...layout, layout: [...layout.layout] }));
  const source = pick(view, first);
  const index = second % (source.layout.length || 1);
  const widget = source.layout.at(index);
  const isUnused = (segment: string, id: unknown) =>
    !history.some((release) =>
      release.view.some(
        (layout) =>
          layout.segment === segment &&
          flatWidgetsOf(layout.layout).some((other) => `${other.id}` === `${id}`),
      ),
    );

  if (kind === 'dropLayout' && source !== view[0]) view.splice(view.indexOf(source), 1);
  if (kind === 'dropWidget') source.layout.splice(index, 1);
  if (kind === 'resize' && widget)
    source.layout[index] = {
      ...widget,
      width: pick([3, 4, 6], first),
      ...(!widget.children && { height: 1 + (second % 4) }),
    };
  const target = pick(view, first + 1);
  const canMove =
    widget &&
    !source.when &&
    !target.when &&
    flatWidgetsOf([widget]).every(({ id }) => isUnused(target.segment, id));
  if (kind === 'moveWidget' && canMove) {
    source.layout.splice(index, 1);
    target.layout.push({ ...widget, x: undefined, y: undefined });
  }
  if (kind === 'addWidget' || kind === 'addRow') {
    const tag = `new${history.length}`;
    const id = pick(
      [...takenIds(source.segment).filter((taken) => isUnused(source.segment, taken)), tag],
      second,
    );
    const needs = CONDITIONS.filter((name) => sameData(whenOf(name), source.when));
    const added = { id, name: tag, type: 'plain', params: { tag, needs }, width: 12, height: 2 };
    const lowered = source.layout.map((other) =>
      typeof other['y'] === 'number' ? { ...other, y: other['y'] + 2 } : other,
    );
    source.layout = kind === 'addRow' ? [{ ...added, x: 0, y: 0 }, ...lowered] : [...source.layout, added];
  }
  return { view, compact };
}
