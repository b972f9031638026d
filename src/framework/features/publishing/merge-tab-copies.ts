import { AddedWidget } from '../../document/document';
import { Edits, fieldOf, listEdits, valueOf } from '../../document/edits';
import { addressOf, ProposedChange } from './proposed-change';

/** Makes one change of a duplicated tab and all that was copied with it. That change needs all that its parts need. */
export function mergeTabCopies(edits: Edits, changes: readonly ProposedChange[]): ProposedChange[] {
  const wholesByPart = new Map<ProposedChange, ProposedChange>();
  for (const change of changes) {
    const copied = copiedWith(change, edits, changes);
    if (!copied.length) continue;
    const parts = [change, ...copied];
    const whole: ProposedChange = {
      ...change,
      label: 'changeCopied',
      addresses: parts.flatMap(({ addresses }) => addresses),
      needs: new Set(parts.flatMap(({ needs }) => [...needs])),
    };
    for (const part of parts) wholesByPart.set(part, whole);
  }

  const wholeOf = (change: ProposedChange): ProposedChange => wholesByPart.get(change) ?? change;
  const merged = [...new Set(changes.map(wholeOf))];
  for (const change of merged) {
    const needs = [...change.needs].map(wholeOf).filter((need) => need !== change);
    change.needs.clear();
    for (const need of needs) change.needs.add(need);
  }
  return merged;
}

/** If a change adds a tab, returns the copies and the arrangements that the same command made. They have its stamp. */
function copiedWith(
  { segment, subject, label }: ProposedChange,
  edits: Edits,
  changes: readonly ProposedChange[],
): ProposedChange[] {
  if (segment === undefined || subject.kind !== 'tab' || label !== 'changeAdded') return [];
  const stamp = fieldOf(edits, { layout: segment, field: 'added' })?.user?.stamp;
  const editsOfCommand = listEdits(edits).filter((edit) => edit.layout === segment && edit.stamp === stamp);
  const addresses = new Set(editsOfCommand.map(addressOf));
  const inTab = changes.filter((change) => change.segment === segment);
  const copies = inTab.filter(
    ({ subject: about, label }) =>
      about.kind === 'widget' &&
      label === 'changeCopied' &&
      addresses.has(addressOf({ layout: segment, widget: about.key, field: 'added' })) &&
      hasKeyOfOriginal(edits, segment, about.key),
  );
  const arrangements = inTab.filter(
    (change) =>
      change.subject.kind === 'breakpoint' && change.addresses.every((address) => addresses.has(address)),
  );
  return copies.length ? [...copies, ...arrangements] : [];
}

/** A widget that was copied with its tab keeps its key, while one that was duplicated by itself gets a new one. */
function hasKeyOfOriginal(edits: Edits, segment: string, key: string): boolean {
  const original = valueOf<AddedWidget>(edits.get(segment)?.get(key), 'added')?.from;
  // The copy of a copy names the first original, which has another key.
  return (
    original?.widget === key || [...edits].some(([other, widgets]) => other !== segment && widgets.has(key))
  );
}
