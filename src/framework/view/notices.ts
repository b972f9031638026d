import { ChangeDetectionStrategy, Component, effect, ElementRef, inject, NgZone } from '@angular/core';
import { focusGrid } from '../grid/focus-grid';
import { Icon } from '../i18n/icon';
import { Texts } from '../i18n/texts';
import { Interaction } from '../state/interaction';
import { UserActions } from '../widget/user-actions';

const NOTICE_MS = 8000;

/** The bar that floats over the bottom of the grid to show a brief notice. */
@Component({
  selector: 'ftui-notices',
  imports: [Icon],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (interaction.notice(); as notice) {
      <div class="ftui-bar" [attr.role]="notice.kind === 'failure' ? 'alert' : null">
        <span>{{ notice.label ? texts.label(notice.label) : notice.text }}</span>
        @if (notice.kind === 'undo') {
          <button type="button" class="btn btn-sm ftui-button border" (click)="focusGrid(); actions.undo()">
            {{ texts.label('undo') }}
          </button>
        }
        <button
          type="button"
          class="ftui-control"
          ftuiIcon="x-lg"
          [attr.aria-label]="texts.label('close')"
          (click)="focusGrid(); interaction.notice.set(undefined)"
        ></button>
      </div>
    }
  `,
})
export class Notices {
  protected readonly interaction = inject(Interaction);
  protected readonly actions = inject(UserActions);
  protected readonly texts = inject(Texts);
  readonly #element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;

  constructor() {
    const zone = inject(NgZone);
    effect((onCleanup) => {
      if (!this.interaction.notice()) return;
      // A notice stays for as long as the pointer or the focus is on it.
      const expire = (): void => {
        if (!this.#element.querySelector(':hover, :focus')) this.interaction.notice.set(undefined);
      };
      const timer = zone.runOutsideAngular(() => setInterval(expire, NOTICE_MS));
      onCleanup(() => clearInterval(timer));
    });
  }

  /** Each button removes its own bar, so focus must go elsewhere. */
  protected focusGrid(): void {
    focusGrid(this.#element);
  }
}
