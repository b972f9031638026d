import { CdkVirtualScrollViewport, ScrollingModule } from '@angular/cdk/scrolling';
import { DatePipe } from '@angular/common';
import { afterRenderEffect, Component, inject, input, viewChild } from '@angular/core';
import { MatListModule } from '@angular/material/list';
import { Quakes } from '../quakes';
import { Size } from '../size';

@Component({
  selector: 'app-list',
  imports: [DatePipe, MatListModule, ScrollingModule],
  template: `
    <cdk-virtual-scroll-viewport itemSize="40">
      <mat-action-list>
        <button *cdkVirtualFor="let quake of quakes.shown()" mat-list-item (click)="quakes.picked.set(quake)">
          {{ quake.properties.time | date: 'MMM d, HH:mm' : 'UTC' }} · {{ quake.properties.place }}
        </button>
      </mat-action-list>
    </cdk-virtual-scroll-viewport>
  `,
  styles: 'cdk-virtual-scroll-viewport { height: 100%; } mat-action-list { padding: 0; }',
})
export default class ListWidget {
  readonly size = input.required<Size>();
  protected readonly quakes = inject(Quakes);
  private readonly viewport = viewChild.required(CdkVirtualScrollViewport);

  constructor() {
    // By itself the viewport follows only the window.
    afterRenderEffect(() => this.size().height && this.viewport().checkViewportSize());
  }
}
