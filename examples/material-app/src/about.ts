import { ChangeDetectionStrategy, Component } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { MatCardModule } from '@angular/material/card';
import { RouterLink } from '@angular/router';

/** A page of the app with no dashboard on it. */
@Component({
  imports: [MatButton, MatCardModule, RouterLink],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <mat-card appearance="outlined">
      <mat-card-content>
        <h2>About the data</h2>
        <p>Both sets come through the package <code>vega-datasets</code>.</p>
        <ul>
          <li>
            Earthquakes from 31 January to 7 February 2018:
            <a href="https://earthquake.usgs.gov">U.S. Geological Survey</a>, public domain
          </li>
          <li>
            Countries: <a href="https://www.naturalearthdata.com">Natural Earth</a>, public domain, through
            world-atlas (ISC licence)
          </li>
        </ul>
      </mat-card-content>
      <mat-card-actions><a matButton routerLink="/quakes">To the dashboard</a></mat-card-actions>
    </mat-card>
  `,
  styles: 'mat-card { max-width: 40rem; margin: 1rem; }',
})
export default class About {}
