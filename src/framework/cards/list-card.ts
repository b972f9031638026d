import { ChangeDetectionStrategy, Component, computed } from '@angular/core';
import { injectData, injectVariables, ɵIcon } from 'ngx-ftui';
import { safeColor, safeIcon, safeLink } from 'ngx-ftui/card-kit';
import { Badge } from './badge';
import { Card, recordsOf } from './card';
import { Entry, ListParams } from './params';

@Component({
  selector: 'ftui-list',
  host: { class: 'ftui-flows' },
  imports: [ɵIcon, Badge],
  changeDetection: ChangeDetectionStrategy.OnPush,
  styleUrl: './entries.css',
  template: `
    <ul>
      @for (entry of entries(); track $index) {
        <li [class.chosen]="entry.chosen">
          @if (entry.icon) {
            <span aria-hidden="true" [ftuiIcon]="entry.icon" [style.color]="entry.tint"></span>
          }
          @if (entry.href) {
            <a class="label" [href]="entry.href" [title]="entry.text">{{ entry.text }}</a>
          } @else if (config.params.variable; as variable) {
            <button
              type="button"
              class="label"
              [title]="entry.text"
              [attr.aria-pressed]="entry.chosen"
              (click)="variables.toggle(variable, entry.label)"
            >
              {{ entry.text }}
            </button>
          } @else {
            <span class="label" [title]="entry.text">{{ entry.text }}</span>
          }
          @if (entry.badge) {
            <ftui-badge [color]="entry.color">{{ text(entry.badge) }}</ftui-badge>
          }
          @if (entry.value !== undefined) {
            <bdi class="amount">{{ amount(entry.value) }}</bdi>
          }
        </li>
      }
    </ul>
  `,
})
export default class ListCard extends Card<ListParams> {
  private readonly data = injectData<readonly Entry[]>();
  protected readonly variables = injectVariables();
  protected readonly entries = computed(() => {
    const { limit, variable } = this.config.params;
    const chosen = [variable && this.variables.values()[variable]].flat();
    return recordsOf(this.data.value())
      .slice(0, limit ?? 100)
      .map((entry) => ({
        ...entry,
        text: this.text(entry.label),
        icon: safeIcon(entry.icon),
        tint: safeColor(entry.color),
        href: safeLink(entry.href),
        chosen: !!variable && chosen.includes(entry.label),
      }));
  });
}
