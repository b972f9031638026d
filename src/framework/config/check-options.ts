import { errorMessage } from '../values/error-message';
import { isRecord } from '../values/json';
import { MAX_COLUMNS } from '../values/limits';
import {
  COMPONENT,
  FLAG,
  FUNCTION,
  keepValid,
  LIST,
  listOf,
  OBJECT,
  oneOf,
  recordOf,
  Rule,
  Rules,
  rulesOf,
  TEXT,
  wholeNumber,
} from '../values/rules';
import { ALLOW } from './allow';
import { DashboardOptions, EDGES, EDIT_MODES } from './view-config';
import { widgetRules } from './widget-fields';

type OptionWithDefault =
  'breakpoints' | 'columns' | 'rowHeight' | 'gap' | 'compact' | 'virtualize' | 'editMode' | 'toolbar';

/** The checked options of a dashboard, with their defaults filled in. */
export type Options = DashboardOptions & Required<Pick<DashboardOptions, OptionWithDefault>>;

/** Returns the rule for each field of `DashboardOptions`. */
export function optionRules(): Rules {
  return rulesOf({
    id: {
      accepts: (value) => typeof value === 'string' && value !== '',
      remedy: 'use text that is not empty',
    },
    columns: wholeNumber(1, MAX_COLUMNS),
    breakpoints: recordOf(
      isBreakpoint,
      'give each name, in letters and digits, a width as `below` and a whole number of `columns`',
    ),
    theme: recordOf(isOptionalText, 'use an object of CSS values as text'),
    labels: recordOf(isOptionalText, 'use an object of texts'),
    variables: LIST,
    menuItems: LIST,
    rows: wholeNumber(1, 1000),
    rowHeight: pixels(1),
    gap: pixels(0),
    compact: FLAG,
    virtualize: FLAG,
    keepAlive: FLAG,
    scroll: oneOf(['dashboard', 'page']),
    editMode: orSignal(oneOf(EDIT_MODES)),
    allow: orSignal(ALLOW),
    widgetDefaults: OBJECT,
    resizeEdges: listOf(oneOf(EDGES), `use a list of ${EDGES.join(', ')}`),
    confirm: FUNCTION,
    header: COMPONENT,
    menu: FUNCTION,
    initialState: { ...TEXT, remedy: 'use the text that export() returned' },
    title: TEXT,
    subtitle: TEXT,
    toolbar: {
      accepts: (value) => typeof value === 'boolean' || isRecord(value),
      remedy: 'use false, or an object of its parts',
    },
    actions: COMPONENT,
    openCatalog: FUNCTION,
  });
}

function pixels(min: number): Rule {
  return {
    accepts: (value) => typeof value === 'number' && value >= min && value <= 10_000,
    remedy: `use a number of pixels from ${min} to 10000`,
  };
}

function isBreakpoint(value: unknown, name: string): boolean {
  return (
    /^\w+$/.test(name) &&
    isRecord(value) &&
    pixels(1).accepts(value['below']) &&
    wholeNumber(1, MAX_COLUMNS).accepts(value['columns'])
  );
}

function isOptionalText(value: unknown): boolean {
  return value === undefined || TEXT.accepts(value);
}

function orSignal(rule: Rule): Rule {
  return {
    ...rule,
    accepts: (value) => typeof value === 'function' || rule.accepts(value),
    remedy: `${rule.remedy}, or a signal of one`,
  };
}

/** Returns the options with their defaults filled in. An invalid option is reported, and its default applies. */
export function checkOptions(input: unknown, report: (message: string) => void): Options {
  if (input != null && !isRecord(input)) report(errorMessage('dashboardOptions', input, 'use an object'));
  const valid: DashboardOptions = keepValid(
    isRecord(input) ? input : {},
    optionRules(),
    'dashboardOptions',
    report,
  );
  const { columns = 12, widgetDefaults } = valid;
  return {
    columns,
    breakpoints: {
      tablet: { below: 840, columns: Math.ceil(columns / 2) },
      phone: { below: 576, columns: 1 },
    },
    rowHeight: 80,
    gap: 10,
    compact: false,
    virtualize: true,
    editMode: 'always',
    toolbar: true,
    ...valid,
    ...(widgetDefaults && {
      widgetDefaults: keepValid(
        widgetDefaults,
        widgetRules(columns),
        'dashboardOptions.widgetDefaults',
        report,
      ),
    }),
  };
}
