/** Made-up sensor readings from 0 to 1. The same seed always gives the same curve. */
export function readings(seed: number, count: number): number[] {
  return Array.from({ length: count }, (_, index) => {
    const phase = (index / count) * 2 * Math.PI;
    const noise = (Math.sin(seed * 91.7 + index * 12.9898) * 43758.5453) % 1;
    return 0.52 + 0.24 * Math.sin(phase + seed * 1.9) + 0.11 * Math.sin(3 * phase + seed) + 0.04 * noise;
  });
}
