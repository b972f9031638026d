import { Dialog } from '@angular/cdk/dialog';
import { OverlayModule } from '@angular/cdk/overlay';
import { PortalModule } from '@angular/cdk/portal';
import { ScrollingModule } from '@angular/cdk/scrolling';
import { AsyncPipe, NgComponentOutlet, NgTemplateOutlet } from '@angular/common';
import {
  ChangeDetectionStrategy,
  Component,
  contentChildren,
  effect,
  inject,
  signal,
  TemplateRef,
  viewChild,
  ViewContainerRef,
  ViewEncapsulation,
} from '@angular/core';
import { Case, Shared } from './shared';

@Component({ selector: 'twin-guest', imports: [AsyncPipe], template: `guest {{ shared.stream | async }}` })
class Guest {
  shared = inject(Shared);
}

@Component({ selector: 'twin-creates', template: `host ` })
class Creates {
  constructor() {
    inject(ViewContainerRef).createComponent(Guest);
  }
}

@Component({
  selector: 'twin-creates-later',
  template: `<button (click)="container.createComponent(guest)">+</button>`,
})
class CreatesLater {
  container = inject(ViewContainerRef);
  guest = Guest;
}

@Component({
  selector: 'twin-outlet',
  imports: [NgComponentOutlet],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `<button (click)="n.set(n() + 1)">+</button
    ><ng-container *ngComponentOutlet="n() ? guest : null" />`,
})
class Outlet {
  n = signal(0);
  guest = Guest;
}

@Component({
  selector: 'twin-defers',
  template: `<button #go>+</button>
    @defer (on interaction(go)) {
      deferred
    } @placeholder {
      waiting
    }`,
})
class Defers {}

@Component({
  selector: 'twin-opens-dialog',
  template: `<button (click)="open(content)">+</button
    ><ng-template #content>dialog {{ shared.plain }}</ng-template>`,
})
class OpensDialog {
  shared = inject(Shared);
  dialog = inject(Dialog);
  open(content: TemplateRef<unknown>) {
    this.dialog.open(content, { hasBackdrop: false, autoFocus: false });
  }
}

@Component({
  selector: 'twin-connected',
  imports: [OverlayModule],
  template: `<button #origin="cdkOverlayOrigin" cdkOverlayOrigin (click)="open = true">+</button
    ><ng-template cdkConnectedOverlay [cdkConnectedOverlayOrigin]="origin" [cdkConnectedOverlayOpen]="open"
      >panel {{ shared.plain }}</ng-template
    >`,
})
class Connected {
  shared = inject(Shared);
  open = false;
}

@Component({
  selector: 'twin-lends',
  template: `<button (click)="n = n + 1">+</button><ng-template #lent>lent {{ n }}</ng-template>`,
})
class Lends {
  shared = inject(Shared);
  n = 0;
  lent = viewChild(TemplateRef);
  constructor() {
    effect(() => this.shared.template.set(this.lent()));
  }
}

@Component({
  selector: 'twin-borrows',
  imports: [NgTemplateOutlet],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `<ng-container *ngTemplateOutlet="shared.template()" />`,
})
class Borrows {
  shared = inject(Shared);
}

@Component({
  selector: 'twin-portal',
  imports: [PortalModule],
  template: `<button (click)="n = n + 1">+</button
    ><ng-template #portal="cdkPortal" cdkPortal>ported {{ n }}</ng-template
    ><ng-template [cdkPortalOutlet]="portal" />`,
})
class Portal {
  n = 0;
}

@Component({
  selector: 'twin-tabs',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `{{ tabs().length }} <ng-content />`,
})
class Tabs {
  tabs = contentChildren('tab');
}

@Component({
  selector: 'twin-projects',
  imports: [Tabs],
  template: `<button (click)="n.set(n() + 1)">+</button
    ><twin-tabs
      ><i #tab>a</i>
      @if (n()) {
        <i #tab>b</i>
      }
    </twin-tabs>`,
})
class Projects {
  n = signal(0);
}

@Component({
  selector: 'twin-shadowed',
  encapsulation: ViewEncapsulation.ShadowDom,
  styles: ':host { display: block } p { height: 77px; margin: 0 }',
  template: `<button (click)="n.set(n() + 1)">+</button>
    <p>{{ n() }}</p>`,
})
class Shadowed {
  n = signal(0);
}

@Component({
  selector: 'twin-virtual',
  imports: [ScrollingModule],
  template: `<cdk-virtual-scroll-viewport itemSize="100" style="height: 100%"
    ><div *cdkVirtualFor="let row of rows" style="height: 100px">{{ row }}</div></cdk-virtual-scroll-viewport
  >`,
})
class Virtual {
  rows = Array.from({ length: 1000 }, (_, index) => index);
}

/** Views that are created, moved or projected. */
export const VIEWS: Record<string, Case> = {
  'its own ViewContainerRef, in the constructor': [Creates, 'host guest 1'],
  'its own ViewContainerRef, later': [CreatesLater, '+guest 1'],
  ngComponentOutlet: [Outlet, '+guest 1'],
  '@defer': [Defers, '+ deferred'],
  'a template in a dialog': [OpensDialog, '+|dialog 1'],
  'a connected overlay': [Connected, '+|panel 1'],
  'a template that an earlier one shows': [[Borrows, Lends], 'lent 1|+'],
  'a template that a later one shows': [[Lends, Borrows], '+|lent 1'],
  'a portal': [Portal, '+ported 1'],
  'content projection and its query': [Projects, '+2 ab'],
  'a shadow root': [Shadowed, '+1'],
  'virtual scrolling': [Virtual, '012345'],
};
