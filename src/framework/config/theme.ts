/**
 * The appearance of one dashboard. Each value except `mode` is a CSS value, and sets the `--ftui-*` property of the
 * same name.
 */
export interface DashboardTheme {
  /** Sets `data-bs-theme`. Default: the page's mode. */
  readonly mode?: 'light' | 'dark';
  /** The colour of the active tab's line, the focus, the selection and the placeholder's border. */
  readonly accent?: string;
  /** The colour of text on the accent, in the main buttons of `ngx-ftui/styles.css`. */
  readonly accentText?: string;
  readonly textColor?: string;
  /** The colour of subtitles, footers, hints and secondary controls. */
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
  /** The corner radius of icon buttons. With `ngx-ftui/styles.css`, it applies to all other buttons too. */
  readonly buttonRadius?: string;
  readonly menuBg?: string;
  readonly dialogBg?: string;
  readonly dialogRadius?: string;
  /** A font family. */
  readonly font?: string;
}

/**
 * Ready-made themes. `flat` follows the page's light or dark mode, and `material` follows the app's Material 3 theme.
 * The other themes set their own mode.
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

/** Returns a theme as CSS custom properties: `canvasBg` becomes `--ftui-canvas-bg`. */
export function propertiesOf({ mode, ...values }: DashboardTheme): Record<string, string> {
  return Object.fromEntries(
    Object.entries(values).map(([key, value]) => [`--ftui-${kebabCase(key)}`, value]),
  );
}

function kebabCase(name: string): string {
  return name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}

/**
 * Returns black or white, whichever has more contrast on a background of `#rgb` or `#rrggbb`. The contrast is always above
 * 4.5 to 1.
 */
export function textColorOn(hex: string): string {
  const channels =
    hex.length === 4 ? [...hex.slice(1)].map((digit) => digit + digit) : (hex.match(/\w\w/g) ?? []);
  // This is WCAG's formula for relative luminance. At 0.179, black and white have the same contrast.
  const [red, green, blue] = channels
    .map((channel) => parseInt(channel, 16) / 255)
    .map((value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4));
  const luminance = 0.2126 * red + 0.7152 * green + 0.0722 * blue;
  return luminance > 0.179 ? '#000' : '#fff';
}
