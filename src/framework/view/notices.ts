import { ChangeDetectionStrategy, Component, effect, ElementRef, inject, NgZone } from '@angular/core';
import { focusGrid } from '../grid/focus-grid';
import { Icon } from '../i18n/icon';
import { Texts } from '../i18n/texts';
import { Interaction } from '../state/interaction';
import { UserActions } from '../widget/user-actions';

const NOTICE_MS = 8000;

/** The bars that float over the bottom of the grid: one for the selection, and one for a brief notice. */
@Component({
  selector: 'ftui-notices',
  imports: [Icon],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @let selection = interaction.selection();
    @if (selection.length) {
      <div class="ftui-bar">
        <span role="status">{{ texts.label('selected', { count: selection.length }) }}</span>
        @if (actions.mayRemove(selection)) {
          <button
            type="button"
            class="btn btn-sm ftui-button border"
            (click)="focusGrid(); actions.remove(selection)"
          >
            {{ texts.label('remove') }}
          </button>
        }
        <button
          type="button"
          class="ftui-control"
          ftuiIcon="x-lg"
          [attr.aria-label]="texts.label('clearSelection')"
          (click)="focusGrid(); interaction.clearSelection()"
        ></button>
      </div>
    }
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
  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;

  constructor() {
    const zone = inject(NgZone);
    effect((onCleanup) => {
      if (!this.interaction.notice()) return;
      // A notice stays for as long as the pointer or the focus is on it.
      const expire = (): void => {
        if (!this.element.querySelector(':hover, :focus')) this.interaction.notice.set(undefined);
      };
      const timer = zone.runOutsideAngular(() => setInterval(expire, NOTICE_MS));
      onCleanup(() => clearInterval(timer));
    });
  }

  /** Each button removes its own bar, so focus must go elsewhere. */
  protected focusGrid(): void {
    focusGrid(this.element);
  }
}
