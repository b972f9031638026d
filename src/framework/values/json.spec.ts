import { copyOf, findNonJson } from './json';

describe('findNonJson', () => {
  const circular: Record<string, unknown> = {};
  circular['self'] = circular;
  const refused: [unknown, string][] = [
    [{ a: [1, () => 1] }, 'params.a[1] is a function'],
    [{ when: new Date() }, 'params.when is an instance of Date'],
    [{ n: NaN }, 'params.n is NaN'],
    [{ n: 1n }, 'params.n is a BigInt'],
    [{ list: [undefined] }, 'params.list[0] is missing'],
    [circular, 'params.self is an object; it contains itself'],
    [JSON.parse('['.repeat(60) + ']'.repeat(60)), 'nest at most 50 levels'],
  ];
  for (const [value, message] of refused) {
    it(`says: ${message}`, () => expect(findNonJson(value, 'params')).toContain(message));
  }

  it('accepts what JSON holds', () => {
    expect(findNonJson({ a: [null, 1.5, 'x', { b: false, c: undefined }] }, 'params')).toBeUndefined();
  });
});

describe('copyOf', () => {
  it('copies __proto__ as a key like any other', () => {
    const copy = copyOf(JSON.parse('{"__proto__":{"admin":true}}'));
    expect([copy.admin, JSON.stringify(copy)]).toEqual([undefined, '{"__proto__":{"admin":true}}']);
  });
});
