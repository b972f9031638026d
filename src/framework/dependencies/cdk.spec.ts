// These tests cover what the library relies on in @angular/cdk beyond its documented API. See docs/architecture.md.
import { Dialog } from '@angular/cdk/dialog';
import { createOverlayRef, OverlayConfig, OverlayContainer } from '@angular/cdk/overlay';
import { ComponentPortal } from '@angular/cdk/portal';
import { ScrollDispatcher } from '@angular/cdk/scrolling';
import { Component, Injector } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { makeScrollable } from '../grid/render/cdk-scrollables';

@Component({ selector: 'test-content', template: 'Content' })
class Content {}

describe('a CdkScrollable that an injector has created', () => {
  function createScrollable() {
    const element = document.createElement('div');
    const injector = makeScrollable(element, TestBed.createComponent(Content).componentRef.injector);
    return { element, injector, dispatcher: TestBed.inject(ScrollDispatcher) };
  }

  it('reports scrolling to the `ScrollDispatcher` after a call of `ngOnInit`', () => {
    const { element, dispatcher } = createScrollable();
    const scrolledElements: unknown[] = [];
    dispatcher
      .scrolled(0)
      .subscribe((source) => scrolledElements.push(source?.getElementRef().nativeElement));
    element.dispatchEvent(new Event('scroll'));
    expect(scrolledElements).toEqual([element]);
  });

  it('is unregistered when the injector is destroyed', () => {
    const { element, injector, dispatcher } = createScrollable();
    expect(dispatcher.getAncestorScrollContainers(element)).toHaveSize(1);
    injector.destroy();
    expect(dispatcher.getAncestorScrollContainers(element)).toHaveSize(0);
  });
});

describe('an OverlayContainer that has only `getContainerElement`, in a child injector,', () => {
  let container: HTMLElement;
  let injector: Injector;

  beforeEach(() => {
    container = document.body.appendChild(document.createElement('div'));
    injector = Injector.create({
      parent: TestBed.inject(Injector),
      providers: [Dialog, { provide: OverlayContainer, useValue: { getContainerElement: () => container } }],
    });
  });

  afterEach(() => container.remove());

  it('gets the overlays of `createOverlayRef`', () => {
    const overlay = createOverlayRef(injector);
    overlay.attach(new ComponentPortal(Content));
    expect(container.querySelector('test-content')).not.toBeNull();
    overlay.dispose();
  });

  it('gets the dialogs of a `Dialog` from the same injector', () => {
    const dialog = injector.get(Dialog).open(Content);
    expect(container.querySelector('test-content')).not.toBeNull();
    dialog.close();
  });

  it("gets the CDK's styles through the class `cdk-overlay-container`", () => {
    container.className = 'cdk-overlay-container';
    const overlay = createOverlayRef(injector);
    expect(getComputedStyle(container).position).toBe('fixed');
    overlay.dispose();
  });
});

describe("the CDK's overlays", () => {
  function openOverlay(config: OverlayConfig = {}) {
    const overlay = createOverlayRef(TestBed.inject(Injector), { hasBackdrop: true, ...config });
    overlay.attach(new ComponentPortal(Content));
    return overlay;
  }

  it('have the classes by which the library finds their parts', () => {
    const overlay = openOverlay();
    expect(overlay.hostElement.parentElement).toHaveClass('cdk-overlay-container');
    expect(overlay.hostElement).toHaveClass('cdk-overlay-popover');
    expect(overlay.overlayElement).toHaveClass('cdk-overlay-pane');
    expect(overlay.backdropElement).toHaveClass('cdk-overlay-backdrop');
    overlay.dispose();
  });

  it('have a pane that is `:empty` only while detached', () => {
    const overlay = openOverlay();
    expect(overlay.overlayElement.matches(':empty')).toBeFalse();
    overlay.detach();
    expect(overlay.overlayElement.matches(':empty')).toBeTrue();
    overlay.dispose();
  });

  it('have a tinted backdrop with the class `cdk-overlay-dark-backdrop`', () => {
    const overlay = openOverlay({ backdropClass: 'cdk-overlay-dark-backdrop' });
    expect(getComputedStyle(overlay.backdropElement!).backgroundColor).not.toBe('rgba(0, 0, 0, 0)');
    overlay.dispose();
  });

  it('have a clear backdrop with the class `cdk-overlay-transparent-backdrop`', () => {
    const overlay = openOverlay({ backdropClass: 'cdk-overlay-transparent-backdrop' });
    expect(getComputedStyle(overlay.backdropElement!).backgroundColor).toBe('rgba(0, 0, 0, 0)');
    overlay.dispose();
  });

  it("have a dialog's `cdk-dialog-container` as a child of the pane", () => {
    const dialog = TestBed.inject(Dialog).open(Content);
    expect(dialog.overlayRef.overlayElement.querySelector(':scope > .cdk-dialog-container')).not.toBeNull();
    dialog.close();
  });
});
