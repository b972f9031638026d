import { AfterContentChecked, Directive, effect, ElementRef, inject } from '@angular/core';
import { Texts } from './texts';

/** Matches a Bootstrap class that sets a button's colours, such as `btn-primary`. The size classes do not match. */
const VARIANT_CLASS = /(^|\s)btn-(?!sm\b|lg\b)/;

/**
 * A small Bootstrap button whose text is a translation key. Icons and other elements inside stay as they are, and a
 * class such as `btn-primary` replaces the default style.
 *
 * @example
 * <button ftui-button (click)="next()">fleet.nextPump</button>
 */
@Directive({
  selector: 'button[ftui-button], a[ftui-button]',
  providers: [Texts],
  host: { class: 'btn btn-sm', '[class]': 'defaultClasses' },
})
export class FtuiButton implements AfterContentChecked {
  readonly #element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  readonly #texts = inject(Texts);
  /** For each text node, its original text and the translation that replaced that text. */
  readonly #translations = new WeakMap<Node, { readonly source: string; readonly translated: string }>();
  // The default avoids `btn-outline-secondary`, whose text is too faint on a dark theme.
  protected readonly defaultClasses = VARIANT_CLASS.test(this.#element.className) ? '' : 'ftui-button border';

  constructor() {
    effect(() => {
      // Reading a label makes the effect depend on the language even while the button has no text, which a binding may
      // supply later.
      this.#texts.label('close');
      this.#translate();
    });
  }

  ngAfterContentChecked(): void {
    this.#translate();
  }

  #translate(): void {
    for (const node of Array.from(this.#element.childNodes)) {
      if (node.nodeType !== node.TEXT_NODE) continue;
      const current = node.nodeValue ?? '';
      const last = this.#translations.get(node);
      // Text that differs from the last translation came from a binding, and is a new key.
      const source = last?.translated === current ? last.source : current;
      const key = source.trim();
      const translated = key ? source.replace(key, () => this.#texts.text(key)) : source;
      this.#translations.set(node, { source, translated });
      if (translated !== current) node.nodeValue = translated;
    }
  }
}
