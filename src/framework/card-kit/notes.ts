import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { Formats } from './formats';
import { Note } from './rows/data-error';

/** Tells the user, below a card's figures, what the card has left out, summed or assumed. */
@Component({
  selector: 'ftui-notes',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { role: 'note', '[hidden]': '!text()', '[title]': 'text()' },
  styles: `
    :host:not([hidden]) {
      position: sticky;
      bottom: 0;
      inset-inline-start: 0;
      display: -webkit-box;
      flex: none;
      margin-bottom: 0.25rem;
      padding-inline: 1rem;
      overflow: hidden;
      font-size: 0.75rem;
      line-height: 1.3;
      color: var(--ftui-muted-color, var(--bs-secondary-color));
      background: var(--ftui-frame-bg, var(--bs-body-bg));
      overflow-wrap: anywhere;
      -webkit-box-orient: vertical;
      -webkit-line-clamp: 2;
    }
    @media print {
      :host:not([hidden]) {
        display: block;
      }
    }
  `,
  template: '{{ text() }}',
})
export class Notes {
  readonly notes = input<readonly Note[]>();

  private readonly formats = new Formats();
  protected readonly text = computed(() =>
    this.notes()
      ?.map((note) => this.formats.message(note))
      .join(' '),
  );
}
