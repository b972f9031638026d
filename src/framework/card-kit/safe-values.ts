// Data may come from anywhere, so what goes into a style, a class or a URL is checked first.
import { ɵisColor } from 'ngx-ftui';

/** CSS for one of Bootstrap's theme colours, `#rgb` or `#rrggbb`; nothing for anything else. */
export function safeColor(value: unknown): string | undefined {
  if (!ɵisColor(value)) return undefined;
  return (value as string).startsWith('#') ? (value as string) : `var(--bs-${value})`;
}

/** The name of an icon. */
export function safeIcon(value: unknown): string | undefined {
  return typeof value === 'string' && /^[\w-]+$/.test(value) ? value : undefined;
}

/** A relative link, or one by http, https, mailto or tel. */
export function safeLink(value: unknown): string | undefined {
  return /^(https?|mailto|tel):$/.test(parse(value)?.protocol ?? '') ? (value as string) : undefined;
}

/** Showing an image is a request. So one that may come from a saved document must be embedded, or on the app's origin. */
export function safeImage(value: unknown, fromSource: boolean): string | undefined {
  const url = parse(value);
  const isEmbedded = /^data:image\/(png|jpeg|gif|webp|avif);/.test(url?.href ?? '');
  return isEmbedded || url?.origin === BASE || (fromSource && /^https?:$/.test(url?.protocol ?? ''))
    ? (value as string)
    : undefined;
}

/** A finite number, or text that is one. */
export function safeNumber(value: unknown): number | undefined {
  const number =
    (typeof value === 'string' && value.trim()) || typeof value === 'bigint' ? Number(value) : value;
  return Number.isFinite(number) ? (number as number) : undefined;
}

/** Stands for the app's origin, whatever that is. */
const BASE = 'https://app.invalid';

function parse(value: unknown): URL | undefined {
  try {
    return typeof value === 'string' && value ? new URL(value, BASE) : undefined;
  } catch {
    return undefined;
  }
}
