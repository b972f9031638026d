// Data may come from anywhere, so what goes into a style, a class or a URL is checked first.
import { ɵisColor } from 'ngx-ftui';

/** A made-up origin that stands for the app's, so that relative URLs can be parsed and recognised. */
const APP_ORIGIN = 'https://app.invalid';

/** The CSS for one of Bootstrap's theme colours, `#rgb` or `#rrggbb`. Any other value gives `undefined`. */
export function safeColor(value: unknown): string | undefined {
  if (!ɵisColor(value)) return undefined;
  const color = value as string;
  return color.startsWith('#') ? color : `var(--bs-${color})`;
}

/** Returns the value if it can be the name of an icon. */
export function safeIcon(value: unknown): string | undefined {
  return typeof value === 'string' && /^[\w-]+$/.test(value) ? value : undefined;
}

/** Returns the value if it is a relative URL, or a URL with http, https, mailto or tel. */
export function safeLink(value: unknown): string | undefined {
  const protocol = parseUrl(value)?.protocol ?? '';
  return /^(https?|mailto|tel):$/.test(protocol) ? (value as string) : undefined;
}

/**
 * Returns the value if it is safe as an image's URL. Showing an image sends a request, so a URL that may come from a saved
 * document must be a `data:` image or on the app's origin. A URL from a data source may be on any web server.
 */
export function safeImage(value: unknown, isFromSource: boolean): string | undefined {
  const url = parseUrl(value);
  if (!url) return undefined;
  const isEmbedded = /^data:image\/(png|jpeg|gif|webp|avif);/.test(url.href);
  const isOnWeb = /^https?:$/.test(url.protocol);
  const isSafe = isEmbedded || url.origin === APP_ORIGIN || (isFromSource && isOnWeb);
  return isSafe ? (value as string) : undefined;
}

/** The finite number that a number, a bigint or numeric text stands for. Any other value gives `undefined`. */
export function safeNumber(value: unknown): number | undefined {
  const isConvertible = typeof value === 'bigint' || (typeof value === 'string' && value.trim() !== '');
  const number = isConvertible ? Number(value) : value;
  return Number.isFinite(number) ? (number as number) : undefined;
}

function parseUrl(value: unknown): URL | undefined {
  try {
    return typeof value === 'string' && value ? new URL(value, APP_ORIGIN) : undefined;
  } catch {
    return undefined;
  }
}
