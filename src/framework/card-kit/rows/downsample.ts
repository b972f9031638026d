/** The indexes to draw: all, or of a long series the lowest and highest in each of `buckets` stretches. */
export function downsample(values: ArrayLike<number>, buckets: number): number[] {
  if (values.length <= buckets * 2) return Array.from({ length: values.length }, (_, index) => index);
  const indexes = new Set([0]);
  for (let bucket = 0; bucket < buckets; bucket++) {
    const [start, end] = [bucket, bucket + 1].map((edge) => Math.floor((edge * values.length) / buckets));
    let [low, high] = [start, start];
    for (let index = start; index < end; index++) {
      if (values[index] < values[low] || Number.isNaN(values[low])) low = index;
      if (values[index] > values[high] || Number.isNaN(values[high])) high = index;
    }
    indexes.add(Math.min(low, high)).add(Math.max(low, high));
  }
  return [...indexes.add(values.length - 1)];
}
