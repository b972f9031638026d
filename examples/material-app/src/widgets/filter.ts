import { Component, computed, effect, inject } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { FormControl, FormGroup, ReactiveFormsModule } from '@angular/forms';
import { MatAutocompleteModule } from '@angular/material/autocomplete';
import { MatDatepickerModule } from '@angular/material/datepicker';
import { MatInputModule } from '@angular/material/input';
import { MatSelectModule } from '@angular/material/select';
import { Quakes } from '../quakes';

/** A reactive form that knows nothing of dashboards. */
@Component({
  selector: 'app-filter',
  imports: [MatAutocompleteModule, MatDatepickerModule, MatInputModule, MatSelectModule, ReactiveFormsModule],
  template: `
    <form [formGroup]="form">
      <mat-form-field appearance="outline" subscriptSizing="dynamic">
        <mat-label>Magnitude</mat-label>
        <mat-select formControlName="magnitude">
          <mat-option [value]="null">Any</mat-option>
          @for (least of [2, 4, 6]; track least) {
            <mat-option [value]="least">{{ least }} or more</mat-option>
          }
        </mat-select>
      </mat-form-field>
      <mat-form-field appearance="outline" subscriptSizing="dynamic">
        <mat-label>Region</mat-label>
        <input matInput formControlName="region" [matAutocomplete]="regions" />
        <mat-autocomplete #regions>
          @for (region of suggestions(); track region) {
            <mat-option [value]="region">{{ region }}</mat-option>
          }
        </mat-autocomplete>
      </mat-form-field>
      <mat-form-field appearance="outline" subscriptSizing="dynamic">
        <mat-label>Since</mat-label>
        <input matInput formControlName="since" [matDatepicker]="days" />
        <mat-datepicker-toggle matIconSuffix [for]="days" />
        <mat-datepicker #days [startAt]="week" />
      </mat-form-field>
    </form>
  `,
  styles: 'form { display: grid; gap: 1rem; padding: 0.5rem 0.75rem; }',
})
export default class FilterWidget {
  private readonly quakes = inject(Quakes);
  protected readonly week = new Date(2018, 1, 1);
  protected readonly form = new FormGroup({
    magnitude: new FormControl<number | null>(null),
    region: new FormControl(''),
    since: new FormControl<Date | null>(null),
  });
  private readonly value = toSignal(this.form.valueChanges, { initialValue: this.form.value });
  protected readonly suggestions = computed(() => {
    const typed = this.value().region?.toLowerCase() ?? '';
    return this.quakes.regions().filter((region) => region.toLowerCase().includes(typed));
  });

  constructor() {
    effect(() => this.quakes.filter.set(this.value()));
  }
}
