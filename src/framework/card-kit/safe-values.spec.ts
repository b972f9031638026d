import { safeColor, safeIcon, safeImage, safeLink } from './safe-values';

describe('values from data', () => {
  it('pass only as what they are meant to be', () => {
    expect(['info', '#0a0', 'red', 'url(/x)', '#000;top:0', 7].map(safeColor)).toEqual([
      'var(--bs-info)',
      '#0a0',
      undefined,
      undefined,
      undefined,
      undefined,
    ]);
    expect(['star-fill', 'x d-none'].map(safeIcon)).toEqual(['star-fill', undefined]);
    expect(
      ['/a', 'https://example.com', 'mailto:a@example.com', ' java\tscript:1', 'data:text/html,x'].map(
        (link) => !!safeLink(link),
      ),
    ).toEqual([true, true, true, false, false]);
    const images = [
      'me.png',
      'data:image/png;base64,',
      '//example.com/a.png',
      '/\\example.com',
      'https://example.com/a.png',
    ];
    expect(images.map((image) => !!safeImage(image, false))).toEqual([true, true, false, false, false]);
    expect(safeImage(images[4], true)).toBe(images[4]);
  });
});
