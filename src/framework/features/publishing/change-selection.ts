import { Edit } from '../../document/edits';
import { addressOf, ProposedChange } from './proposed-change';

/** The ids of the changes that the publisher has unticked. */
export type LeftOut = ReadonlySet<string>;

/** Returns `leftOut` together with every change that needs one of those, directly or not. */
export function withDependents(changes: readonly ProposedChange[], leftOut: LeftOut): LeftOut {
  const dependents = new Map<ProposedChange, ProposedChange[]>();
  for (const change of changes) {
    for (const need of change.needs) {
      const list = dependents.get(need) ?? [];
      list.push(change);
      dependents.set(need, list);
    }
  }
  const unticked = changes.filter(({ id }) => leftOut.has(id));
  return idsReachedFrom(unticked, (change) => dependents.get(change) ?? []);
}

/** Returns `leftOut` without these changes, and without all that they need. */
export function withoutNeeds(ticked: readonly ProposedChange[], leftOut: LeftOut): LeftOut {
  const needed = idsReachedFrom(ticked, (change) => change.needs);
  return new Set([...leftOut].filter((id) => !needed.has(id)));
}

/** Returns the function that tells whether an edit belongs to a change that is left out, and so stays personal. */
export function personalEditsOf(
  changes: readonly ProposedChange[],
  leftOut: LeftOut,
): (edit: Edit) => boolean {
  const addresses = new Set(
    changes.filter(({ id }) => leftOut.has(id)).flatMap((change) => change.addresses),
  );
  return (edit) => edit.origin === 'user' && addresses.has(addressOf(edit));
}

function idsReachedFrom(
  start: readonly ProposedChange[],
  neighborsOf: (change: ProposedChange) => Iterable<ProposedChange>,
): Set<string> {
  const reached = new Set(start);
  // The loop also visits the changes that it adds to the set.
  for (const change of reached) {
    for (const neighbor of neighborsOf(change)) reached.add(neighbor);
  }
  return new Set([...reached].map(({ id }) => id));
}
