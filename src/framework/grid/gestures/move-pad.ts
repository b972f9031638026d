import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import { Icon } from '../../i18n/icon';
import { Texts } from '../../i18n/texts';
import type { Label } from '../../label';
import { KeyGesture } from './key-gesture';

interface PadButton {
  readonly label: Label;
  readonly icon: string;
  readonly run: (gesture: KeyGesture) => void;
}

interface ButtonGroup {
  /** The group shows only if the restrictions allow this action. */
  readonly action: 'move' | 'resize';
  readonly buttons: readonly PadButton[];
}

/**
 * A bar with a button for each move and resize of `KeyGesture`, for people who cannot drag. The grid's tools show it while
 * a widget is picked up. Its buttons take no focus, so that focus stays on the widget's `move` control.
 */
@Component({
  selector: 'ftui-move-pad',
  imports: [Icon],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'ftui-bar', '(mousedown)': '$event.preventDefault()' },
  template: `
    @for (group of groups; track group.action) {
      @if (gesture().allows(group.action)) {
        <div class="d-flex" dir="ltr">
          @for (button of group.buttons; track button.label) {
            <button
              type="button"
              class="ftui-control"
              tabindex="-1"
              [ftuiIcon]="button.icon"
              [title]="texts.label(button.label)"
              [attr.aria-label]="texts.label(button.label)"
              (click)="button.run(gesture())"
            ></button>
          }
        </div>
      }
    }
    <button type="button" class="btn btn-sm btn-primary" tabindex="-1" (click)="gesture().drop()">
      {{ texts.label('done') }}
    </button>
    <button type="button" class="btn btn-sm ftui-button" tabindex="-1" (click)="gesture().cancel()">
      {{ texts.label('cancel') }}
    </button>
  `,
})
export class MovePad {
  readonly gesture = input.required<KeyGesture>();
  protected readonly texts = inject(Texts);
  protected readonly groups: readonly ButtonGroup[] = [
    {
      action: 'move',
      buttons: [
        { label: 'moveLeft', icon: 'arrow-left', run: (gesture) => gesture.move(-1, 0) },
        { label: 'moveUp', icon: 'arrow-up', run: (gesture) => gesture.move(0, -1) },
        { label: 'moveDown', icon: 'arrow-down', run: (gesture) => gesture.move(0, 1) },
        { label: 'moveRight', icon: 'arrow-right', run: (gesture) => gesture.move(1, 0) },
      ],
    },
    {
      action: 'resize',
      buttons: [
        { label: 'narrower', icon: 'arrows-collapse-vertical', run: (gesture) => gesture.resize(-1, 0) },
        { label: 'wider', icon: 'arrows-expand-vertical', run: (gesture) => gesture.resize(1, 0) },
        { label: 'shorter', icon: 'arrows-collapse', run: (gesture) => gesture.resize(0, -1) },
        { label: 'taller', icon: 'arrows-expand', run: (gesture) => gesture.resize(0, 1) },
      ],
    },
  ];
}
