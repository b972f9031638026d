import { signal } from '@angular/core';
import {
  Allow,
  DashboardOptions,
  EditMode,
  FTUI_THEMES,
  HttpStorageOptions,
  NewWidget,
  ViewConfig,
} from 'ngx-ftui';

/** What a test sets up before the page loads. */
export interface Scenario {
  view: ViewConfig;
  options?: DashboardOptions;
  zone?: boolean;
  /** Puts the view under an OnPush component. */
  onPush?: boolean;
  /** What the view is in. */
  host?: 'shadow' | 'dialog' | 'cdk';
  /** Keeps the view while another page shows. */
  keep?: boolean;
  /** Has the view come from a resolver. */
  resolved?: boolean;
  /** The style of the body. */
  bodyStyle?: string;
  /** Lists `ngx-ftui/styles.css` instead of Bootstrap. */
  standalone?: boolean;
  /** Draws the icons with these names as text. */
  ownIcons?: string[];
  cards?: boolean;
  /** Gives the dashboard the header with a marked handle and menu button. */
  header?: boolean;
  /** Has removals wait for `app.answer`. */
  confirms?: boolean;
  /** The entries that a widget's menu keeps, in this order. */
  menu?: string[];
  /** What the source `given` answers. */
  rows?: unknown;
  /** Has `app.picked` hear that output of each widget. */
  listens?: boolean;
  source?: string | NewWidget;
  preset?: keyof typeof FTUI_THEMES;
  http?: HttpStorageOptions & { user: string };
  /** Where the team's layout is. With `http`, it also has the user's own document polled. */
  publishing?: { url: string; canPublish?: boolean };
  kiosk?: boolean;
  /** The style of the element around the view. */
  parentStyle?: string;
  /** The style of the navigation bar, which is 40 px high. */
  navStyle?: string;
  /** The height of a footer under the view. */
  footer?: number;
}

export const scenario = (window as unknown as { scenario: Scenario }).scenario;

/** What a test reads and drives, as `window.app`. */
export const app = {
  editMode: signal((scenario.options?.editMode ?? 'always') as EditMode),
  sidebar: signal(false),
  /** The condition `manager`. */
  manager: signal(true),
  allow: signal(scenario.options?.allow as Allow),
  asked: [] as string[],
  answer: (agrees: boolean): void => void agrees,
  /** The id of each probe that was constructed. */
  created: [] as unknown[],
  /** The id of each probe, each time that its template is checked. */
  checked: [] as unknown[],
  /** The names of the resolver and the sources, each time that they are asked. */
  loads: [] as string[],
  /** What the source `held` waits for. */
  release: () => undefined as void,
  /** Whether the source `flaky` fails. */
  down: false,
  picked: [] as unknown[],
  probes: {} as Record<string, unknown>,
};
Object.assign(window, { app });
