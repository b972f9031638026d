import { ChangeDetectionStrategy, Component } from '@angular/core';
import { Card } from './card';
import { TextParams } from './params';

/** A note that the user writes. It saves on every keystroke, so that closing the tab loses nothing. The storage debounces. */
@Component({
  selector: 'ftui-text',
  host: { class: 'ftui-flows' },
  changeDetection: ChangeDetectionStrategy.OnPush,
  styles: `
    textarea {
      display: block;
      width: 100%;
      height: 100%;
      padding: 0.25rem 1rem;
      font-size: 0.875rem;
      color: inherit;
      background: none;
      border: 0;
      border-radius: inherit;
      outline-offset: -2px;
      resize: none;
      field-sizing: content;
    }
    /* With no text to go by, dir="auto" is left-to-right on any page. */
    textarea:placeholder-shown {
      direction: inherit;
      unicode-bidi: normal;
    }
    @media print {
      textarea::placeholder {
        color: transparent;
      }
    }
    :host {
      display: block;
      height: 100%;
      border-radius: inherit;
    }
  `,
  template: `
    <textarea
      #textarea
      dir="auto"
      [class.fs-4]="params().large"
      [attr.aria-label]="name()"
      [placeholder]="texts.label('notePlaceholder')"
      [value]="params().text ?? ''"
      (input)="setWidgetConfig({ params: { text: textarea.value } })"
    ></textarea>
  `,
})
export default class TextCard extends Card<TextParams> {}
