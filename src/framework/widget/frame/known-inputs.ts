import { reflectComponentType, Type } from '@angular/core';

/** Those of the values that an app's component has inputs for. */
export function knownInputs(
  component: Type<unknown>,
  values: Readonly<Record<string, unknown>>,
): Record<string, unknown> {
  const names = reflectComponentType(component)?.inputs.map(({ templateName }) => templateName);
  return Object.fromEntries(Object.entries(values).filter(([name]) => names?.includes(name)));
}
