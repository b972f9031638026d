import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import { Icon } from '../../i18n/icon';
import { Texts } from '../../i18n/texts';
import type { Label } from '../../label';
import { KeyGesture } from './key-gesture';

/** The steps of `KeyGesture` as buttons, for those who cannot drag. Focus stays on the widget's `move` control. */
@Component({
  selector: 'ftui-move-pad',
  imports: [Icon],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'ftui-bar', '(mousedown)': '$event.preventDefault()' },
  template: `
    @for (group of groups; track $index) {
      @if (gesture().allows($first ? 'move' : 'resize')) {
        <div class="d-flex" dir="ltr">
          @for (step of group; track step.label) {
            <button
              type="button"
              class="ftui-control"
              tabindex="-1"
              [ftuiIcon]="step.icon"
              [title]="texts.label(step.label)"
              [attr.aria-label]="texts.label(step.label)"
              (click)="step.run(gesture())"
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
  protected readonly groups: { label: Label; icon: string; run: (gesture: KeyGesture) => void }[][] = [
    [
      { label: 'moveLeft', icon: 'arrow-left', run: (gesture) => gesture.move(-1, 0) },
      { label: 'moveUp', icon: 'arrow-up', run: (gesture) => gesture.move(0, -1) },
      { label: 'moveDown', icon: 'arrow-down', run: (gesture) => gesture.move(0, 1) },
      { label: 'moveRight', icon: 'arrow-right', run: (gesture) => gesture.move(1, 0) },
    ],
    [
      { label: 'narrower', icon: 'arrows-collapse-vertical', run: (gesture) => gesture.resize(-1, 0) },
      { label: 'wider', icon: 'arrows-expand-vertical', run: (gesture) => gesture.resize(1, 0) },
      { label: 'shorter', icon: 'arrows-collapse', run: (gesture) => gesture.resize(0, -1) },
      { label: 'taller', icon: 'arrows-expand', run: (gesture) => gesture.resize(0, 1) },
    ],
  ];
}
