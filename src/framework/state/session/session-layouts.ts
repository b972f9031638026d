import { computed, Signal } from '@angular/core';
import { Snapshot } from '../../commands/snapshot';
import { AddedWidget } from '../../document/document';
import { Edits, NO_EDITS, valueOf } from '../../document/edits';
import { Layout, resolveLayout } from '../../resolve/resolve-layout';
import { resolveTabs, Tab } from '../../resolve/resolve-tabs';
import { hasRestrictions } from '../../resolve/restrictions/has-restrictions';
import { permittedEdits } from '../../resolve/restrictions/permitted-edits';
import { sameData } from '../../values/json';
import { SessionSetup } from './session-setup';

/** The tabs and layouts that one session's setup and edits resolve to. Each is computed only when it is read. */
export class SessionLayouts {
  readonly #layouts = new Map<string, Signal<Layout>>();
  /** An added widget can bring an `allow` of its own in the document. */
  readonly #hasSavedRestrictions = computed(() =>
    [...this.edits().values()].some((layout) =>
      [...layout.values()].some((fields) => valueOf<AddedWidget>(fields, 'added')?.allow),
    ),
  );
  /** Whether anything may be forbidden. While nothing is, all permission checks are skipped. */
  readonly isRestricted: Signal<boolean> = computed(
    () => !!this.setup.layer() || hasRestrictions(this.setup.base()) || this.#hasSavedRestrictions(),
  );
  /** The edits that take effect. */
  readonly #effectiveEdits: Signal<Edits> = computed(() =>
    this.setup.layer()?.reasonToHideEdits() ? NO_EDITS : this.permitted(this.edits()),
  );
  readonly tabs: Signal<readonly Tab[]> = computed(
    () => resolveTabs(this.setup.layered(), this.#effectiveEdits()),
    {
      equal: (a, b) => sameData(a, b),
    },
  );

  constructor(
    private readonly setup: SessionSetup,
    private readonly edits: Signal<Edits>,
  ) {}

  /** Reactive. An edit to another layout does not make this one resolve again. */
  layout(segment: string): Layout {
    let layout = this.#layouts.get(segment);
    if (!layout) {
      const layoutEdits = computed(() => this.#effectiveEdits().get(segment));
      layout = computed(() => resolveLayout(this.setup.current(), segment, layoutEdits()));
      this.#layouts.set(segment, layout);
    }
    return layout();
  }

  snapshot(): Snapshot {
    return {
      setup: this.setup.current(),
      edits: this.#effectiveEdits(),
      layout: (segment) => this.layout(segment),
    };
  }

  /** Leaves out the edits that `allow` forbids now. */
  permitted(edits: Edits): Edits {
    return this.isRestricted() ? permittedEdits(this.setup.base(), edits) : edits;
  }
}
