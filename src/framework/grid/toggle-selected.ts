import { Interaction } from '../state/interaction';

/** Adds a widget to the selection, or takes it out if it is there. */
export function toggleSelected({ selectedKeys }: Interaction, key: string): void {
  const keys = new Set(selectedKeys());
  if (keys.has(key)) keys.delete(key);
  else keys.add(key);
  selectedKeys.set(keys);
}
