import { LocationStrategy } from '@angular/common';
import { computed, Directive, inject, input } from '@angular/core';
import { ActivatedRoute, Router } from '@angular/router';
import { WidgetDefaults } from '../../config/widget-config';
import { isModified } from '../../dom/listeners';

/** Makes a widget's title a link that goes through the router. */
@Directive({ selector: 'a[ftuiTitleLink]', host: { '[attr.href]': 'href()', '(click)': 'follow($event)' } })
export class TitleLink {
  /** The link may come from a saved document, and so is untrusted. The router turns any value into a URL in the app. */
  readonly ftuiTitleLink = input.required<NonNullable<WidgetDefaults['titleLink']>>();
  private readonly router = inject(Router);
  private readonly relativeTo = inject(ActivatedRoute, { optional: true });
  private readonly strategy = inject(LocationStrategy);
  private readonly url = computed(() => {
    const link = this.ftuiTitleLink();
    const commands = [link].flat().map(String);
    return typeof link === 'string' && link.startsWith('/')
      ? this.router.parseUrl(link.replace(/^\/+/, '/'))
      : this.router.createUrlTree(commands, { relativeTo: this.relativeTo });
  });
  protected readonly href = computed(() => {
    try {
      return this.strategy.prepareExternalUrl(this.router.serializeUrl(this.url()));
    } catch {
      // The link is invalid, as with more `..` than the route has segments. The title is then plain text.
      return null;
    }
  });

  protected follow(event: MouseEvent): void {
    if (isModified(event) || !this.href()) return;
    event.preventDefault();
    void this.router.navigateByUrl(this.url());
  }
}
