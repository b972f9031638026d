/**
 * Picks the indexes of a series to draw. A short series keeps all. A long series is cut into `sectionCount` sections, and
 * keeps its two ends and the lowest and the highest value of each section.
 */
export function downsample(values: ArrayLike<number>, sectionCount: number): number[] {
  if (values.length <= sectionCount * 2) return Array.from({ length: values.length }, (_, index) => index);
  const indexes = new Set([0]);
  for (let section = 0; section < sectionCount; section++) {
    const start = Math.floor((section * values.length) / sectionCount);
    const end = Math.floor(((section + 1) * values.length) / sectionCount);
    let lowest = start;
    let highest = start;
    for (let index = start; index < end; index++) {
      if (values[index] < values[lowest] || Number.isNaN(values[lowest])) lowest = index;
      if (values[index] > values[highest] || Number.isNaN(values[highest])) highest = index;
    }
    indexes.add(Math.min(lowest, highest));
    indexes.add(Math.max(lowest, highest));
  }
  indexes.add(values.length - 1);
  return [...indexes];
}
