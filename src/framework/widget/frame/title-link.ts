import { LocationStrategy } from '@angular/common';
import { computed, Directive, inject, input } from '@angular/core';
import { ActivatedRoute, Router } from '@angular/router';
import { WidgetDefaults } from '../../config/widget-config';
import { isModified } from '../../dom/listeners';

/** A link that goes through the router, if the app has one. */
@Directive({ selector: 'a[ftuiTitleLink]', host: { '[attr.href]': 'href()', '(click)': 'follow($event)' } })
export class TitleLink {
  /** It may come from a saved document. The router makes an address within the app of whatever it is. */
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
      // Such as more `..` than the route has parts. The title is then plain text.
      return null;
    }
  });

  protected follow(event: MouseEvent): void {
    if (isModified(event) || !this.href()) return;
    event.preventDefault();
    void this.router.navigateByUrl(this.url());
  }
}
