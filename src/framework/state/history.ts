import { computed, Signal, signal } from '@angular/core';
import { Change, Edits, fieldOf, winner } from '../model/edits';
import { sameData } from '../model/json';

const MAX_STEPS = 200;

interface Patch {
  readonly change: Change;
  readonly before: unknown;
  /** The stamp of what the widget itself had stored in this field, to notice when it stores something newer. */
  readonly widgetStamp: number | undefined;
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

  /** Call it with the edits as they are before the changes. */
  record(edits: Edits, changes: readonly Change[]): void {
    const step = changes.map((change): Patch => {
      const field = fieldOf(edits, change);
      const shown = winner(field);
      // Where the widget's own value showed, removing the user's brings it back.
      const before = shown?.origin === 'user' ? shown.value : undefined;
      return { change, before, widgetStamp: field?.widget?.stamp };
    });
    this.stacks.update(({ past }) => ({ past: [...past.slice(1 - MAX_STEPS), step], future: [] }));
  }

  /** The changes that take the last step back. */
  undo(edits: Edits): Change[] {
    const { past, future } = this.stacks();
    const step = past.at(-1);
    if (!step) return [];
    this.stacks.set({ past: past.slice(0, -1), future: [...future, step] });
    return step
      .filter((patch) => isStill(edits, patch, patch.change.value))
      .map(({ change, before }) => ({ ...change, value: before }));
  }

  redo(edits: Edits): Change[] {
    const { past, future } = this.stacks();
    const step = future.at(-1);
    if (!step) return [];
    this.stacks.set({ past: [...past, step], future: future.slice(0, -1) });
    return step.filter((patch) => isStill(edits, patch, patch.before)).map(({ change }) => change);
  }
}

function isStill(edits: Edits, patch: Patch, value: unknown): boolean {
  const field = fieldOf(edits, patch.change);
  return field?.widget?.stamp === patch.widgetStamp && sameData(field?.user?.value, value);
}
