import { Directive, ElementRef, inject, Injector } from '@angular/core';
import { Router, Routes } from '@angular/router';
import { ɵisModified } from 'ngx-ftui';

/** A link within the page, or to a file with an extension. */
const FRAGMENT_OR_FILE = /^#|\.[a-z]\w{1,4}$/i;

/** Sends a link to one of the app's routes through the router. Links to files and other addresses are left to the browser. */
@Directive({ selector: 'a[ftuiAppLink]', host: { '(click)': 'follow($event)' } })
export class AppLink {
  private readonly anchor = inject<ElementRef<HTMLAnchorElement>>(ElementRef).nativeElement;
  private readonly injector = inject(Injector);

  protected follow(event: MouseEvent): void {
    if (ɵisModified(event)) return;
    const { anchor } = this;
    const base = new URL('.', anchor.baseURI);
    const hrefWithoutQuery = anchor.getAttribute('href')?.split('?')[0] ?? '';
    if (anchor.origin !== base.origin || FRAGMENT_OR_FILE.test(hrefWithoutQuery)) return;
    const path = anchor.pathname.startsWith(base.pathname)
      ? anchor.pathname.slice(base.pathname.length)
      : anchor.pathname.slice(1);
    const router = this.injector.get(Router);
    const [firstSegment] = path.split(/[/;]/);
    if (!mayMatch(router.config, firstSegment)) return;
    event.preventDefault();
    router.navigateByUrl(`/${path}${anchor.search}${anchor.hash}`).catch(() => location.assign(anchor.href));
  }
}

/** Whether a route may match a first segment. A wildcard route does not count, since it would match the server's pages too. */
function mayMatch(routes: Routes, segment: string): boolean {
  return routes.some(({ path = '', matcher, children = [], loadChildren }) => {
    if (path) return path.startsWith(':') || path.split('/')[0] === segment;
    return !segment || !!matcher || !!loadChildren || mayMatch(children, segment);
  });
}
