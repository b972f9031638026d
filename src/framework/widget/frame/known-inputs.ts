import { reflectComponentType, Type } from '@angular/core';

/** Keeps only the values for which an app's component has an input, since Angular reports any other name. */
export function knownInputs(
  component: Type<unknown>,
  values: Readonly<Record<string, unknown>>,
): Record<string, unknown> {
  const names = reflectComponentType(component)?.inputs.map(({ templateName }) => templateName);
  return Object.fromEntries(Object.entries(values).filter(([name]) => names?.includes(name)));
}
