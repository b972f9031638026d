import { computed, Signal, signal } from '@angular/core';
import { Change, Edits, fieldOf, LAYOUT_KEY, Values, valuesOf } from '../../document/edits';
import { sameData } from '../../values/json';

const MAX_STEPS = 200;

interface Patch {
  readonly change: Change;
  readonly before: Values;
  readonly after: Values;
  /** What a widget that this takes back had stored itself. The document may forget that before the step is undone. */
  readonly own: readonly Change[];
}

type Step = readonly Patch[];

export interface Stacks {
  readonly past: readonly Step[];
  readonly future: readonly Step[];
}

/** The user's steps in this tab. A field that a widget or another tab has changed since is left alone. */
export class History {
  readonly stacks = signal<Stacks>({ past: [], future: [] });
  readonly canUndo: Signal<boolean> = computed(() => this.stacks().past.length > 0);
  readonly canRedo: Signal<boolean> = computed(() => this.stacks().future.length > 0);

  record(changes: readonly Change[], before: Edits, after: Edits): void {
    const step = changes.map((change) => ({
      change,
      before: valuesOf(fieldOf(before, change)),
      after: valuesOf(fieldOf(after, change)),
      own: change.field === 'added' && change.value === undefined ? storedBy(before, change) : [],
    }));
    this.stacks.update(({ past }) => ({ past: [...past.slice(1 - MAX_STEPS), step], future: [] }));
  }

  /** The changes that take the last step back. */
  undo(edits: Edits): Change[] {
    const { past, future } = this.stacks();
    const step = past.at(-1);
    if (!step) return [];
    this.stacks.set({ past: past.slice(0, -1), future: [...future, step] });
    const forgotten = step.flatMap(({ own }) => own).filter((change) => !fieldOf(edits, change)?.widget);
    return [...forgotten, ...changesOf(step, edits, 'after', 'before')];
  }

  redo(edits: Edits): Change[] {
    const { past, future } = this.stacks();
    const step = future.at(-1);
    if (!step) return [];
    this.stacks.set({ past: [...past, step], future: future.slice(0, -1) });
    return changesOf(step, edits, 'before', 'after');
  }
}

function changesOf(step: Step, edits: Edits, from: 'before' | 'after', to: 'before' | 'after'): Change[] {
  return step
    .filter((patch) => sameData(valuesOf(fieldOf(edits, patch.change)), patch[from]))
    .map((patch) => ({ ...patch.change, value: patch[to][patch.change.origin ?? 'user'] }));
}

function storedBy(edits: Edits, { layout, widget = LAYOUT_KEY }: Change): Change[] {
  const fields = [...(edits.get(layout)?.get(widget) ?? [])];
  return fields.flatMap(([field, { widget: edit }]) =>
    edit?.value === undefined ? [] : { layout, widget, field, value: edit.value, origin: 'widget' },
  );
}
