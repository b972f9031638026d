/** The look of one dashboard. Each value but `mode` is CSS, and sets the `--ftui-*` property of the same name. */
export interface DashboardTheme {
  /** Sets `data-bs-theme`. Default: as the page has it. */
  readonly mode?: 'light' | 'dark';
  /** The active tab's line, focus, the selection and the placeholder's border. */
  readonly accent?: string;
  /** Text on the accent, in the main buttons of `ngx-ftui/styles.css`. */
  readonly accentText?: string;
  readonly textColor?: string;
  /** Subtitles, footers, hints and quiet controls. */
  readonly mutedColor?: string;
  readonly canvasBg?: string;
  readonly toolbarBg?: string;
  readonly tabColor?: string;
  readonly tabActiveColor?: string;
  readonly frameBg?: string;
  readonly frameBorder?: string;
  readonly headerBg?: string;
  readonly headerColor?: string;
  readonly placeholderBg?: string;
  readonly gridLine?: string;
  readonly radius?: string;
  readonly shadow?: string;
  /** Icon buttons, and with `ngx-ftui/styles.css` all others. */
  readonly buttonRadius?: string;
  readonly menuBg?: string;
  readonly dialogBg?: string;
  readonly dialogRadius?: string;
  /** A font family. */
  readonly font?: string;
}

/**
 * Ready themes. `flat` follows the page's light or dark mode, and `material` the app's Material 3 theme; the others
 * bring their own.
 *
 * @example
 * dashboardOptions: { theme: { ...FTUI_THEMES.paper, radius: '0' } }
 */
export const FTUI_THEMES = {
  flat: { canvasBg: 'var(--bs-body-bg)', headerBg: 'var(--bs-tertiary-bg)', radius: '2px', shadow: 'none' },
  paper: {
    mode: 'light',
    accent: '#9a3412',
    canvasBg: '#f3eee4',
    toolbarBg: '#fffdf8',
    frameBg: '#fffdf8',
    frameBorder: '#e2d9c8',
    placeholderBg: '#9a341220',
    font: 'Charter, Georgia, serif',
  },
  midnight: {
    mode: 'dark',
    accent: '#7dd3fc',
    canvasBg: '#0b1220',
    toolbarBg: '#111a2e',
    frameBg: '#16213a',
    frameBorder: '#27365a',
    placeholderBg: '#7dd3fc20',
    gridLine: '#27365a',
    radius: '0.75rem',
  },
  material: {
    accent: 'var(--mat-sys-primary)',
    accentText: 'var(--mat-sys-on-primary)',
    textColor: 'var(--mat-sys-on-surface)',
    mutedColor: 'var(--mat-sys-on-surface-variant)',
    canvasBg: 'var(--mat-sys-surface-container)',
    toolbarBg: 'var(--mat-sys-surface)',
    frameBg: 'var(--mat-sys-surface)',
    frameBorder: 'var(--mat-sys-outline-variant)',
    placeholderBg: 'var(--mat-sys-primary-container)',
    menuBg: 'var(--mat-sys-surface-container)',
    dialogBg: 'var(--mat-sys-surface)',
    radius: 'var(--mat-sys-corner-medium)',
    buttonRadius: 'var(--mat-sys-corner-full)',
    dialogRadius: 'var(--mat-sys-corner-extra-large)',
    shadow: 'none',
    font: 'var(--mat-sys-body-medium-font)',
  },
} as const satisfies Record<string, DashboardTheme>;

/** A theme as CSS properties. */
export function propertiesOf({ mode, ...values }: DashboardTheme): Record<string, string> {
  const nameOf = (key: string): string =>
    `--ftui-${key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
  return Object.fromEntries(Object.entries(values).map(([key, value]) => [nameOf(key), value]));
}

/** Black or white, whichever has more contrast on that `#rgb` or `#rrggbb`. It is always above 4.5 to 1. */
export function textColorOn(hex: string): string {
  const channels =
    hex.length === 4 ? [...hex.slice(1)].map((digit) => digit + digit) : (hex.match(/\w\w/g) ?? []);
  const [red, green, blue] = channels
    .map((channel) => parseInt(channel, 16) / 255)
    .map((value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue > 0.179 ? '#000' : '#fff';
}
