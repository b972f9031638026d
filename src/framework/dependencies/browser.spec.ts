// These tests cover what the library relies on in the browser beyond the standards. See docs/architecture.md.
import { isDownloadError } from '../loading/download-error';

describe("the browser's error for a failed import()", () => {
  const missingUrl = `${location.origin}/missing-chunk.js`;

  function errorOfImport(url: string): Promise<Error> {
    return import(url).then(
      () => fail(`${url} was imported.`),
      (error) => error,
    );
  }

  it('has a wording that `isDownloadError` knows if the file is missing', async () => {
    expect(isDownloadError(await errorOfImport(missingUrl))).toBeTrue();
  });

  it('ends with the URL of the missing file', async () => {
    const { message } = await errorOfImport(missingUrl);
    expect(message.split(' ').at(-1)).toBe(missingUrl);
  });

  it('has another wording if the file has arrived but cannot be parsed', async () => {
    const error = await errorOfImport('data:text/javascript,export const');
    expect(error).toBeInstanceOf(SyntaxError);
    expect(isDownloadError(error)).toBeFalse();
  });
});
