import { DOCUMENT, effect, inject, Injectable, signal } from '@angular/core';
import { TranslateService } from '@ngx-translate/core';
import { Observable } from 'rxjs';

export const LANGUAGES = [
  { code: 'en', name: 'English' },
  { code: 'de', name: 'Deutsch' },
  { code: 'ar', name: 'العربية' },
];

/** The visitor's language and theme. */
@Injectable({ providedIn: 'root' })
export class Preferences {
  private readonly translate = inject(TranslateService);
  readonly language = signal(LANGUAGES.find(({ code }) => code === recall('language'))?.code ?? 'en');
  readonly dark = signal(
    (recall('theme') ?? (matchMedia('(prefers-color-scheme: dark)').matches && 'dark')) === 'dark',
  );

  constructor() {
    const root = inject(DOCUMENT).documentElement;
    effect(() => {
      root.lang = this.language();
      root.dir = this.language() === 'ar' ? 'rtl' : 'ltr';
      root.setAttribute('data-bs-theme', this.dark() ? 'dark' : 'light');
    });
  }

  restore(): Observable<unknown> {
    return this.translate.use(this.language());
  }

  setLanguage(language: string): void {
    remember('language', language);
    this.translate.use(language).subscribe(() => this.language.set(language));
  }

  toggleTheme(): void {
    this.dark.update((dark) => !dark);
    remember('theme', this.dark() ? 'dark' : 'light');
  }
}

function recall(name: string): string | null {
  try {
    return localStorage.getItem(`demo:${name}`);
  } catch {
    return null;
  }
}

function remember(name: string, value: string): void {
  try {
    localStorage.setItem(`demo:${name}`, value);
  } catch {
    // With storage blocked, the choice lasts for this visit.
  }
}
