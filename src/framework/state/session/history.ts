import { signal } from '@angular/core';
import { Change, Edits, fieldOf, LAYOUT_KEY, Values, valuesOf } from '../../document/edits';
import { sameData } from '../../values/json';

const MAX_STEPS = 200;

/** One change of a step, with its field's values before and after. */
interface RecordedChange {
  readonly change: Change;
  readonly before: Values;
  readonly after: Values;
  /**
   * If the change removes a widget, these are the values that the widget had stored itself. The document may prune them
   * before the step is undone.
   */
  readonly widgetData: readonly Change[];
}

type Step = readonly RecordedChange[];

export interface Stacks {
  readonly past: readonly Step[];
  readonly future: readonly Step[];
}

export const EMPTY_STACKS: Stacks = { past: [], future: [] };

/**
 * The undo history of one session, in this browser tab. Undo and redo leave a field alone if a widget or another tab
 * has changed it since.
 */
export class History {
  readonly stacks = signal(EMPTY_STACKS);

  /** Adds a step, given the session's edits before and after it. */
  record(changes: readonly Change[], before: Edits, after: Edits): void {
    const step = changes.map((change) => {
      const isRemoval = change.field === 'added' && change.value === undefined;
      return {
        change,
        before: valuesOf(fieldOf(before, change)),
        after: valuesOf(fieldOf(after, change)),
        widgetData: isRemoval ? widgetDataOf(before, change) : [],
      };
    });
    this.stacks.update(({ past }) => ({ past: [...past.slice(1 - MAX_STEPS), step], future: [] }));
  }

  /** Moves the last step to the redo stack, and returns the changes that revert it. */
  undo(edits: Edits): Change[] {
    const { past, future } = this.stacks();
    const step = past.at(-1);
    if (!step) return [];
    this.stacks.set({ past: past.slice(0, -1), future: [...future, step] });
    const pruned = step
      .flatMap(({ widgetData }) => widgetData)
      .filter((change) => !fieldOf(edits, change)?.widget);
    return [...pruned, ...changesBetween(step, edits, 'after', 'before')];
  }

  /** Moves the last undone step back, and returns the changes that repeat it. */
  redo(edits: Edits): Change[] {
    const { past, future } = this.stacks();
    const step = future.at(-1);
    if (!step) return [];
    this.stacks.set({ past: [...past, step], future: future.slice(0, -1) });
    return changesBetween(step, edits, 'before', 'after');
  }
}

/** The changes that set each field of a step to its `to` value, if the field still has its `from` value. */
function changesBetween(
  step: Step,
  edits: Edits,
  from: 'before' | 'after',
  to: 'before' | 'after',
): Change[] {
  return step
    .filter((recorded) => sameData(valuesOf(fieldOf(edits, recorded.change)), recorded[from]))
    .map((recorded) => ({ ...recorded.change, value: recorded[to][recorded.change.origin ?? 'user'] }));
}

/** The changes that would restore what the widget of a change has stored itself. */
function widgetDataOf(edits: Edits, { layout, widget = LAYOUT_KEY }: Change): Change[] {
  const changes: Change[] = [];
  for (const [field, byOrigin] of edits.get(layout)?.get(widget) ?? []) {
    const value = byOrigin.widget?.value;
    if (value !== undefined) changes.push({ layout, widget, field, value, origin: 'widget' });
  }
  return changes;
}
