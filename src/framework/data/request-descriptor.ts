import { WidgetParams } from '../config/widget-config';
import { sameData } from '../values/json';
import { DataSource, RequestDescriptor } from './data-requests';
import { Variables } from './variables';

/**
 * Works out the request for a widget's source and args. Prefetching and the widget itself both call this function, so
 * that they arrive at the same shared request.
 */
export function describeRequest(
  source: DataSource,
  args: WidgetParams | undefined,
  variables: Variables,
  excludedVariable?: string,
): RequestDescriptor {
  return {
    source,
    args,
    choices: pickVariables(variables.choices(), source, excludedVariable),
    readVariables: () => pickVariables(variables.currentValues(), source, excludedVariable),
  };
}

export function isSameRequest(a: RequestDescriptor | undefined, b: RequestDescriptor | undefined): boolean {
  return a?.source === b?.source && sameData(a?.args, b?.args) && sameData(a?.choices, b?.choices);
}

/** From a record by variable name, picks the entries of the variables that the source depends on. */
export function pickVariables<T>(
  byName: Readonly<Record<string, T>>,
  source: DataSource | undefined,
  excludedVariable: string | undefined,
): Record<string, T> {
  const isUsed = (name: string): boolean =>
    name !== excludedVariable && (source?.variables?.includes(name) ?? true);
  return Object.fromEntries(Object.entries(byName).filter(([name]) => isUsed(name)));
}
