import { CdkScrollable } from '@angular/cdk/scrolling';
import { ElementRef, Injector } from '@angular/core';

/** Does for an element what the `cdkScrollable` directive would. Returns the function that undoes it. */
export function makeScrollable(element: Element, parent: Injector): () => void {
  const injector = Injector.create({
    parent,
    providers: [CdkScrollable, { provide: ElementRef, useValue: new ElementRef(element) }],
  });
  injector.get(CdkScrollable).ngOnInit();
  return () => injector.destroy();
}
