import { Directive, ElementRef, inject, Injector } from '@angular/core';
import { Router, Routes } from '@angular/router';
import { ɵisModified } from 'ngx-ftui';

/** Has a link that leads to one of the app's routes go through the router. Files and other addresses are the browser's. */
@Directive({ selector: 'a[ftuiAppLink]', host: { '(click)': 'follow($event)' } })
export class AppLink {
  private readonly anchor = inject<ElementRef<HTMLAnchorElement>>(ElementRef).nativeElement;
  private readonly injector = inject(Injector);

  protected follow(event: MouseEvent): void {
    if (ɵisModified(event)) return;
    const { anchor } = this;
    const base = new URL('.', anchor.baseURI);
    if (
      anchor.origin !== base.origin ||
      /^#|\.[a-z]\w{1,4}$/i.test(anchor.getAttribute('href')?.split('?')[0] ?? '')
    )
      return;
    const path = anchor.pathname.startsWith(base.pathname)
      ? anchor.pathname.slice(base.pathname.length)
      : anchor.pathname.slice(1);
    const router = this.injector.get(Router);
    if (!mayMatch(router.config, path.split(/[/;]/)[0])) return;
    event.preventDefault();
    router.navigateByUrl(`/${path}${anchor.search}${anchor.hash}`).catch(() => location.assign(anchor.href));
  }
}

/** A wildcard does not count: it would swallow the server's own addresses. */
function mayMatch(routes: Routes, segment: string): boolean {
  return routes.some(({ path = '', matcher, children = [], loadChildren }) => {
    if (path) return path.startsWith(':') || path.split('/')[0] === segment;
    return !segment || !!matcher || !!loadChildren || mayMatch(children, segment);
  });
}
