import { HttpClient } from '@angular/common/http';
import { inject, Injectable } from '@angular/core';
import { TranslateLoader, TranslationObject } from '@ngx-translate/core';
import { forkJoin, map, Observable } from 'rxjs';

/** Joins the demo's texts and the library's labels. The library has English built in. */
@Injectable()
export class TranslationLoader implements TranslateLoader {
  private readonly http = inject(HttpClient);

  getTranslation(language: string): Observable<TranslationObject> {
    const folders = language === 'en' ? ['i18n'] : ['ftui', 'i18n'];
    return forkJoin(
      folders.map((folder) => this.http.get<TranslationObject>(`assets/${folder}/${language}.json`)),
    ).pipe(map((files) => Object.assign({}, ...files)));
  }
}
