/** In pixels. A map, a chart and a virtual scroll must be told when theirs changes. */
export interface Size {
  readonly width: number;
  readonly height: number;
}
