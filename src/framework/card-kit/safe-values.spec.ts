import { safeColor, safeIcon, safeImage, safeLink } from './safe-values';

describe('values from data', () => {
  const IMAGES = [
    'me.png',
    'data:image/png;base64,',
    '//example.com/a.png',
    '/\\example.com',
    'https://example.com/a.png',
  ];

  it('pass as a colour only if they are a theme colour or hexadecimal', () => {
    expect(['info', '#0a0', 'red', 'url(/x)', '#000;top:0', 7].map(safeColor)).toEqual([
      'var(--bs-info)',
      '#0a0',
      undefined,
      undefined,
      undefined,
      undefined,
    ]);
  });

  it('pass as an icon only if they are a single class name', () => {
    expect(['star-fill', 'x d-none'].map(safeIcon)).toEqual(['star-fill', undefined]);
  });

  it('pass as a link only if they are relative or have a harmless scheme', () => {
    const links = [
      '/a',
      'https://example.com',
      'mailto:a@example.com',
      ' java\tscript:1',
      'data:text/html,x',
    ];
    expect(links.map((link) => !!safeLink(link))).toEqual([true, true, true, false, false]);
  });

  it("pass as an inline image only if they are embedded or on the app's origin", () => {
    expect(IMAGES.map((image) => !!safeImage(image, false))).toEqual([true, true, false, false, false]);
  });

  it('pass as an image on another server if they come from a data source', () => {
    expect(safeImage(IMAGES[4], true)).toBe(IMAGES[4]);
  });
});
