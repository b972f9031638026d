import { ChangeDetectionStrategy, Component, ElementRef, inject, Injector } from '@angular/core';
import { Icon } from '../i18n/icon';
import { Texts } from '../i18n/texts';
import { Interaction } from '../state/interaction';
import { RemoveActions } from '../widget/remove-actions';
import { focusGrid } from './focus-grid';

/** The bar that counts the selected widgets, and offers to remove them. */
@Component({
  selector: 'ftui-selection-bar',
  imports: [Icon],
  styles: ':host { display: contents; }',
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
  `,
})
export class SelectionBar {
  protected readonly interaction = inject(Interaction);
  protected readonly texts = inject(Texts);
  protected readonly actions = new RemoveActions(inject(Injector));
  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;

  /** Each button removes the bar, so focus must go elsewhere. */
  protected focusGrid(): void {
    focusGrid(this.element);
  }
}
