import { Snapshot } from '../../commands/snapshot';
import { Texts } from '../../i18n/texts';
import { resolveTabs } from '../../resolve/resolve-tabs';
import { Named } from './proposed-change';

/** A widget under a name by which the dialog calls it. A renamed widget can have two. */
export interface Mention {
  readonly segment: string;
  readonly key: string;
  readonly named: Named;
}

/** Names tabs and widgets. Tabs with one name, and a tab's widgets with one name, are numbered in the order in which they show. */
export class DistinctNames {
  private readonly tabs: Namesakes;
  private readonly widgetsBySegment = new Map<string, Namesakes>();

  constructor(
    private readonly texts: Pick<Texts, 'name' | 'label'>,
    shared: Snapshot,
    mentions: readonly Mention[],
  ) {
    const numbered = (name: string, number: number): string => texts.label('numberedName', { name, number });
    const tabs = resolveTabs(shared.setup, shared.edits);
    const listedTabs = tabs.filter(({ segment, hidden }) => !hidden || shared.edits.has(segment));
    this.tabs = new Namesakes(numbered);
    for (const tab of listedTabs) this.tabs.add(tab.segment, texts.name(tab));

    for (const segment of new Set(mentions.map((mention) => mention.segment))) {
      const { byKey } = shared.layout(segment);
      const positions = new Map([...byKey.keys()].map((key, index) => [key, index]));
      const positionOf = ({ key }: Mention): number => positions.get(key) ?? positions.size;
      const shown = [...byKey.values()].filter(({ draw }) => draw);
      const all = [
        ...shown.map((widget): Mention => ({ segment, key: widget.key, named: widget })),
        ...mentions.filter((mention) => mention.segment === segment),
      ].sort((first, second) => positionOf(first) - positionOf(second));
      const widgets = new Namesakes(numbered);
      for (const { key, named } of all) widgets.add(key, texts.name(named));
      this.widgetsBySegment.set(segment, widgets);
    }
  }

  tab(segment: string, named: Named): string {
    return this.tabs.nameOf(segment, this.texts.name(named));
  }

  widget({ segment, key, named }: Mention): string {
    const name = this.texts.name(named);
    return this.widgetsBySegment.get(segment)?.nameOf(key, name) ?? name;
  }
}

/** Numbers the keys that share a name, in the order in which they were added. */
class Namesakes {
  private readonly keysByName = new Map<string, Set<string>>();

  constructor(private readonly numbered: (name: string, number: number) => string) {}

  add(key: string, name: string): void {
    this.keysByName.set(name, (this.keysByName.get(name) ?? new Set<string>()).add(key));
  }

  nameOf(key: string, name: string): string {
    const keys = [...(this.keysByName.get(name) ?? [])];
    if (keys.length < 2 || !keys.includes(key)) return name;
    // A number is skipped if it would give the real name of another, such as "Sales (2)".
    const count = keys.length + this.keysByName.size;
    const candidates = Array.from({ length: count }, (_, index) => this.numbered(name, index + 1));
    return candidates.filter((text) => !this.keysByName.has(text))[keys.indexOf(key)] ?? name;
  }
}
