/** How Chromium, Firefox, Safari and webpack word the failure of an `import()`. */
const DOWNLOAD_ERROR = /dynamically imported module|module script|valid JavaScript MIME type|Loading chunk/i;
const PROBE_TIMEOUT_MS = 5000;
/** What servers answer for a file that they do not have. S3 answers 403. */
const MISSING_STATUSES = [403, 404, 410];

/** Whether an error says that a script could not be downloaded, as opposed to one that the script has thrown. */
export function isDownloadError(error: unknown): error is Error {
  return error instanceof Error && DOWNLOAD_ERROR.test(error.message);
}

/** The URL of the script that could not be downloaded. Safari's error has none. */
export function scriptUrlOf(error: Error): string | undefined {
  return /https?:[^\s)]+/.exec(error.message)?.[0];
}

/**
 * Asks the server for a script, to find out why its download has failed, which the browser does not tell.
 * Without a URL, it asks for the page, and can only tell whether the app's server answers.
 */
export async function probe(url?: string): Promise<'unreachable' | 'missing' | 'available'> {
  if (!navigator.onLine) return 'unreachable';
  try {
    const { status, redirected, headers } = await fetch(url ?? location.href, {
      cache: 'reload',
      // A redirect to another site, as to a sign-in page, is an answer too. Following it would fail without CORS.
      redirect: url ? 'follow' : 'manual',
      signal: AbortSignal.timeout(PROBE_TIMEOUT_MS),
    });
    if (status >= 500 || status === 429) return 'unreachable';
    // Many servers answer with the app's index.html for every path that they do not know.
    const isIndexPage = status === 200 && !redirected && !!headers.get('Content-Type')?.includes('html');
    return url && (isIndexPage || MISSING_STATUSES.includes(status)) ? 'missing' : 'available';
  } catch {
    return 'unreachable';
  }
}
