import { LocationStrategy } from '@angular/common';
import { computed, Directive, inject, input } from '@angular/core';
import { ActivatedRoute, Router, UrlTree } from '@angular/router';
import { WidgetDefaults } from '../../config/widget-config';
import { isModified } from '../../dom/listeners';

/** Finds a `.` or `..` in a URL's path. A browser resolves those, and so may leave the app's base path. */
const DOT_SEGMENT = /^[^?#]*\/\.\.?([/?#]|$)/;

/** Makes a widget's title a link that goes through the router. */
@Directive({ selector: 'a[ftuiTitleLink]', host: { '[attr.href]': 'href()', '(click)': 'follow($event)' } })
export class TitleLink {
  /** The link may come from a saved document, and so is untrusted. Whatever it is, it must not lead out of the app. */
  readonly ftuiTitleLink = input.required<NonNullable<WidgetDefaults['titleLink']>>();
  readonly #router = inject(Router);
  readonly #relativeTo = inject(ActivatedRoute, { optional: true });
  readonly #strategy = inject(LocationStrategy);
  /** The URL within the app. It is `undefined` for an invalid link, and the title is then plain text. */
  readonly #url = computed(() => {
    try {
      const url = withOneLeadingSlash(this.#router.serializeUrl(this.#toUrlTree(this.ftuiTitleLink())));
      return DOT_SEGMENT.test(url) ? undefined : url;
    } catch {
      // The router refuses some links, such as one with more `..` than the route has segments.
      return undefined;
    }
  });
  protected readonly href = computed(() => {
    const url = this.#url();
    return url && this.#strategy.prepareExternalUrl(url);
  });

  protected follow(event: MouseEvent): void {
    const url = this.#url();
    if (isModified(event) || !url) return;
    event.preventDefault();
    void this.#router.navigateByUrl(url);
  }

  #toUrlTree(link: NonNullable<WidgetDefaults['titleLink']>): UrlTree {
    if (typeof link === 'string' && link.startsWith('/'))
      return this.#router.parseUrl(withOneLeadingSlash(link));
    return this.#router.createUrlTree([link].flat().map(String), { relativeTo: this.#relativeTo });
  }
}

/** A browser reads what follows two leading slashes as a host. */
function withOneLeadingSlash(url: string): string {
  return url.replace(/^\/+/, '/');
}
