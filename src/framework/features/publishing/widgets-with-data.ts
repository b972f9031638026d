import { Snapshot } from '../../commands/snapshot';
import { isBookkeeping } from '../../document/edits';
import { resolveTabs, Tab } from '../../resolve/resolve-tabs';
import { widgetPath } from '../../resolve/setup';
import { Mention } from './distinct-names';

const MAX_EXCERPT_LENGTH = 100;

/** A widget that has stored something itself. */
export interface WidgetWithData extends Mention {
  readonly path: string;
  readonly tab: Tab;
  /** The start of what it has stored. */
  readonly excerpt: string;
}

export function findWidgetsWithData(snapshot: Snapshot): WidgetWithData[] {
  const found: WidgetWithData[] = [];
  const editedTabs = resolveTabs(snapshot.setup, snapshot.edits).filter(({ segment }) =>
    snapshot.edits.has(segment),
  );
  for (const tab of editedTabs) {
    const { segment } = tab;
    for (const [key, widget] of snapshot.layout(segment).byKey) {
      const values = [...(snapshot.edits.get(segment)?.get(key) ?? [])]
        .filter(([name, field]) => field.widget && !isBookkeeping(name))
        .map(([, field]) => field.widget?.value);
      if (!values.length) continue;
      const path = widgetPath(segment, key);
      found.push({ segment, key, named: widget, path, tab, excerpt: excerptOf(values) });
    }
  }
  return found;
}

function excerptOf(values: readonly unknown[]): string {
  const texts = values.map((value) => (typeof value === 'string' ? value : JSON.stringify(value)));
  return texts.join(', ').slice(0, MAX_EXCERPT_LENGTH);
}
