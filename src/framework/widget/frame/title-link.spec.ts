import { APP_BASE_HREF } from '@angular/common';
import { Component, input, inputBinding, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import fc from 'fast-check';
import { SEEDED } from '../../geometry/geometry.fixture';
import { TitleLink } from './title-link';

@Component({ imports: [TitleLink], template: '<a [ftuiTitleLink]="link()">Title</a>' })
class Title {
  readonly link = input.required<string | string[]>();
}

/** Returns a function that shows a link in an app under that base path, and returns the link's element. */
function linksUnder(base: string) {
  TestBed.configureTestingModule({ providers: [{ provide: APP_BASE_HREF, useValue: base }] });
  const link = signal<unknown>('');
  const fixture = TestBed.createComponent(Title, { bindings: [inputBinding('link', link)] });
  return (value: unknown): HTMLAnchorElement => {
    link.set(value);
    fixture.detectChanges();
    return fixture.nativeElement.querySelector('a');
  };
}

const anyPart = fc.constantFrom(
  ...['/', '/', '', '', '.', '..', '%2e%2e', '%2f', '\\', '\t', '(', ')', ';', '?', '#'],
  ...['other.invalid', 'https:', 'javascript:'],
);
const anyParts = fc.array(anyPart, { maxLength: 6 });
const anyText = anyParts.map((parts) => parts.join(''));
const anyLink = fc.oneof(
  anyParts,
  anyParts.map((parts) => ['/', ...parts]),
  anyParts.map((parts) => `/${parts.join('/')}`),
  anyText,
  fc.array(anyText, { maxLength: 3 }),
  fc.jsonValue(),
);

describe('a title link', () => {
  it('takes what follows an empty part as a path, and not as a host', () => {
    expect(linksUnder('/')(['/', '', 'other.invalid']).getAttribute('href')).toBe('/other.invalid');
  });

  it('keeps its query and its fragment, also with dots and slashes in them', () => {
    const link = '/sites/7?from=..#/../a';
    expect(linksUnder('/app/')(link).getAttribute('href')).toBe(`/app${link}`);
  });

  for (const base of ['/', '/app/']) {
    it(`stays under ${base} or is no link, whatever a document has stored`, () => {
      const show = linksUnder(base);
      const staysInApp = (link: unknown): boolean => {
        const { href } = show(link);
        return !href || href.startsWith(location.origin + base);
      };
      expect(() => fc.assert(fc.property(anyLink, staysInApp), { ...SEEDED, numRuns: 2000 })).not.toThrow();
    });
  }
});
