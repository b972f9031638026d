import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import { ImportSummary } from '../config/view-config';
import { Texts } from '../i18n/texts';

/** Lists what an import or a publication would change in each layout. */
@Component({
  selector: 'ftui-change-list',
  changeDetection: ChangeDetectionStrategy.OnPush,
  styles: ':host { display: contents; }',
  template: `
    @for (layout of summary().layouts; track layout.segment) {
      <div>
        <bdi class="fw-semibold">{{ texts.name(layout) }}</bdi>
        <div class="text-body-secondary">{{ describe(layout) }}</div>
      </div>
    }
  `,
})
export class ChangeList {
  readonly summary = input.required<ImportSummary>();
  protected readonly texts = inject(Texts);

  protected describe({ effect, widgets }: ImportSummary['layouts'][number]): string {
    if (effect === 'removed') return this.texts.label('layoutRemoved');
    const counts = {
      widgetsAdded: widgets.added,
      widgetsChanged: widgets.changed,
      widgetsRemoved: widgets.removed,
    };
    const parts = Object.entries(counts)
      .filter(([, count]) => count > 0)
      .map(([label, count]) => this.texts.label(label as keyof typeof counts, { count }));
    if (effect === 'added') parts.unshift(this.texts.label('addLayout'));
    return parts.join(' · ') || this.texts.label('tabChanged');
  }
}
