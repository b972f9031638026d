import { inject, Pipe, PipeTransform } from '@angular/core';
import { Preferences } from '../preferences';

/** A number in the visitor's language. */
@Pipe({ name: 'figure', pure: false })
export class FigurePipe implements PipeTransform {
  private readonly language = inject(Preferences).language;

  transform(value: number, digits = 0): string {
    return value.toLocaleString(this.language(), {
      minimumFractionDigits: digits,
      maximumFractionDigits: digits,
    });
  }
}
