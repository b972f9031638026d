import { declare } from '../commands/commands.fixture';
import { Snapshot, snapshotAfter } from '../commands/snapshot';
import { updateWidget } from '../commands/update-widget';
import { rowCount } from '../geometry/rect';
import { byStackOrder } from '../geometry/stack';
import { withVacancies } from './stack-entries';
import { ROOT } from './tree';

/** The declared view, with nothing saved. A later release makes A two rows tall. */
function release(heightOfA: number): Snapshot {
  return declare([
    [
      { id: 'A', width: 12, height: heightOfA },
      { id: 'B', width: 6, height: 1 },
      { id: 'C', width: 6, height: 1 },
      { id: 'D', width: 12, height: 1 },
      { id: 'E', width: 6, height: 2 },
    ],
  ]);
}

/** The changes that are saved when the user drops E at column 6, row 2. */
function dragE() {
  return updateWidget(release(1), 'a', 'E', { x: 6, y: 2 });
}

/** The layout as text: a line for each row, and in each cell the id of its widget or a dot. */
function pictureOf(snapshot: Snapshot): string {
  const { widgets, spec } = snapshot.layout('a');
  const rows = Array.from({ length: rowCount(widgets) }, () => new Array<string>(spec.columns).fill('.'));
  for (const { key, x, y, width, height } of widgets) {
    for (const row of rows.slice(y, y + height)) row.fill(key, x, x + width);
  }
  return rows.map((row) => row.join('')).join('\n');
}

/** Removes the indentation from a picture that is written in a test. */
function picture(text: string): string {
  return text.trim().replaceAll(' ', '');
}

/** Describes the layout's stack entries, in stack order. */
function stackEntriesOf(snapshot: Snapshot): string[] {
  const { plan, spec } = snapshot.layout('a');
  const { entries, defaultPlaces } = plan(ROOT);
  return withVacancies(entries, defaultPlaces, spec)
    .sort(byStackOrder)
    .map(({ item, order, x }) =>
      item ? `${item.key}: order ${order}, column ${x}, row ${item.y}` : `vacancy: order ${order}`,
    );
}

// docs/architecture.md shows these pictures and figures. Change both together.
describe('the worked example of a placement', () => {
  it('gives each declared widget the first free place', () => {
    expect(pictureOf(release(1))).toBe(
      picture(`
        AAAAAAAAAAAA
        BBBBBBCCCCCC
        DDDDDDDDDDDD
        EEEEEE......
        EEEEEE......`),
    );
  });

  it('saves a position for the dragged widget, and no change for the widget that gives way', () => {
    const near = [
      ['C', 6, 1],
      ['B', 0, 1],
      ['D', 0, 2],
    ];
    expect(dragE()).toEqual([
      {
        layout: 'a',
        widget: 'E',
        field: 'at',
        value: { x: 6, order: 1.0009765625, y: 2, near, columns: 12 },
      },
      { layout: 'a', widget: 'E', field: 'rest', value: { x: 6, under: ['C'], gap: 0 } },
    ]);
  });

  it('stacks the dragged widget between two rows of default places', () => {
    expect(stackEntriesOf(snapshotAfter(release(1), dragE()))).toEqual([
      'A: order 0, column 0, row 0',
      'B: order 1, column 0, row 1',
      'C: order 1, column 6, row 1',
      'E: order 1.0009765625, column 6, row 2',
      'D: order 2, column 0, row 2',
      'vacancy: order 3',
    ]);
  });

  it('shows the dragged widget where it was dropped, and pushes its neighbour down', () => {
    expect(pictureOf(snapshotAfter(release(1), dragE()))).toBe(
      picture(`
        AAAAAAAAAAAA
        BBBBBBCCCCCC
        ......EEEEEE
        ......EEEEEE
        DDDDDDDDDDDD`),
    );
  });

  describe('after a release makes A taller', () => {
    it('moves the default places down', () => {
      expect(pictureOf(release(2))).toBe(
        picture(`
          AAAAAAAAAAAA
          AAAAAAAAAAAA
          BBBBBBCCCCCC
          DDDDDDDDDDDD
          EEEEEE......
          EEEEEE......`),
      );
    });

    it('moves the saved position down as far as its anchor', () => {
      const entries = stackEntriesOf(snapshotAfter(release(2), dragE()));
      expect(entries).toContain('E: order 2.0009765625, column 6, row 3');
    });

    it('keeps the dragged widget between the same neighbours', () => {
      expect(pictureOf(snapshotAfter(release(2), dragE()))).toBe(
        picture(`
          AAAAAAAAAAAA
          AAAAAAAAAAAA
          BBBBBBCCCCCC
          ......EEEEEE
          ......EEEEEE
          DDDDDDDDDDDD`),
      );
    });

    it('would put the dragged widget above C if its position had no anchors', () => {
      const [change] = dragE();
      const withoutAnchors = { ...change, value: { ...(change.value as object), near: undefined } };
      expect(pictureOf(snapshotAfter(release(2), [withoutAnchors]))).toBe(
        picture(`
          AAAAAAAAAAAA
          AAAAAAAAAAAA
          BBBBBBEEEEEE
          ......EEEEEE
          ......CCCCCC
          DDDDDDDDDDDD`),
      );
    });
  });
});
