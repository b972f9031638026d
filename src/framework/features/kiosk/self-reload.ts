/** The entry in sessionStorage, which outlasts a reload and belongs to one browser tab. */
const ENTRY = 'ftui-kiosk-reload';
/** No two reloads are closer together than this, whatever the server sends. */
const MIN_GAP_MS = 5 * 60_000;
/** A reload for the same deployment is repeated only after this long. */
const SAME_VERSION_GAP_MS = 24 * 3_600_000;
const PAGE_TIMEOUT_MS = 10_000;

interface ReloadRecord {
  readonly time: number;
  /** The scripts of the page that the server sent then. They change with each deployment. */
  readonly version: string;
  /** The key of a dashboard that is to start as a kiosk after the reload, because its URL cannot say so. */
  readonly resume?: string;
}

/**
 * Reloads an unattended display. It does nothing if the server would not deliver the page, if
 * the last reload is too recent, or if `mayReload` declines at the last moment.
 */
export async function reloadUnattended(
  mayReload: () => Promise<boolean>,
  resume: string | undefined,
): Promise<void> {
  try {
    const last = readRecord();
    const age = last ? Math.abs(Date.now() - last.time) : Infinity;
    if (age < MIN_GAP_MS) return;
    const version = await fetchVersion();
    if (version === last?.version && age < SAME_VERSION_GAP_MS) return;
    if (!(await mayReload())) return;
    writeRecord({ time: Date.now(), version, resume });
    location.reload();
  } catch {
    // Either the server is down, and a reload would leave the browser's error page on the wall for good. Or
    // sessionStorage is blocked, and then nothing could stop a loop of reloads.
  }
}

/** Whether the dashboard with that key was a kiosk until it reloaded the page. It returns `true` only once. */
export function takeResume(key: string): boolean {
  try {
    const record = readRecord();
    if (record?.resume !== key) return false;
    writeRecord({ ...record, resume: undefined });
    return true;
  } catch {
    return false;
  }
}

/** Rejects unless the server delivers this page. A redirect, as to a sign-in page, does not count. */
async function fetchVersion(): Promise<string> {
  const response = await fetch(location.href, {
    cache: 'no-store',
    redirect: 'error',
    headers: { Accept: 'text/html' },
    signal: AbortSignal.timeout(PAGE_TIMEOUT_MS),
  });
  const scripts = (await response.text())
    .match(/<script\b[^>]*\bsrc=[^\s>]+/g)
    ?.map((tag) => tag.slice(tag.lastIndexOf('src=')));
  if (!response.ok || !scripts) throw new Error(`ngx-ftui: ${location.href} is not the app's page.`);
  return scripts.join();
}

function readRecord(): ReloadRecord | null {
  return JSON.parse(sessionStorage.getItem(ENTRY) ?? 'null');
}

function writeRecord(record: ReloadRecord): void {
  sessionStorage.setItem(ENTRY, JSON.stringify(record));
}
