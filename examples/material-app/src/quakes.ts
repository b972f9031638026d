import { httpResource } from '@angular/common/http';
import { computed, Injectable, signal } from '@angular/core';
import type { Feature, FeatureCollection, Point } from 'geojson';

export type Quake = Feature<Point, { readonly mag: number; readonly place: string; readonly time: number }>;

export interface Filter {
  readonly magnitude: number | null;
  readonly region: string | null;
  readonly since: Date | null;
}

const regionOf = ({ properties }: Quake): string => properties.place.split(', ').at(-1) ?? '';

/** What links the widgets: the filter that one of them sets, and the quake that any of them picks. */
@Injectable({ providedIn: 'root' })
export class Quakes {
  private readonly feed = httpResource<FeatureCollection<Point, Quake['properties']>>(
    () => 'data/earthquakes.json',
  );
  private readonly all = computed(() => this.feed.value()?.features ?? []);

  readonly filter = signal<Partial<Filter>>({});
  readonly picked = signal<Quake | undefined>(undefined);
  readonly regions = computed(() => [...new Set(this.all().map(regionOf))].sort());
  readonly shown = computed(() => {
    const { magnitude, region, since } = this.filter();
    return this.all().filter(
      (quake) =>
        (!magnitude || quake.properties.mag >= magnitude) &&
        (!since || quake.properties.time >= +since) &&
        regionOf(quake)
          .toLowerCase()
          .includes(region?.toLowerCase() ?? ''),
    );
  });
}
