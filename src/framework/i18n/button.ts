import { AfterContentChecked, Directive, effect, ElementRef, inject } from '@angular/core';
import { Texts } from './texts';

const HAS_VARIANT = /(^|\s)btn-(?!sm\b|lg\b)/;

/**
 * A small Bootstrap button whose text is a translation key. Icons and other elements inside stay as they are, and a
 * `btn-primary` or the like in its `class` replaces the default look.
 *
 * @example
 * <button ftui-button (click)="next()">fleet.nextPump</button>
 */
@Directive({
  selector: 'button[ftui-button], a[ftui-button]',
  providers: [Texts],
  host: { class: 'btn btn-sm', '[class]': 'look' },
})
export class FtuiButton implements AfterContentChecked {
  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly texts = inject(Texts);
  /** Each text node's key, and the translation that we wrote over it. */
  private readonly written = new WeakMap<Node, { readonly source: string; readonly shown: string }>();
  // Not `btn-outline-secondary`: its text is too faint on a dark theme.
  protected readonly look = HAS_VARIANT.test(this.element.className) ? '' : 'ftui-button border';

  constructor() {
    effect(() => {
      // Text from a binding may come later, so follow the language even while there is no key to translate.
      this.texts.label('close');
      this.translate();
    });
  }

  ngAfterContentChecked(): void {
    this.translate();
  }

  private translate(): void {
    for (const node of Array.from(this.element.childNodes)) {
      if (node.nodeType !== node.TEXT_NODE) continue;
      const current = node.nodeValue ?? '';
      const last = this.written.get(node);
      // Any text other than ours came from a binding, and is a new key.
      const source = last?.shown === current ? last.source : current;
      const key = source.trim();
      const shown = key ? source.replace(key, () => this.texts.text(key)) : source;
      this.written.set(node, { source, shown });
      if (shown !== current) node.nodeValue = shown;
    }
  }
}
