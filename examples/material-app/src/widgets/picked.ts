import { DatePipe } from '@angular/common';
import { Component, inject } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { MatDialog, MatDialogModule } from '@angular/material/dialog';
import { Quakes } from '../quakes';

/** Opens a dialog from a template of its own. */
@Component({
  selector: 'app-picked',
  imports: [DatePipe, MatButton, MatDialogModule],
  template: `
    @if (quakes.picked(); as quake) {
      <p>{{ quake.properties.place }}</p>
      <button matButton="tonal" (click)="dialog.open(details)">Details</button>
      <ng-template #details>
        <h2 mat-dialog-title>Magnitude {{ quake.properties.mag }}</h2>
        <mat-dialog-content>
          {{ quake.properties.time | date: 'long' : 'UTC' }}, at a depth of
          {{ quake.geometry.coordinates[2] }} km.
        </mat-dialog-content>
        <mat-dialog-actions>
          <button matButton (click)="quakes.picked.set(quakes.shown()[0])">Show the latest</button>
          <button matButton mat-dialog-close>Close</button>
        </mat-dialog-actions>
      </ng-template>
    } @else {
      <p>Pick one of {{ quakes.shown().length }} earthquakes on the map, in the table or in the list.</p>
    }
  `,
  styles: ':host { display: block; padding: 0 0.75rem; } p { margin: 0 0 0.75rem; }',
})
export default class PickedWidget {
  protected readonly quakes = inject(Quakes);
  protected readonly dialog = inject(MatDialog);
}
